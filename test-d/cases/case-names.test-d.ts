import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type { CaseMap, CaseNames, CasePayload } from '../../src/index.js';
import type { Level, Payment } from '../fixtures.js';
import { some } from '../fixtures.js';

expectTypeOf<CaseNames<Payment | 'cash' | null | undefined>>().toEqualTypeOf<'card' | 'bank' | 'cash'>();
expectTypeOf<CaseNames<{ ok: true } | { ok: false }>>().toEqualTypeOf<boolean>();
expectTypeOf<CaseNames<Level>>().toEqualTypeOf<Level>();
expectTypeOf<CaseNames<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'b'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<CaseNames<ESTree.Node>>().toEqualTypeOf<ESTree.Node['type']>();
expectTypeOf<CaseNames<any>>().toEqualTypeOf<any>();
expectTypeOf<CaseNames<never>>().toEqualTypeOf<never>();
// @ts-expect-error ambiguous
expectTypeOf<CaseNames<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }>>();
// @ts-expect-error no discriminant
expectTypeOf<CaseNames<{ a: 1 } | { b: 2 }>>();
// @ts-expect-error no union at all
expectTypeOf<CaseNames<unknown>>();
// @ts-expect-error the key holds no literals
expectTypeOf<CaseNames<Payment, 'ref'>>();

// A name that is given as an argument is inferred as a literal.
declare function name<Union, Name extends CaseNames<Union>>(value: Union, tag: Name): [Name];
expectTypeOf(name(some<Payment>(), 'card')).toEqualTypeOf<['card']>();

// The names of a generic union are keys and strings, and a key of its `CaseMap` is a name.
type Counts<Union extends { type: string }> = Record<CaseNames<Union, 'type'>, number>;
expectTypeOf<Counts<{ type: 'a' } | { type: 'b' }>>().toEqualTypeOf<Record<'a' | 'b', number>>();
export const text = <Union extends { type: string }>(name: CaseNames<Union, 'type'>): string => name;
type Payloads<Union> = { [Name in keyof CaseMap<Union>]: CasePayload<Union, Name> };
expectTypeOf<Payloads<{ ok: true; a: 1 } | { ok: false; b: 2 }>>().toEqualTypeOf<{ true: { a: 1 }; false: { b: 2 } }>();

// Only the tags at the key are names, whatever other literal fields the constraint has.
type Door = { kind: 'open'; width: 1; locked: false } | { kind: 'shut'; width: 2; locked: true };
export const tagOnly = <Union extends Door | 'gone' | null>(name: CaseNames<Union, 'kind'>): Door['kind'] | 'gone' =>
  name;
export const bare = <Union extends 'a' | 'b'>(name: CaseNames<Union>): 'a' | 'b' => name;
export const atPath = <Union extends { state: Door }>(name: CaseNames<Union, 'state.kind'>): Door['kind'] => name;
type Widths<Union extends Door> = Record<CaseNames<Union, 'width'>, string>;
expectTypeOf<Widths<Door>>().toEqualTypeOf<Record<1 | 2, string>>();
// @ts-expect-error a number is no string
export const width = <Union extends Door>(name: CaseNames<Union, 'width'>): string => name;

// A name of any type may be asserted to be a string, to index a table.
declare const table: Record<string, Date>;
export const byNumber = <Union extends Door>(name: CaseNames<Union, 'width'>): Date | undefined =>
  table[name as string];
export const byFlag = <Union extends { ok: boolean }>(name: CaseNames<Union, 'ok'>): Date | undefined =>
  table[name as string];
