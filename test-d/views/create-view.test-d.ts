import { expectTypeOf } from 'expect-type';
import type { CreateView, Model } from '../../src/index.js';
import type { AccountCreate, AccountModel, MethodModel } from './models.js';

expectTypeOf<CreateView<AccountModel>>().toEqualTypeOf<AccountCreate>();
expectTypeOf<
  CreateView<
    Model<{ a?: 1; b: 2; c: 3 }, { a: { create: 'required' }; b: { create: 'optional' }; c: { access: 'readOnly' } }>
  >
>().toEqualTypeOf<{ a: 1; b?: 2 }>();
expectTypeOf<CreateView<MethodModel>>().toEqualTypeOf<{ via: 'card'; cvc: string } | { via: 'bank'; iban: string }>();
expectTypeOf<CreateView<AccountModel, { fields: 'id' | 'name' }>>().toEqualTypeOf<{ name: string }>();
expectTypeOf<CreateView<AccountModel, { seal: true }>>().toEqualTypeOf<{
  readonly id?: never;
  name: string;
  bio?: string;
  password: string;
}>();
expectTypeOf<CreateView<any>>().toEqualTypeOf<any>();
expectTypeOf<CreateView<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<CreateView<never>>().toEqualTypeOf<never>();
// @ts-expect-error an option of another view
expectTypeOf<CreateView<AccountModel, { nullClears: true }>>();
