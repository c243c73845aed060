import { expectTypeOf } from 'expect-type';
import type { GetView, Model } from '../../src/index.js';
import { type Assignable, type Bag, type Leaves, type Mixed, type Same, token } from '../fixtures.js';
import type { Account, AccountGet, AccountModel, MethodModel } from './models.js';

// A get view drops what may not be read, and takes only its own options.
expectTypeOf<GetView<AccountModel>>().toEqualTypeOf<AccountGet>();
expectTypeOf<GetView<Account>>().toEqualTypeOf<Account>();
expectTypeOf<
  GetView<
    Model<
      { readonly a?: 1 | null; readonly b: 2; c: 3 },
      { a: { get: 'required' }; b: { get: 'optional' }; c: { get: 'forbidden' } }
    >
  >
>().toEqualTypeOf<{ readonly a: 1 | null; readonly b?: 2 }>();
expectTypeOf<GetView<Model<{ a: 1 }, { a: { access: 'writeOnly'; get: 'optional' } }>>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<GetView<Model<Mixed, { 2: 'writeOnly'; [token]: { get: 'optional' } }>>>().toEqualTypeOf<{
  text: 1;
  [token]?: 3;
}>();
expectTypeOf<GetView<Model<Bag, { size: 'writeOnly' }>>>().toEqualTypeOf<{
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<GetView<Model<Bag, { etag: { get: 'required' } }>>>().toEqualTypeOf<{
  size: number;
  readonly etag: string;
  [key: string]: unknown;
}>();
expectTypeOf<GetView<Model<Leaves>>>().toEqualTypeOf<Leaves>();
expectTypeOf<GetView<MethodModel>>().toEqualTypeOf<
  { via: 'card'; id: number } | { via: 'bank'; id: number; iban: string }
>();
expectTypeOf<GetView<Model<Account | null, { password: 'writeOnly' }>>>().toEqualTypeOf<AccountGet | null>();
expectTypeOf<GetView<AccountModel, { fields: 'name' | 'password' }>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<GetView<AccountModel, { omit: 'id' }>>().toEqualTypeOf<{ name: string; bio?: string }>();
expectTypeOf<GetView<AccountModel, { fields: 'id'; seal: true }>>().toEqualTypeOf<{
  readonly id: number;
  name?: never;
  bio?: never;
  password?: never;
}>();
expectTypeOf<GetView<AccountModel, { seal: false }>>().toEqualTypeOf<AccountGet>();
expectTypeOf<Assignable<Account, GetView<AccountModel, { seal: true }>>>().toEqualTypeOf<false>();
expectTypeOf<GetView<any>>().toEqualTypeOf<any>();
expectTypeOf<GetView<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<GetView<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such field
expectTypeOf<GetView<AccountModel, { omit: 'nmae' }>>();
// @ts-expect-error both lists
expectTypeOf<GetView<AccountModel, { fields: 'id'; omit: 'name' }>>();
// @ts-expect-error an option of another view
expectTypeOf<GetView<AccountModel, { seal: true; preset: 'read' }>>();

// The model of a list is viewed as a list.
expectTypeOf<Same<GetView<Model<{ a: 1 }[]>, { seal: true }>, { a: 1 }[]>>().toEqualTypeOf<true>();

// Under `of`, a list may name the model's fields beside the shape's.
expectTypeOf<GetView<AccountModel, { of: { name: string; count: 1 }; omit: 'bio' | 'count' }>>().toEqualTypeOf<{
  name: string;
}>();

// Under `of`, only a field that the model lacks is searched for its secrets.
type Locker = { pin: string; label: { pin: string } };
expectTypeOf<
  GetView<Model<Locker, { pin: 'hidden' }>, { of: { label: { pin: string }; extra: { pin: string; at: 1 } } }>
>().toEqualTypeOf<{ label: { pin: string }; extra: { at: 1 } }>();
