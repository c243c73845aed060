import { expectTypeOf } from 'expect-type';
import type { Asyncify, Overloads, ParametersOf } from '../../src/index.js';
import { type Same, some } from '../fixtures.js';

// One signature keeps its parameters and its `this`, and its result is awaited once.
expectTypeOf<Asyncify<(this: Date, a: 1, b?: 2, ...c: 3[]) => 4>>().toEqualTypeOf<
  (this: Date, a: 1, b?: 2, ...c: 3[]) => Promise<4>
>();
expectTypeOf<Asyncify<() => 1 | PromiseLike<2>>>().toEqualTypeOf<() => Promise<1 | 2>>();
expectTypeOf<Asyncify<() => never>>().toEqualTypeOf<() => Promise<never>>();
expectTypeOf<Asyncify<() => any>>().toEqualTypeOf<() => Promise<any>>();
expectTypeOf<Asyncify<(() => 1) | (() => 2) | undefined>>().toEqualTypeOf<
  (() => Promise<1>) | (() => Promise<2>) | undefined
>();

// Overloads stay in order, even if the last takes every call.
declare function read(key: 'count'): number;
declare function read(key: string): unknown;
expectTypeOf(some<Asyncify<typeof read>>()('count')).toEqualTypeOf<Promise<number>>();
expectTypeOf<Overloads<Asyncify<typeof read>>>().toEqualTypeOf<
  ((key: 'count') => Promise<number>) | ((key: string) => Promise<unknown>)
>();

expectTypeOf<Overloads<Asyncify<{ (a: any): 1; (b: 2): 2 }>>>().toEqualTypeOf<
  ((a: any) => Promise<1>) | ((b: 2) => Promise<2>)
>();

// A function keeps its properties and its constructors.
const stamp = some<Asyncify<{ (): string; new (at: 1): Date; readonly label?: 'a'; reset(): void }>>();
expectTypeOf(stamp()).toEqualTypeOf<Promise<string>>();
expectTypeOf(new stamp(1)).toEqualTypeOf<Date>();
expectTypeOf(stamp.reset()).toEqualTypeOf<void>();
expectTypeOf<Pick<typeof stamp, 'label'>>().toEqualTypeOf<{ readonly label?: 'a' }>();

// A function that would not change stays generic. Any other is read with its constraints.
type Load = { <T>(fallback: T): Promise<T>; (): Promise<null> };
expectTypeOf<Same<Asyncify<Load>, Load>>().toEqualTypeOf<true>();
expectTypeOf<Asyncify<<T extends { a: 1 }, Key extends keyof T>(from: T, key: Key) => T[Key]>>().toEqualTypeOf<
  (from: { a: 1 }, key: 'a') => Promise<1>
>();

// What has no signatures is an error.
expectTypeOf<Asyncify<any>>().toEqualTypeOf<any>();
expectTypeOf<Asyncify<never>>().toEqualTypeOf<never>();
// @ts-expect-error a primitive
expectTypeOf<Asyncify<string>>();
// @ts-expect-error it may be anything
expectTypeOf<Asyncify<unknown>>();

// Generic code builds one, and calls one by its constraint.
export const later =
  <Given extends unknown[], Result>(run: (...given: Given) => Result): Asyncify<(...given: Given) => Result> =>
  async (...given: Given): Promise<Awaited<Result>> =>
    await run(...given);
export const call = <F extends (id: number) => string>(run: Asyncify<F>): Promise<string> => run(1);
export const method = <S extends { get(): 1 }>(client: Asyncify<S>): Promise<1> => client.get();
type Arguments<F extends (id: number) => string> = ParametersOf<Asyncify<F>>;
expectTypeOf<Arguments<(id: number) => 'a'>>().toEqualTypeOf<[id: number]>();
