import { expectTypeOf } from 'expect-type';
import type { Arrayable, LiteralUnion, Promisable, UnionToIntersection } from '../../src/index.js';

expectTypeOf<Promisable<1 | 2>>().toEqualTypeOf<1 | 2 | PromiseLike<1 | 2>>();
expectTypeOf<Arrayable<1 | 2>>().toEqualTypeOf<1 | 2 | (1 | 2)[]>();
expectTypeOf<Extract<LiteralUnion<'red', string>, 'red'>>().toEqualTypeOf<'red'>();
export const colour: LiteralUnion<'red', string> = '#f00';
// @ts-expect-error The base is a primitive.
export type NoBase = LiteralUnion<'red', Date>;

expectTypeOf<UnionToIntersection<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<{ a: 1 } & { b: 2 }>();
expectTypeOf<[UnionToIntersection<1 | 2>, UnionToIntersection<never>, UnionToIntersection<unknown>]>().toEqualTypeOf<
  [never, never, unknown]
>();
export const member = <T>(all: UnionToIntersection<T>): T => all;
export const settle = async <T>(value: Promisable<T>): Promise<T> => await value;
