import type { components } from '@octokit/openapi-types';
import { expectTypeOf } from 'expect-type';
import type { PartialDeep, PickDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

type Schemas = components['schemas'];
type Failing<Checks> = { [Name in keyof Checks]: Checks[Name] extends true ? never : Name }[keyof Checks];

// Each schema of the GitHub API is assignable to its deep types, or the reverse.
expectTypeOf<
  Failing<{ [Name in keyof Schemas]: Assignable<Schemas[Name], PartialDeep<Schemas[Name]>> }>
>().toEqualTypeOf<never>();
expectTypeOf<
  Failing<{ [Name in keyof Schemas]: Assignable<Schemas[Name], ReadonlyDeep<Schemas[Name]>> }>
>().toEqualTypeOf<never>();
expectTypeOf<
  Failing<{ [Name in keyof Schemas]: Assignable<RequiredDeep<Schemas[Name]>, Schemas[Name]> }>
>().toEqualTypeOf<never>();
expectTypeOf<
  Failing<{ [Name in keyof Schemas]: Assignable<WritableDeep<Schemas[Name]>, Schemas[Name]> }>
>().toEqualTypeOf<never>();
expectTypeOf<PickDeep<Schemas['issue'], 'user.login' | 'milestone.creator.id'>>().toEqualTypeOf<{
  user: { login: string } | null;
  milestone: { creator: { id: number | bigint } | null } | null;
}>();
