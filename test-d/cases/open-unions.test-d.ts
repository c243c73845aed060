import { expectTypeOf } from 'expect-type';
import type { CaseMap, CaseNames, CasePayload, ExcludeCases, ExtractCases, Handlers, Named } from '../../src/index.js';
import type { Bank, Card, Payment } from '../fixtures.js';

// With the key given, a member that has no literal tag is like `null`.
type Unknown = { via: string; [extra: string]: unknown };
type Open = Payment | Unknown | {} | Error | { via?: number };
expectTypeOf<CaseNames<Open | 'cash' | null, 'via'>>().toEqualTypeOf<'card' | 'bank' | 'cash'>();
expectTypeOf<ExtractCases<Open, 'card', 'via'>>().toEqualTypeOf<Card>();
expectTypeOf<ExcludeCases<Open, 'card', 'via'>>().toEqualTypeOf<Bank | Unknown | {} | Error | { via?: number }>();
expectTypeOf<ExcludeCases<Payment | Error | null, 'card' | null, 'via'>>().toEqualTypeOf<Bank | Error>();
expectTypeOf<CasePayload<Open, 'card', 'via'>>().toEqualTypeOf<{ ref: string; pan: string }>();
expectTypeOf<CaseMap<Open, 'via'>>().toEqualTypeOf<{ card: Card; bank: Bank }>();
expectTypeOf<keyof Handlers<Open, void, 'via'>>().toEqualTypeOf<'card' | 'bank'>();
// @ts-expect-error no member has this literal tag
expectTypeOf<ExtractCases<Open, 'crad', 'via'>>();
// @ts-expect-error the key must be given
expectTypeOf<ExtractCases<Open, 'card'>>();
// @ts-expect-error no member has a literal at this key
expectTypeOf<CaseNames<Open, 'ref'>>();

// A name that fits a pattern gives that member.
type Text = { type: 'text' };
type Tool = { type: `tool-${string}`; readonly input?: 1 };
expectTypeOf<ExtractCases<Text | Tool, 'tool-a' | 'text'>>().toEqualTypeOf<
  Text | { type: 'tool-a'; readonly input?: 1 }
>();
expectTypeOf<ExtractCases<Text | Tool, `tool-${string}`>>().toEqualTypeOf<Tool>();
expectTypeOf<ExtractCases<Text | Tool | Error, 'tool-a', 'type'>['type']>().toEqualTypeOf<'tool-a'>();
expectTypeOf<CasePayload<Text | Tool, 'tool-a'>>().toEqualTypeOf<{ readonly input?: 1 }>();
expectTypeOf<ExtractCases<'a' | `x-${string}`, 'x-1'>>().toEqualTypeOf<'x-1'>();
expectTypeOf<ExtractCases<{ t: 'a' | `x-${string}` } | { t: 'b' }, 'a' | 'x-1'>>().toEqualTypeOf<{ t: 'a' | 'x-1' }>();
// @ts-expect-error it fits no tag
expectTypeOf<ExtractCases<Text | Tool, 'tol-a'>>();

// A member that has the very name is preferred, and one name cannot be taken out of a pattern.
expectTypeOf<ExtractCases<Text | Tool | { type: 'tool-a' }, 'tool-a'>>().toEqualTypeOf<{ type: 'tool-a' }>();
expectTypeOf<ExcludeCases<Text | Tool, 'tool-a'>>().toEqualTypeOf<Text | Tool>();

// Beside objects, `string` and `number` have no name. They may still be listed as they are.
type Customer = { object: 'customer' };
type Account = { object: 'account' };
type Owner = string | number | Customer | Account | null;
expectTypeOf<CaseNames<Owner>>().toEqualTypeOf<'customer' | 'account'>();
expectTypeOf<ExcludeCases<Owner, 'customer'>>().toEqualTypeOf<string | number | Account | null>();
expectTypeOf<ExtractCases<Owner, 'customer'>>().toEqualTypeOf<Customer>();
expectTypeOf<ExtractCases<Owner, 'customer' | number>>().toEqualTypeOf<Customer | number>();
expectTypeOf<ExcludeCases<Owner, number | null>>().toEqualTypeOf<string | Customer | Account>();
expectTypeOf<keyof Handlers<Owner>>().toEqualTypeOf<'customer' | 'account'>();
expectTypeOf<CaseNames<(string & {}) | 'me' | Customer>>().toEqualTypeOf<'me' | 'customer'>();
// @ts-expect-error a misspelt name
expectTypeOf<ExtractCases<Owner, 'custmer'>>();
// @ts-expect-error one number is no name either
expectTypeOf<ExcludeCases<Owner, 7>>();

