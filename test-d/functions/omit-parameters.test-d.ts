import { expectTypeOf } from 'expect-type';
import type { OmitParameters, Overloads } from '../../src/index.js';
import type { Same } from '../fixtures.js';

// The first parameters go, as after `bind`.
expectTypeOf<OmitParameters<(this: Date, a: 1, b?: 2) => 3>>().toEqualTypeOf<(this: Date, b?: 2) => 3>();
expectTypeOf<OmitParameters<(a?: 1, b?: 2, ...c: 3[]) => 4, 3>>().toEqualTypeOf<(...c: 3[]) => 4>();
expectTypeOf<OmitParameters<(a: 1) => 2, 5>>().toEqualTypeOf<() => 2>();
expectTypeOf<OmitParameters<(a: 1, ...b: [...2[], 3]) => 4>>().toEqualTypeOf<(...b: [...2[], 3]) => 4>();
expectTypeOf<Parameters<OmitParameters<(...a: [1, 2] | [3, 4, 5]) => 6>>>().toEqualTypeOf<[2] | [4, 5]>();
expectTypeOf<Overloads<OmitParameters<{ (a: 0, b: 1): 1; (a: 0): 2 }>>>().toEqualTypeOf<((b: 1) => 1) | (() => 2)>();

// A function that loses nothing stays.
type First = <T>(...all: T[]) => T;
expectTypeOf<Same<OmitParameters<First>, First>>().toEqualTypeOf<true>();
expectTypeOf<Same<OmitParameters<<T>(a: T) => T, 0>, <T>(a: T) => T>>().toEqualTypeOf<true>();
expectTypeOf<OmitParameters<(...all: any) => 1>>().toEqualTypeOf<(...all: any) => 1>();
expectTypeOf<OmitParameters<any>>().toEqualTypeOf<any>();
expectTypeOf<OmitParameters<never>>().toEqualTypeOf<never>();

// Mistakes.
// @ts-expect-error no function
expectTypeOf<OmitParameters<unknown>>();
// @ts-expect-error no one number
expectTypeOf<OmitParameters<() => 1, number>>();
// @ts-expect-error two numbers
expectTypeOf<OmitParameters<() => 1, 1 | 2>>();
// @ts-expect-error a negative number
expectTypeOf<OmitParameters<() => 1, -1>>();
// @ts-expect-error the first argument may be the last parameter
expectTypeOf<OmitParameters<(...all: [...1[], 2]) => 3>>();

// Generic code builds one, and passes a count through.
export const bind =
  <Context, Given extends unknown[], Result>(
    run: (context: Context, ...given: Given) => Result,
    context: Context,
  ): OmitParameters<(context: Context, ...given: Given) => Result> =>
  (...given) =>
    run(context, ...given);
type Bound<F extends object, Count extends number> = OmitParameters<F, Count>;
expectTypeOf<Bound<(a: 1, b: 2, c: 3) => 4, 2>>().toEqualTypeOf<(c: 3) => 4>();

// Under `classes`, an instance in a field is entered.
declare class Store {
  private rows: string[];
  get(id: 1): 2;
}
expectTypeOf<OmitParameters<{ store: Store }, 1, { classes: true }>>().toEqualTypeOf<{ store: { get: () => 2 } }>();
