import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type { Handlers } from '../../src/index.js';
import { type Bank, type Card, type Level, type Payment, some } from '../fixtures.js';

expectTypeOf<Handlers<Payment | 'cash' | null, 1>>().toEqualTypeOf<{
  card: (value: Card) => 1;
  bank: (value: Bank) => 1;
  cash: (value: 'cash') => 1;
}>();
expectTypeOf<Handlers<{ ok: true } | { ok: false }>>().toEqualTypeOf<{
  true: (value: { ok: true }) => void;
  false: (value: { ok: false }) => void;
}>();
expectTypeOf<Handlers<{ kind: 'a' | 'b'; x: 1 } | { kind: 'b'; y: 1 }, 1>>().toEqualTypeOf<{
  a: (value: { kind: 'a'; x: 1 }) => 1;
  b: (value: { kind: 'b'; x: 1 } | { kind: 'b'; y: 1 }) => 1;
}>();
expectTypeOf<Handlers<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 0, 'b'>>().toEqualTypeOf<{
  1: (value: { a: 'x'; b: 1 }) => 0;
  2: (value: { a: 'y'; b: 2 }) => 0;
}>();
expectTypeOf<Handlers<Level, 1>[Level.Mid]>().toEqualTypeOf<(value: Level.Mid) => 1>();
expectTypeOf<keyof Handlers<ESTree.Node>>().toEqualTypeOf<ESTree.Node['type']>();
expectTypeOf<Handlers<ESTree.Node>['Literal']>().toEqualTypeOf<(value: ESTree.Literal) => void>();
expectTypeOf<Handlers<never>>().toEqualTypeOf<{}>();
// @ts-expect-error a case is missing
export const incomplete: Handlers<Payment, string> = { card: (card) => card.pan };
// @ts-expect-error ambiguous
expectTypeOf<Handlers<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }>>();

declare function match<Union, Result>(value: Union, handlers: Handlers<Union, Result>): Result;
expectTypeOf(
  match<Payment, string>(some<Payment>(), { card: (card) => card.pan, bank: (bank) => bank.iban }),
).toEqualTypeOf<string>();
