import { expectTypeOf } from 'expect-type';
import type { IsAny, IsEqual, IsNever, IsUnion, IsUnknown } from '../../src/index.js';

expectTypeOf<[IsAny<any>, IsAny<unknown>, IsAny<never>, IsAny<1 | 2>]>().toEqualTypeOf<[true, false, false, false]>();
expectTypeOf<[IsNever<any>, IsNever<unknown>, IsNever<never>, IsNever<1 | 2>]>().toEqualTypeOf<
  [false, false, true, false]
>();
expectTypeOf<[IsUnknown<any>, IsUnknown<unknown>, IsUnknown<never>, IsUnknown<{}>]>().toEqualTypeOf<
  [false, true, false, false]
>();
expectTypeOf<[IsUnion<any>, IsUnion<unknown>, IsUnion<never>, IsUnion<boolean>]>().toEqualTypeOf<
  [false, false, false, true]
>();
expectTypeOf<IsUnion<{ a: 1 } | { a: 1; b?: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<{ a: 1 } | { a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<IsEqual<{ a: 1 } & { a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();
expectTypeOf<[IsEqual<any, unknown>, IsEqual<never, never>, IsEqual<{ a: 1 }, { readonly a: 1 }>]>().toEqualTypeOf<
  [false, true, false]
>();

// Generic code reads each answer as a boolean.
export const answers = <T>(given: [IsAny<T>, IsNever<T>, IsUnknown<T>, IsUnion<T>, IsEqual<T, 1>]): boolean[] => given;
