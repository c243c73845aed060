import { expectTypeOf } from 'expect-type';
import type { Simplify } from '../../src/index.js';
import type { Money, Sku } from '../fixtures.js';

expectTypeOf<Simplify<{ readonly a: 1 } & { b?: 2 }>>().toEqualTypeOf<{ readonly a: 1; b?: 2 }>();
expectTypeOf<Simplify<({ a: 1 } & { b: 2 }) | null>>().toEqualTypeOf<{ a: 1; b: 2 } | null>();
expectTypeOf<Simplify<Record<string, 1> & { a: 1 }>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
expectTypeOf<Simplify<Date | Money | (() => 1) | Sku | 1[]>>().toEqualTypeOf<Date | Money | (() => 1) | Sku | 1[]>();
expectTypeOf<Simplify<any>>().toEqualTypeOf<any>();
expectTypeOf<Simplify<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Simplify<never>>().toEqualTypeOf<never>();
export const generic = <T>(value: T): Simplify<T> => value;
