import { expectTypeOf } from 'expect-type';
import type { CreateView, CreateViewOptions, GetView, Model } from '../../src/index.js';
import type { AccountCreate, AccountModel, MethodModel } from './models.js';

// A create view drops or seals what a client may not send, and takes only its own options.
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

// With `nullOptional`, a field that takes null may be left out.
type Profile = { readonly name: string; readonly bio: string | null; site?: string | null; age: number | undefined };
type Insert = { readonly name: string; readonly bio?: string | null; site?: string | null; age: number | undefined };
type NullOptional = { nullOptional: true };
expectTypeOf<CreateView<Profile, NullOptional>>().toEqualTypeOf<Insert>();
expectTypeOf<CreateView<Profile, { nullOptional: false }>>().toEqualTypeOf<Profile>();
expectTypeOf<CreateView<{ a: 1 | null } | { b: 2 }, NullOptional>>().toEqualTypeOf<{ a?: 1 | null } | { b: 2 }>();
expectTypeOf<CreateView<{ a: any; b: unknown; c: never; d: null }, NullOptional>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
  d?: null;
}>();
expectTypeOf<CreateView<{ [key: `x${string}`]: 1 | null; a: 1 | null }, NullOptional>>().toEqualTypeOf<{
  [key: `x${string}`]: 1 | null;
  a?: 1 | null;
}>();

// Policies still hold beside it, and it goes by the type of the `input`.
type Ruled = Model<
  { a: 1 | null; b: 1 | null; c: 1 | null; d: 1 },
  { a: { create: 'required' }; b: 'readOnly'; c: { input: 2 }; d: { input: 2 | null } }
>;
expectTypeOf<CreateView<Ruled, NullOptional>>().toEqualTypeOf<{ a: 1 | null; c: 2; d?: 2 | null }>();
expectTypeOf<CreateView<Ruled, NullOptional & { seal: true }>>().toEqualTypeOf<{
  a: 1 | null;
  b?: never;
  c: 2;
  d?: 2 | null;
}>();

// It reaches linked and listed models, through cycles and other shapes, but no plain data inside a field.
type Team = { lead: Profile; all: Profile[]; meta: { note: string | null } };
type TeamModel = Model<Team, { lead: { model: Model<Profile> }; all: { model: Model<Profile> } }>;
type TeamInsert = { lead: Insert; all: Insert[]; meta: { note: string | null } };
expectTypeOf<CreateView<TeamModel, NullOptional>>().toEqualTypeOf<TeamInsert>();
expectTypeOf<CreateView<Team, NullOptional & { models: Model<Profile> }>>().toEqualTypeOf<TeamInsert>();
expectTypeOf<CreateView<TeamModel, NullOptional & { of: { lead: Profile; n: 1 } }>>().toEqualTypeOf<{
  lead: Insert;
  n: 1;
}>();
type Chain = { next: Chain | null };
type ChainModel = Model<Chain, { next: { model: ChainModel } }>;
({ next: { next: {} } }) satisfies CreateView<ChainModel, NullOptional>;

// A model's settings may give it, and the other views ignore it there.
type Lenient = Model<Profile, {}, { defaults: NullOptional }>;
expectTypeOf<CreateView<Lenient>>().toEqualTypeOf<Insert>();
expectTypeOf<CreateView<Lenient, { nullOptional: false }>>().toEqualTypeOf<Profile>();
expectTypeOf<CreateView<Model<Profile, {}, { extends: Lenient }>>>().toEqualTypeOf<Insert>();
expectTypeOf<GetView<Lenient>>().toEqualTypeOf<Profile>();
// @ts-expect-error only a create view has the option
expectTypeOf<GetView<Profile, NullOptional>>();

// `nullOptional` passes through a generic wrapper.
type Body<Source, Options extends CreateViewOptions<Source>> = CreateView<Source, Options>;
expectTypeOf<Body<Profile, NullOptional>>().toEqualTypeOf<Insert>();
