import { expectTypeOf } from 'expect-type';
import type { Overloads } from '../../src/index.js';

expectTypeOf<Overloads<{ (): 0; (a: 1): 1; (a: 1, b: 2): 2 }>>().toEqualTypeOf<
  (() => 0) | ((a: 1) => 1) | ((a: 1, b: 2) => 2)
>();
expectTypeOf<Overloads<{ (a: 1): 1; <T extends string>(a: T): T[]; (): 0 }>>().toEqualTypeOf<
  ((a: 1) => 1) | ((a: string) => string[]) | (() => 0)
>();
expectTypeOf<Overloads<{ (this: Date, a: 1): 1; (a: 2): 2 }>>().toEqualTypeOf<
  ((this: Date, a: 1) => 1) | ((a: 2) => 2)
>();
expectTypeOf<Overloads<((a: 1) => 1) & ((a: 2) => 2)>>().toEqualTypeOf<((a: 1) => 1) | ((a: 2) => 2)>();
expectTypeOf<Overloads<{ (a: 1): 1; extra: 2 }>>().toEqualTypeOf<(a: 1) => 1>();
expectTypeOf<Overloads<<T>(value: T) => T>>().toEqualTypeOf<<T>(value: T) => T>();
expectTypeOf<Overloads<((a: 1) => 1) | { (a: 2): 2; (a: 3): 3 }>>().toEqualTypeOf<
  ((a: 1) => 1) | ((a: 2) => 2) | ((a: 3) => 3)
>();
expectTypeOf<Overloads<any>>().toEqualTypeOf<(...parameters: unknown[]) => any>();
expectTypeOf<Overloads<never>>().toEqualTypeOf<never>();
// @ts-expect-error no function
expectTypeOf<Overloads<unknown>>();
