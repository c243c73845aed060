import { expectTypeOf } from 'expect-type';
import type { ExtendParameters, ExtendParametersOptions, Overloads } from '../../src/index.js';
import type { Same } from '../fixtures.js';
import { some } from '../fixtures.js';

// Each overload gains the parameters.
expectTypeOf<ExtendParameters<(this: Date, b: 2) => 0, { before: readonly [a: 1]; after: [c?: 3] }>>().toEqualTypeOf<
  (this: Date, a: 1, b: 2, c?: 3) => 0
>();
expectTypeOf<ExtendParameters<(...b: 2[]) => 0, { before: [a: 1]; after: [c: 3] }>>().toEqualTypeOf<
  (...all: [1, ...2[], 3]) => 0
>();
expectTypeOf<Overloads<ExtendParameters<{ (): 1; (b: 2): 2 }, { before: [a: 1] }>>>().toEqualTypeOf<
  ((a: 1) => 1) | ((a: 1, b: 2) => 2)
>();

// Before a required parameter, an optional one must be passed, if only as `undefined`.
expectTypeOf<ExtendParameters<(a?: 1) => 0, { after: [b: 2] }>>().toEqualTypeOf<(a: 1 | undefined, b: 2) => 0>();

// With nothing to add, the function stays.
expectTypeOf<Same<ExtendParameters<<T>(a: T) => T, {}>, <T>(a: T) => T>>().toEqualTypeOf<true>();
expectTypeOf<ExtendParameters<any, { before: [1] }>>().toEqualTypeOf<any>();
expectTypeOf<ExtendParameters<never, { before: [1] }>>().toEqualTypeOf<never>();

// Mistakes.
// @ts-expect-error no function
expectTypeOf<ExtendParameters<string, { before: [1] }>>();
// @ts-expect-error an unknown option
expectTypeOf<ExtendParameters<() => 0, { before: [1]; aftr: [2] }>>();
// @ts-expect-error no list
expectTypeOf<ExtendParameters<() => 0, { before: 1 }>>();
// @ts-expect-error an optional parameter after a rest parameter
expectTypeOf<ExtendParameters<(...a: 1[]) => 0, { after: [b?: 2] }>>();
// @ts-expect-error two rest parameters
expectTypeOf<ExtendParameters<(...b: 2[]) => 0, { before: 1[] }>>();
// @ts-expect-error the same in one overload of a method further in
expectTypeOf<ExtendParameters<{ log: { write(): 0; write(...a: 1[]): 0 } }, { after: [b?: 2] }>>();

// Generic code builds one, and passes options through.
export const ignoring =
  <Given extends unknown[], Result>(
    run: (...given: Given) => Result,
  ): ExtendParameters<(...given: Given) => Result, { before: [trace: string] }> =>
  (_trace, ...given) =>
    run(...given);
type Extended<F extends object, Options extends ExtendParametersOptions> = ExtendParameters<F, Options>;
expectTypeOf<Extended<() => 0, { after: [a: 1] }>>().toEqualTypeOf<(a: 1) => 0>();

// Under `classes`, an instance in a field is entered.
declare class Store {
  private rows: string[];
  get(id: 1): 2;
}
expectTypeOf<ExtendParameters<{ store: Store }, { before: [at: 0]; classes: true }>>().toEqualTypeOf<{
  store: { get: (at: 0, id: 1) => 2 };
}>();

// Generic code implements a service while its options are open, and its caller gets what they say.
export const silent = <Options extends ExtendParametersOptions>(): ExtendParameters<
  { log(): void; store: Store },
  Options
> => ({
  log() {},
  store: some<never>(),
});
expectTypeOf(silent<{ after: [at: 0]; classes: true }>().store.get).toEqualTypeOf<(id: 1, at: 0) => 2>();
