import { expectTypeOf } from 'expect-type';
import type { ForbiddenKeys, ForbiddenKeysOptions, GetView, Model, ModelOf } from '../../src/index.js';
import type { Clerk, Firm, FirmModel, Models, Person, PersonModel } from './models.js';

// Each view and audience has its own keys.
expectTypeOf<ForbiddenKeys<PersonModel>>().toEqualTypeOf<'mail' | 'hash'>();
expectTypeOf<ForbiddenKeys<PersonModel, { as: 'self' }>>().toEqualTypeOf<'hash'>();
expectTypeOf<ForbiddenKeys<PersonModel, { as: 'self' | 'guest' }>>().toEqualTypeOf<'mail' | 'hash'>();
expectTypeOf<ForbiddenKeys<PersonModel, { as?: 'self' }>>().toEqualTypeOf<'mail' | 'hash'>();
expectTypeOf<ForbiddenKeys<PersonModel, { view: 'create' }>>().toEqualTypeOf<'id' | 'hash' | 'role'>();
expectTypeOf<ForbiddenKeys<FirmModel, { view: 'get' | 'patch' }>>().toEqualTypeOf<'id' | 'apiKey'>();
expectTypeOf<ForbiddenKeys<Models>>().toEqualTypeOf<'mail' | 'hash' | 'apiKey'>();

// Each view and audience has its own forbidden keys.
type Order = Model<
  { readonly code: string; note?: string; 1: string },
  { code: { patch: 'forbidden' }; note: { writers: 'staff' }; 1: 'writeOnly' }
>;
expectTypeOf<ForbiddenKeys<Order, { view: 'create' }>>().toEqualTypeOf<'note'>();
expectTypeOf<ForbiddenKeys<Order, { view: 'patch'; as: 'staff' }>>().toEqualTypeOf<'code'>();
expectTypeOf<ForbiddenKeys<Order>>().toEqualTypeOf<1>();

// The keys are what the view lacks.
expectTypeOf<Omit<Person, ForbiddenKeys<PersonModel>>>().toEqualTypeOf<GetView<PersonModel>>();

// Settings count, except a default list of fields, which a view can replace.
expectTypeOf<ForbiddenKeys<Model<Firm, {}, { base: { omit: 'slug' } }>>>().toEqualTypeOf<'slug'>();
expectTypeOf<ForbiddenKeys<Model<Firm, {}, { defaults: { omit: 'slug' } }>>>().toEqualTypeOf<never>();
expectTypeOf<
  ForbiddenKeys<Model<Person, {}, { extends: PersonModel; defaults: { as: 'self' } }>>
>().toEqualTypeOf<'hash'>();

// A mask is for one table, so it has neither a linked model's keys nor inherited ones that the type lacks.
expectTypeOf<ForbiddenKeys<Model<{ by: Person }, { by: { model: PersonModel } }>>>().toEqualTypeOf<never>();
expectTypeOf<ForbiddenKeys<Model<Pick<Person, 'id' | 'mail'>, {}, { extends: PersonModel }>>>().toEqualTypeOf<'mail'>();

// Models of unions, records and recursive types.
type Pay = { via: 'card'; pan: string } | { via: 'bank'; iban: string };
expectTypeOf<ForbiddenKeys<Model<Pay, { pan: 'hidden'; iban: 'hidden' }>>>().toEqualTypeOf<'pan' | 'iban'>();
expectTypeOf<ForbiddenKeys<Model<{ [key: string]: string; pin: string }, { pin: 'hidden' }>>>().toEqualTypeOf<'pin'>();
type ClerkModel = Model<Clerk, { boss: { model: ClerkModel }; hash: 'hidden' }>;
expectTypeOf<ForbiddenKeys<ClerkModel>>().toEqualTypeOf<'hash'>();
expectTypeOf<ForbiddenKeys<Model<any, { pin: 'hidden' }>>>().toEqualTypeOf<'pin'>();
expectTypeOf<ForbiddenKeys<never>>().toEqualTypeOf<never>();

// @ts-expect-error a plain type has no policies
expectTypeOf<ForbiddenKeys<Person>>();
// @ts-expect-error nor has unknown
expectTypeOf<ForbiddenKeys<unknown>>();
// @ts-expect-error a misspelt view
expectTypeOf<ForbiddenKeys<PersonModel, { view: 'craete' }>>();
// @ts-expect-error a misspelt audience
expectTypeOf<ForbiddenKeys<PersonModel, { as: 'slef' }>>();
// @ts-expect-error an option of the checks for leaks
expectTypeOf<ForbiddenKeys<PersonModel, { allow: 'hash' }>>();

({ mail: true, hash: true }) satisfies Record<ForbiddenKeys<PersonModel>, true>;
// @ts-expect-error a secret is missing from the mask
({ hash: true }) satisfies Record<ForbiddenKeys<PersonModel>, true>;
// @ts-expect-error a secret is switched off
({ mail: false, hash: true }) satisfies Record<ForbiddenKeys<PersonModel>, true>;
// @ts-expect-error the mask drops a field of the view
({ mail: true, hash: true, name: true }) satisfies Record<ForbiddenKeys<PersonModel>, true>;

// Generic code can pass its model and options through.
type Mask<M extends ModelOf, Options extends ForbiddenKeysOptions = {}> = Record<ForbiddenKeys<M, Options>, true>;
expectTypeOf<Mask<PersonModel, { as: 'self' }>>().toEqualTypeOf<{ hash: true }>();
type Hidden<T extends { pin: string }> = ForbiddenKeys<Model<T, { pin: 'hidden' }>>;
expectTypeOf<Hidden<{ pin: string; n: 1 }>>().toEqualTypeOf<'pin'>();
