import { expectTypeOf } from 'expect-type';
import type { IterableElement } from '../../src/index.js';

expectTypeOf<IterableElement<Set<1> | AsyncGenerator<2, 3> | readonly [4]>>().toEqualTypeOf<1 | 2 | 4>();
expectTypeOf<IterableElement<Generator<1, 2, 3>>>().toEqualTypeOf<1>();
expectTypeOf<IterableElement<Iterable<1> & AsyncIterable<2>>>().toEqualTypeOf<1>();
expectTypeOf<[IterableElement<string>, IterableElement<any>, IterableElement<{ a: 1 }>]>().toEqualTypeOf<
  [string, unknown, never]
>();
export const item = <T>(value: IterableElement<Set<T>>): T => value;
export const ofConstraint = <T extends Iterable<string>>(value: IterableElement<T>): string => value;
