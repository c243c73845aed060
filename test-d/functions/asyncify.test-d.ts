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

// Generic code implements a service, and reads a method by a generic key.
interface Repo<Row> {
  get(id: string): Row;
}
export const repoOf = <Row>(row: Row): Asyncify<Repo<Row>> => ({ get: async (): Promise<Awaited<Row>> => await row });
export const methodOf = <S extends object>(remote: Asyncify<S>, key: keyof S & keyof Asyncify<S>) => remote[key];
export const loaderOf = <Row>(row: Row): Asyncify<{ load(id: string): Promise<Row> }> => ({ load: async () => row });
export const saved = <Row>(save: Asyncify<(row: Row) => Promise<Row>>, row: Row): Promise<Awaited<Row>> => save(row);

// A subclass of `Promise` stays, in a generic method too.
interface Pages<Item> extends Promise<Item[]> {
  each(visit: (item: Item) => void): void;
}
type List = <Item>(example: Item) => Pages<Item>;
expectTypeOf<Same<Asyncify<List>, List>>().toEqualTypeOf<true>();
const mixed = some<Asyncify<{ (all: 1): Pages<1>; (count: 2): 2 }>>();
expectTypeOf(mixed(1)).toEqualTypeOf<Pages<1>>();
expectTypeOf(mixed(2)).toEqualTypeOf<Promise<2>>();

// A class that is asked for by name is entered, whatever it would be in a field. A date is no service.
declare class Cart {
  private lines: string[];
  total(): number;
  toJSON(): string;
}
declare class Registry extends Map<string, number> {
  oldest(): string;
}
expectTypeOf<Asyncify<Cart>>().toEqualTypeOf<{ total: () => Promise<number>; toJSON: () => Promise<string> }>();
expectTypeOf(some<Asyncify<Registry>>().oldest()).toEqualTypeOf<Promise<string>>();
expectTypeOf<Asyncify<Date>>().toEqualTypeOf<Date>();

// The static methods of a class stay, unless they are taken from it.
declare class Parser {
  static parse(text: string): 1;
  depth: number;
}
expectTypeOf(some<Asyncify<typeof Parser>>().parse('')).toEqualTypeOf<1>();
expectTypeOf<Asyncify<Omit<typeof Parser, 'prototype'>>>().toEqualTypeOf<{ parse: (text: string) => Promise<1> }>();

// Under `classes`, an instance in a field is entered.
declare class Store {
  private rows: string[];
  count(): number;
}
expectTypeOf<Asyncify<{ store: Store }, { classes: true }>>().toEqualTypeOf<{
  store: { count: () => Promise<number> };
}>();
expectTypeOf<Asyncify<{ store: Store }, { classes: true; leaves: Store }>>().toEqualTypeOf<{ store: Store }>();

// An overload that takes `true` goes first, as in a call.
declare const findAll: Asyncify<{ (all: boolean): 1; (all: true): 2 }>;
expectTypeOf(findAll(true)).toEqualTypeOf<Promise<2>>();
