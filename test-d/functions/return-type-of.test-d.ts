import type { readFileSync } from 'node:fs';
import { expectTypeOf } from 'expect-type';
import type { AnyFunction, ParametersOf, ReturnTypeOf } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

interface Find {
  (): 0;
  (id: 'me'): 1;
  (id: string, max?: number): 2;
  (...ids: readonly number[]): 3;
}
expectTypeOf<ReturnTypeOf<Find>>().toEqualTypeOf<0 | 1 | 2 | 3>();
expectTypeOf<ReturnTypeOf<Find, []>>().toEqualTypeOf<0>();
expectTypeOf<ReturnTypeOf<Find, ['me']>>().toEqualTypeOf<1>();
expectTypeOf<ReturnTypeOf<Find, readonly ['you']>>().toEqualTypeOf<2>();
expectTypeOf<ReturnTypeOf<Find, [1, 2, 3]>>().toEqualTypeOf<3>();
expectTypeOf<ReturnTypeOf<Find, [] | ['me']>>().toEqualTypeOf<0 | 1>();
expectTypeOf<ReturnTypeOf<{ (a: 'x'): 1; (a: 'y'): 2 }, ['x' | 'y']>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ReturnTypeOf<(this: Date, a: 1) => never, [1]>>().toEqualTypeOf<never>();
expectTypeOf<ReturnTypeOf<(value: unknown) => value is string>>().toEqualTypeOf<boolean>();
expectTypeOf<ReturnTypeOf<<T extends string>(value: T) => T, ['a']>>().toEqualTypeOf<string>();
expectTypeOf<ReturnTypeOf<HTMLCanvasElement['getContext'], ['2d']>>().toEqualTypeOf<CanvasRenderingContext2D | null>();
expectTypeOf<ReturnTypeOf<typeof readFileSync, [string, 'utf8']>>().toEqualTypeOf<string>();
expectTypeOf<Assignable<ReturnTypeOf<typeof readFileSync, [string]>, Buffer>>().toEqualTypeOf<true>();
expectTypeOf<ReturnTypeOf<any>>().toEqualTypeOf<any>();
expectTypeOf<ReturnTypeOf<never>>().toEqualTypeOf<never>();
// @ts-expect-error no overload takes these
expectTypeOf<ReturnTypeOf<Find, [boolean]>>();
// @ts-expect-error no function
expectTypeOf<ReturnTypeOf<unknown>>();
type ResultOf<F extends AnyFunction, Given extends ParametersOf<F>> = ReturnTypeOf<F, Given>;
expectTypeOf<ResultOf<Find, ['me']>>().toEqualTypeOf<1>();

// Arguments that were inferred as `const` choose their overload.
declare function lookUp(id: number): Date;
declare function lookUp(filter: { tag: string }, max?: number): Date[];
declare function invoke<F extends (...all: any[]) => unknown, const Given extends ParametersOf<F>>(
  run: F,
  ...given: Given
): ReturnTypeOf<F, Given>;
expectTypeOf(invoke(lookUp, 1)).toEqualTypeOf<Date>();
expectTypeOf(invoke(lookUp, { tag: 'a' }, 2)).toEqualTypeOf<Date[]>();

// A result that follows from a type parameter is never too narrow.
expectTypeOf<ReturnTypeOf<<T, Key extends keyof T>(from: T, key: Key) => T[Key]>>().toEqualTypeOf<unknown>();

// A union of functions gives the result of each, and each must take the arguments.
type Either = ((id: number) => 1) | ((id: number | string) => 2);
expectTypeOf<ReturnTypeOf<Either, [7]>>().toEqualTypeOf<1 | 2>();
// @ts-expect-error the first takes no string
expectTypeOf<ReturnTypeOf<Either, ['a']>>();

// A call prefers a literal parameter.
expectTypeOf<ReturnTypeOf<{ (mode: string): 1; (mode: 'read'): 2 }, ['read']>>().toEqualTypeOf<2>();
