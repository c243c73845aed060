import { expectTypeOf } from 'expect-type';
import type { FieldsOf, Model, Named, View, ViewOptions } from '../../src/index.js';
import type { Bag, Payment } from '../fixtures.js';
import { some } from '../fixtures.js';
import type { Account, AccountCreate, AccountGet, AccountModel, NoFields } from './models.js';

// A free-form view keeps the fields as declared, and takes only its own options.
expectTypeOf<View<AccountModel>>().toEqualTypeOf<Account>();
expectTypeOf<View<AccountModel, { preset: 'none' }>>().toEqualTypeOf<Account>();
expectTypeOf<View<AccountModel, { preset: 'read' }>>().toEqualTypeOf<AccountGet>();
expectTypeOf<View<AccountModel, { preset: 'write' }>>().toEqualTypeOf<AccountCreate>();
expectTypeOf<View<AccountModel, { preset: 'read'; fields: 'name' | 'password' }>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<
  View<Model<{ a: 1; b: 2 }, { a: { create: 'forbidden' }; b: { get: 'optional' } }>, { preset: 'write' }>
>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<View<Payment, { fields: 'via' | 'pan' }>>().toEqualTypeOf<
  { via: 'card'; pan: string } | { via: 'bank' }
>();
expectTypeOf<View<Bag, { fields: 'size' }>>().toEqualTypeOf<{ size: number }>();
expectTypeOf<View<{ a: 1; b: 2 }, { omit: 'b'; seal: true }>>().toEqualTypeOf<{ a: 1; b?: never }>();
expectTypeOf<View<{ a: 1 }, { fields: never }>>().toEqualTypeOf<NoFields>();
expectTypeOf<View<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<View<any>>().toEqualTypeOf<any>();
expectTypeOf<View<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<View<never>>().toEqualTypeOf<never>();
// @ts-expect-error an option of another view
expectTypeOf<View<AccountModel, { explicit: true }>>();

// Fields and options pass through a generic wrapper.
type Only<Source, Fields extends FieldsOf<Source>> = View<Source, { fields: Fields }>;
expectTypeOf<Only<AccountModel, 'name'>>().toEqualTypeOf<{ name: string }>();
type Through<Source, Options extends ViewOptions<Source>> = View<Source, Options>;
expectTypeOf<Through<AccountModel, { preset: 'read' }>>().toEqualTypeOf<AccountGet>();
type NoId<T extends { id: number }> = View<T, { omit: 'id' }>;
expectTypeOf<NoId<Account>>().toEqualTypeOf<AccountCreate>();

// A field that is given as an argument is inferred as a literal.
declare function field<T, Field extends FieldsOf<T>>(value: T, name: Field): [Field];
expectTypeOf(field(some<Account>(), 'bio')).toEqualTypeOf<['bio']>();

// While a field is a type parameter, the view is still an object.
export const copy = <Key extends 'a' | 'b'>(shown: View<{ a: 1; b: 2 }, { omit: Key }>): object => ({ ...shown });
