import type { readFileSync } from 'node:fs';
import { expectTypeOf } from 'expect-type';
import type { AnyFunction, ParametersOf, ReturnTypeOf } from '../../src/index.js';
import { some } from '../fixtures.js';

expectTypeOf<ParametersOf<() => void>>().toEqualTypeOf<[]>();
expectTypeOf<ParametersOf<(this: Date, a: 1, b?: 2, ...rest: 3[]) => void>>().toEqualTypeOf<
  [a: 1, b?: 2 | undefined, ...rest: 3[]]
>();
expectTypeOf<ParametersOf<(...lines: readonly string[]) => void>>().toEqualTypeOf<readonly string[]>();
expectTypeOf<ParametersOf<(...anything: any[]) => any>>().toEqualTypeOf<any[]>();
expectTypeOf<ParametersOf<AnyFunction>>().toEqualTypeOf<never>();
expectTypeOf<ParametersOf<{ (): 0; <T>(value: T): T; <T>(a: T, b: T): T; (a: 1, b: 2, c: 3): 3 }>>().toEqualTypeOf<
  [] | [unknown] | [unknown, unknown] | [1, 2, 3]
>();
expectTypeOf<ParametersOf<((a: 1) => 1) | ((b: 2) => 2)>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<ParametersOf<Document['createElement']>[0]>().toEqualTypeOf<string>();
expectTypeOf<Extract<ParametersOf<HTMLCanvasElement['getContext']>, ['2d', unknown?]>[1]>().toEqualTypeOf<
  CanvasRenderingContext2DSettings | undefined
>();
expectTypeOf<ParametersOf<CanvasRenderingContext2D['drawImage']>['length']>().toEqualTypeOf<3 | 5 | 9>();
expectTypeOf<ParametersOf<typeof readFileSync>['length']>().toEqualTypeOf<1 | 2>();
expectTypeOf<ParametersOf<any>>().toEqualTypeOf<unknown[]>();
expectTypeOf<ParametersOf<never>>().toEqualTypeOf<never>();
// @ts-expect-error no function
expectTypeOf<ParametersOf<string>>();

declare function call<F extends AnyFunction>(run: F, ...parameters: ParametersOf<F>): ReturnTypeOf<F>;
expectTypeOf(call(some<{ (a: 1): 1; (a: 2, b: 2): 2 }>(), 1)).toEqualTypeOf<1 | 2>();

// A generic signature is read with its constraints, whatever it returns.
declare function pluck<T extends { a: 1 }, Key extends keyof T>(from: T, key: Key): T[Key];
expectTypeOf<ParametersOf<typeof pluck>>().toEqualTypeOf<[from: { a: 1 }, key: 'a']>();
expectTypeOf<ParametersOf<<T extends { a: 1 }>(from: T) => (keyof T)[]>>().toEqualTypeOf<[from: { a: 1 }]>();

// Generic code knows that it has a list.
export const asList = <F extends (...given: any[]) => unknown>(given: ParametersOf<F>): unknown[] => given;
