import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, Model, ModelSettings, PatchView, View } from '../../../src/index.js';
import type { Account, AccountCreate, AccountGet, AccountPatch } from '../models.js';

type With<Settings extends ModelSettings<Account>> = Model<
  Account,
  { id: 'readOnly'; password: 'writeOnly' },
  Settings
>;

// Defaults apply option by option.
expectTypeOf<
  View<With<{ defaults: { preset: 'read'; omit: 'bio' } }>, { fields: 'bio' | 'password' }>
>().toEqualTypeOf<{ bio?: string }>();
expectTypeOf<View<With<{ defaults: { preset: 'read'; omit: 'bio' } }>, { preset: 'write' }>>().toEqualTypeOf<{
  name: string;
  password: string;
}>();
expectTypeOf<View<With<{ defaults: { preset: 'read' } }>, { preset: 'none' }>>().toEqualTypeOf<Account>();
expectTypeOf<GetView<With<{ defaults: { seal: true } }>>>().toEqualTypeOf<{
  readonly id: number;
  name: string;
  bio?: string;
  password?: never;
}>();
expectTypeOf<GetView<With<{ defaults: { seal: true } }>, { seal: false }>>().toEqualTypeOf<AccountGet>();
expectTypeOf<PatchView<With<{ defaults: { nullClears: false } }>, { preset: 'write' }>>().toEqualTypeOf<AccountPatch>();

// A base cannot be undone.
expectTypeOf<View<With<{ base: { preset: 'read' } }>, { preset: 'none' }>>().toEqualTypeOf<AccountGet>();
expectTypeOf<View<With<{ base: { preset: 'read' } }>, { preset: 'write' }>>().toEqualTypeOf<{
  name: string;
  bio?: string;
}>();
expectTypeOf<GetView<With<{ base: { seal: true } }>, { seal: false }>['password']>().toEqualTypeOf<undefined>();
expectTypeOf<
  keyof GetView<With<{ base: { fields: 'id' | 'password' }; defaults: { fields: 'name' } }>>
>().toEqualTypeOf<'id' | 'name'>();
expectTypeOf<keyof View<With<{ base: { omit: 'bio' }; defaults: { omit: 'name' } }>>>().toEqualTypeOf<
  'id' | 'password'
>();

// A view ignores the options it does not have.
expectTypeOf<
  CreateView<With<{ defaults: { preset: 'read'; explicit: true; nullClears: true } }>>
>().toEqualTypeOf<AccountCreate>();
expectTypeOf<GetView<With<{ base: { preset: 'write'; explicit: true } }>>>().toEqualTypeOf<AccountGet>();
expectTypeOf<View<With<{ base: { explicit: true; nullClears: true } }>>>().toEqualTypeOf<Account>();
