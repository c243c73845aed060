import { expectTypeOf } from 'expect-type';
import type { Readonly, ReadonlyDeep, WritableDeep, WritableDeepRoot, WritableDeepVariable } from '../../src/index.js';
import type { Folder, Json, Leaves, User } from '../fixtures.js';

expectTypeOf<WritableDeep<{ readonly a?: { readonly b: readonly 1[] } | null }>>().toEqualTypeOf<{
  a?: { b: 1[] } | null;
}>();
expectTypeOf<WritableDeep<{ readonly [key: string]: readonly [1, 2?] }>>().toEqualTypeOf<{ [key: string]: [1, 2?] }>();
expectTypeOf<WritableDeep<ReadonlyMap<readonly 1[], ReadonlySet<readonly 1[]>>>>().toEqualTypeOf<
  Map<readonly 1[], Set<1[]>>
>();
expectTypeOf<WritableDeep<Readonly<Leaves>>>().toEqualTypeOf<Leaves>();
expectTypeOf<WritableDeep<ReadonlyDeep<Folder>>>().toEqualTypeOf<Folder>();
expectTypeOf<WritableDeep<ReadonlyDeep<Json>>>().toEqualTypeOf<Json>();
expectTypeOf<WritableDeep<any>>().toEqualTypeOf<any>();
expectTypeOf<WritableDeep<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<WritableDeep<never>>().toEqualTypeOf<never>();
export const read = <T extends User>(value: WritableDeep<T>): string => value.id;

// The steps that name a generic variable end as the result itself.
expectTypeOf<WritableDeepRoot<{ readonly a: 1 }, {}>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<WritableDeepVariable<{ readonly a: 1 }, {}>>().toEqualTypeOf<{ a: 1 }>();
