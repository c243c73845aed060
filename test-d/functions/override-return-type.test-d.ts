import { expectTypeOf } from 'expect-type';
import type { Overloads, OverrideReturnType } from '../../src/index.js';
import { type Same, some } from '../fixtures.js';

// Each overload returns the result.
expectTypeOf<OverrideReturnType<(this: Date, a?: 1) => 2, void>>().toEqualTypeOf<(this: Date, a?: 1) => void>();
expectTypeOf<OverrideReturnType<() => 2, number>>().toEqualTypeOf<() => number>();
expectTypeOf<OverrideReturnType<() => 2, never>>().toEqualTypeOf<() => never>();
expectTypeOf<OverrideReturnType<() => 2, any>>().toEqualTypeOf<() => any>();
expectTypeOf<Overloads<OverrideReturnType<{ (a: 1): 1; (b: 2): 2 }, 3 | 4>>>().toEqualTypeOf<
  ((a: 1) => 3 | 4) | ((b: 2) => 3 | 4)
>();
expectTypeOf<OverrideReturnType<{ n: 1; get?(): 2 }, 3>>().toEqualTypeOf<{ n: 1; get?: () => 3 }>();

// A function that returns it already stays, unless its result only looks the same.
type Log = <T>(value: T, print: (value: T) => string) => void;
expectTypeOf<Same<OverrideReturnType<Log, void>, Log>>().toEqualTypeOf<true>();
expectTypeOf<
  Same<OverrideReturnType<<T>(value: T) => T, unknown>, (value: unknown) => unknown>
>().toEqualTypeOf<true>();
expectTypeOf<
  Same<OverrideReturnType<(value: unknown) => value is 1, boolean>, (value: unknown) => boolean>
>().toEqualTypeOf<true>();

expectTypeOf<OverrideReturnType<any, 1>>().toEqualTypeOf<any>();
expectTypeOf<OverrideReturnType<never, 1>>().toEqualTypeOf<never>();
// @ts-expect-error no function
expectTypeOf<OverrideReturnType<1, 1>>();

// Generic code builds one and calls one.
export const constant =
  <Given extends unknown[], Old, New>(value: New): OverrideReturnType<(...given: Given) => Old, New> =>
  () =>
    value;
export const result = <Old, New>(): New => some<OverrideReturnType<() => Old, New>>()();

// Under `classes`, an instance in a field is entered.
declare class Store {
  private rows: string[];
  get(id: 1): 2;
}
expectTypeOf<OverrideReturnType<{ store: Store }, 0, { classes: true }>>().toEqualTypeOf<{
  store: { get: (id: 1) => 0 };
}>();
