import { expectTypeOf } from 'expect-type';
import type { NonNull } from '../../src/index.js';
import type { Folder, User } from '../fixtures.js';

expectTypeOf<NonNull<{ readonly a?: 1 | null; b: 2 | undefined; c: { d: null } }>>().toEqualTypeOf<{
  readonly a?: 1;
  b: 2;
  c: { d: null };
}>();
expectTypeOf<NonNull<{ a: 1 | null } | { b: 2 | null } | null, 'a'>>().toEqualTypeOf<
  { a: 1 } | { b: 2 | null } | null
>();
expectTypeOf<NonNull<Record<string, 1 | null>>>().toEqualTypeOf<Record<string, 1>>();
expectTypeOf<NonNull<readonly (1 | null)[]>>().toEqualTypeOf<readonly 1[]>();
expectTypeOf<NonNull<Folder>>().toEqualTypeOf<Folder>();
expectTypeOf<NonNull<any>>().toEqualTypeOf<any>();
expectTypeOf<NonNull<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<NonNull<never>>().toEqualTypeOf<never>();
type WithTeam<T extends User> = NonNull<T, 'team'>;
expectTypeOf<WithTeam<User>['team']>().toEqualTypeOf<string>();
// @ts-expect-error no such key
expectTypeOf<NonNull<User, 'taem'>>();
