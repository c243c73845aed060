import { expectTypeOf } from 'expect-type';
import type { GetView, Model, PatchView } from '../../../src/index.js';
import { type Assignable, some } from '../../fixtures.js';
import type { Account, AccountGet, AccountModel, NoFields, OrgModel, Post, PostModel } from '../models.js';

// A view with no field left takes an empty object, and nothing else.
type Pin = Model<{ pin: string }, { pin: 'hidden' }>;
expectTypeOf<GetView<Pin> | PatchView<Pin>>().toEqualTypeOf<NoFields>();
expectTypeOf<GetView<{ pin: string }, { omit: 'pin' }>>().toEqualTypeOf<NoFields>();
expectTypeOf<GetView<{}>>().toEqualTypeOf<{}>();
export const empty: GetView<{ inner: Pin }> = { inner: {} };
// @ts-expect-error not even from a variable
export const stored: GetView<{ inner: Pin }> = some<{ inner: { pin: string } }>();

// `seal` refuses whatever is dropped, by whichever way.
type Sealed<Source> = GetView<Source, { seal: true }>;
expectTypeOf<Assignable<Post, GetView<Post, { seal: true; models: AccountModel }>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<{ all: Account[] }, Sealed<{ all: AccountModel[] }>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<{ all: AccountGet[] }, Sealed<{ all: AccountModel[] }>>>().toEqualTypeOf<true>();
// A shape that lacks a secret may still be given a whole row.
expectTypeOf<GetView<PostModel, { of: { title: string }; seal: true }>>().toEqualTypeOf<{
  title: string;
  draft?: never;
}>();
// A value refused as one member of a union cannot pass as another.
type Label = Model<{ name: string; key: 1 }, { key: 'hidden' }>;
expectTypeOf<Assignable<Account, Sealed<AccountModel | Label>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<AccountGet, Sealed<AccountModel | Label>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Account, Sealed<AccountModel | { name: string }>>>().toEqualTypeOf<false>();
expectTypeOf<Sealed<AccountModel | OrgModel>>().toEqualTypeOf<Sealed<AccountModel> | Sealed<OrgModel>>();
// Every object has a `toString`, so sealing one leaves the view a value.
export const plain: GetView<{ a: 1; toString(): string }, { fields: 'a'; seal: true }> = { a: 1 };