// A pattern hides no literal tag of another member.
type Result = { type: 'tool-result'; result: 1 };
expectTypeOf<ExcludeCases<Text | Tool | Result, 'tool-result'>>().toEqualTypeOf<Text | Tool>();
expectTypeOf<ExcludeCases<Text | Tool | Result, `tool-${string}`>>().toEqualTypeOf<Text>();
expectTypeOf<ExcludeCases<Tool | { type: 'tool-a' | 'tool-b' }, 'tool-a', 'type'>>().toEqualTypeOf<
  Tool | { type: 'tool-b' }
>();
expectTypeOf<ExcludeCases<'a' | 'b' | (string & {}), 'a'>>().toEqualTypeOf<'b' | (string & {})>();
expectTypeOf<ExtractCases<'a' | 'b' | (string & {}), 'a'>>().toEqualTypeOf<'a'>();

// A branded id is such a member too, although it extends `object`.
declare const brand: unique symbol;
type Id = string & { readonly [brand]: 'id' };
type Serial = number & { readonly __brand: 'serial' };
type Reference = Id | Serial | Named<string, 'slug'>;
expectTypeOf<CaseNames<Id | Customer | Account>>().toEqualTypeOf<'customer' | 'account'>();
expectTypeOf<CaseNames<Reference | Customer | Account | null>>().toEqualTypeOf<'customer' | 'account'>();
expectTypeOf<CaseNames<(string & {}) | Customer>>().toEqualTypeOf<'customer'>();
expectTypeOf<ExcludeCases<Reference | Customer | Account, 'customer'>>().toEqualTypeOf<Reference | Account>();
expectTypeOf<ExcludeCases<Serial | Customer | Account, 'customer', 'object'>>().toEqualTypeOf<Serial | Account>();
expectTypeOf<ExcludeCases<Id | Customer | Account, Id>>().toEqualTypeOf<Customer | Account>();
expectTypeOf<ExtractCases<Id | Customer | Account, 'customer'>>().toEqualTypeOf<Customer>();
expectTypeOf<ExtractCases<Id | Customer | Account, Id>>().toEqualTypeOf<Id>();
expectTypeOf<CaseMap<Id | Customer | Account>>().toEqualTypeOf<{ customer: Customer; account: Account }>();
expectTypeOf<keyof Handlers<Serial | Customer | Account>>().toEqualTypeOf<'customer' | 'account'>();
expectTypeOf<CaseNames<{ by: Id | Customer } | { by: Account }, 'by.object'>>().toEqualTypeOf<'customer' | 'account'>();
// @ts-expect-error no member has this tag
expectTypeOf<ExtractCases<Id | Customer | Account, 'custmer', 'object'>>();

// The objects may share a key with a string, or a name with the id.
type Timed<Tag> = { object: Tag; at: Date };
expectTypeOf<CaseNames<Id | Timed<'a'> | Timed<'b'>>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<CaseNames<Named<string, 'id'> | Named<Customer, 'customer'>>>().toEqualTypeOf<'customer'>();
expectTypeOf<CaseNames<{ link: 'a' } | { link: 'b' }>>().toEqualTypeOf<'a' | 'b'>();

// A branded literal is a name, and a key that every brand has may be the tag.
type Own = 'a' & { readonly [brand]: 'own' };
expectTypeOf<CaseNames<Own | Customer>>().toEqualTypeOf<Own | 'customer'>();
expectTypeOf<CaseNames<(number & { unit: 'm' }) | (number & { unit: 's' })>>().toEqualTypeOf<'m' | 's'>();
