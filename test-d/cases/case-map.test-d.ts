import { expectTypeOf } from 'expect-type';
import type { CaseMap, Enum, Handlers } from '../../src/index.js';
import { type Bank, type Card, type Level, type Payment, some } from '../fixtures.js';

// Each case is under its name, and stays the very same type.
expectTypeOf<CaseMap<Payment | null>>().toEqualTypeOf<{ card: Card; bank: Bank }>();
expectTypeOf<CaseMap<'idle' | Level.Low>>().toEqualTypeOf<{ idle: 'idle'; 0: Level.Low }>();
expectTypeOf<CaseMap<{ ok: true } | { ok: false }>>().toEqualTypeOf<{ true: { ok: true }; false: { ok: false } }>();
type Tree = { kind: 'leaf' } | { kind: 'fork'; readonly left?: Tree };
expectTypeOf<CaseMap<Tree>['fork']>().toEqualTypeOf<{ kind: 'fork'; readonly left?: Tree }>();

// A member with several tags is narrowed for each, and members that share a tag share an entry.
expectTypeOf<CaseMap<{ s: 'a' | 'b'; n: 1 } | { s: 'b'; m: 2 }>>().toEqualTypeOf<{
  a: { s: 'a'; n: 1 };
  b: { s: 'b'; n: 1 } | { s: 'b'; m: 2 };
}>();

// It has the keys of `Handlers`, whatever the argument.
expectTypeOf<CaseMap<never>>().toEqualTypeOf<{}>();
expectTypeOf<keyof CaseMap<any>>().toEqualTypeOf<keyof Handlers<any>>();
// @ts-expect-error it has no cases
expectTypeOf<CaseMap<unknown>>();
// @ts-expect-error no such key
expectTypeOf<CaseMap<Payment, 'vai'>>();
// @ts-expect-error two keys could serve
expectTypeOf<CaseMap<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }>>();

// Generic code maps over it.
type Guards<Union> = { [Name in keyof CaseMap<Union>]: (value: Union) => CaseMap<Union>[Name] | undefined };
expectTypeOf<Guards<Payment>['card']>().toEqualTypeOf<(value: Payment) => Card | undefined>();
export const content = <T>(full: CaseMap<Enum<{ some: T; none: void }>>['some']): T => full.value;

// With it, a table of handlers can be called.
const label = some<Handlers<Payment, string>>();
const call = <Name extends keyof CaseMap<Payment>>(name: Name, value: CaseMap<Payment>[Name]) => label[name](value);
export const labelOf = (payment: Payment): string => call(payment.via, payment);
// @ts-expect-error the case of another name
call('card', some<Bank>());

// As a parameter, `Handlers` types its handlers and infers their result.
declare function match<Union, Result>(value: Union, handlers: Handlers<Union, Result>): Result;
expectTypeOf(match(some<Payment>(), { card: (card) => card.pan.length, bank: () => 0 })).toEqualTypeOf<number>();
// @ts-expect-error a case is missing
match(some<Payment>(), { card: () => 0 });
// @ts-expect-error a card has no such field
match(some<Payment>(), { card: (card) => card.iban, bank: () => '' });

// So does a partial one, and the union is inferred from a table that is typed already.
declare function matchOr<U, R>(value: U, handlers: Partial<Handlers<U, R>>, rest: () => R): R;
expectTypeOf(matchOr(some<Payment>(), { card: (card) => card.pan }, () => '')).toEqualTypeOf<string>();
declare function unionOf<Union, Result>(handlers: Handlers<Union, Result>): Union;
expectTypeOf(unionOf(label)).toEqualTypeOf<Payment>();
