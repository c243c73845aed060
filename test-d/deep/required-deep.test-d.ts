import { expectTypeOf } from 'expect-type';
import type { Partial, Required, RequiredDeep, RequiredDeepRoot, RequiredDeepVariable } from '../../src/index.js';
import type { Assignable, Bag, Folder, Json, Leaves, User } from '../fixtures.js';

expectTypeOf<RequiredDeep<{ readonly a?: { b?: 1 } | null; c: 2 | undefined }>>().toEqualTypeOf<{
  readonly a: { b: 1 } | null;
  c: 2 | undefined;
}>();
expectTypeOf<RequiredDeep<{ a?: 1 } | { b?: 2 } | undefined>>().toEqualTypeOf<{ a: 1 } | { b: 2 } | undefined>();
expectTypeOf<RequiredDeep<Record<string, { a?: 1 } | undefined>>>().toEqualTypeOf<
  Record<string, { a: 1 } | undefined>
>();
expectTypeOf<RequiredDeep<Bag>>().toEqualTypeOf<{ size: number; readonly etag: string; [key: string]: unknown }>();
expectTypeOf<RequiredDeep<[1 | undefined, { a?: 1 }?]>>().toEqualTypeOf<[1 | undefined, { a: 1 }]>();
expectTypeOf<RequiredDeep<readonly [1?, ...(2 | undefined)[]]>>().toEqualTypeOf<readonly [1, ...(2 | undefined)[]]>();
expectTypeOf<RequiredDeep<[...({ a?: 1 } | undefined)[], 2]>>().toEqualTypeOf<[...({ a: 1 } | undefined)[], 2]>();
expectTypeOf<RequiredDeep<Map<{ k?: 1 }, { a?: 1 } | undefined>>>().toEqualTypeOf<
  Map<{ k?: 1 }, { a: 1 } | undefined>
>();
expectTypeOf<RequiredDeep<Partial<Leaves>>>().toEqualTypeOf<Required<Partial<Leaves>>>();
expectTypeOf<RequiredDeep<Json>>().toEqualTypeOf<Json>();
expectTypeOf<RequiredDeep<Folder>['parent']['children'][0]['parent']['name']>().toEqualTypeOf<string>();
expectTypeOf<
  RequiredDeep<{ a?: { b: 1 | null }[] | null; c: (2 | null)[]; d: 3 | undefined }, { nonNull: true }>
>().toEqualTypeOf<{ a: { b: 1 }[]; c: (2 | null)[]; d: 3 }>();
expectTypeOf<RequiredDeep<{ a?: 1 | null }, { nonNull: false }>>().toEqualTypeOf<{ a: 1 | null }>();
expectTypeOf<RequiredDeep<any>>().toEqualTypeOf<any>();
expectTypeOf<RequiredDeep<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<RequiredDeep<never>>().toEqualTypeOf<never>();
export const read = <T extends User>(value: RequiredDeep<T>): string => value.name;

// Two results are compared by their shapes.
expectTypeOf<
  Assignable<RequiredDeep<{ a: 1 | null }, { nonNull: false }>, RequiredDeep<{ a: 1 | null }, { nonNull: true }>>
>().toEqualTypeOf<false>();
expectTypeOf<
  Assignable<RequiredDeep<{ a: 1 | null }, { nonNull: true }>, RequiredDeep<{ a: 1 | null }, { nonNull: false }>>
>().toEqualTypeOf<true>();

// The steps that name a generic variable end as the result itself.
expectTypeOf<RequiredDeepRoot<{ a?: 1 }, {}>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<RequiredDeepVariable<{ a?: 1 }, {}>>().toEqualTypeOf<{ a: 1 }>();
