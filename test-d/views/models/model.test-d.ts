import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, Model, ModelOf, ModelPolicies, ModelSettings } from '../../../src/index.js';
import type { User } from '../../fixtures.js';
import type { Account, AccountGet, AccountModel, MethodModel } from '../models.js';

// @ts-expect-error no such field
expectTypeOf<Model<Account, { pasword: 'writeOnly' }>>();
// @ts-expect-error no such field beside a right one
expectTypeOf<Model<Account, { id: 'readOnly'; pasword: 'writeOnly' }>>();
// @ts-expect-error no such shorthand
expectTypeOf<Model<Account, { id: 'readonly' }>>();
// @ts-expect-error no such mode
expectTypeOf<Model<Account, { id: { get: 'required'; craete: 'forbidden' } }>>();
// @ts-expect-error no such policy
expectTypeOf<Model<Account, { id: { get: 'requird' } }>>();
// @ts-expect-error a policy of another mode
expectTypeOf<Model<Account, { id: { get: 'patch' } }>>();
// @ts-expect-error no such access
expectTypeOf<Model<Account, { id: { access: 'secret' } }>>();
// @ts-expect-error a link to a plain type
expectTypeOf<Model<{ by: Account }, { by: { model: Account } }>>();
// @ts-expect-error a link to a model of another type
expectTypeOf<Model<{ by: User }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link to a type that only shares an id
expectTypeOf<Model<{ by: { id: number; title: string } }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link to a type whose id is of another kind
expectTypeOf<Model<{ by: { id: string } }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link to a type that merely holds the model's
expectTypeOf<Model<{ by: { slug: string; owner: Account } }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link on a leaf
expectTypeOf<Model<{ by: Date | null }, { by: { model: AccountModel } }>>();
// @ts-expect-error a union of links that misses a member
expectTypeOf<Model<{ by: Account | { slug: 1 } }, { by: { model: AccountModel | MethodModel } }>>();
// @ts-expect-error a model in place of a link
expectTypeOf<Model<{ by: Account }, { by: AccountModel }>>();
// @ts-expect-error a model of a model
expectTypeOf<Model<AccountModel, {}>>();
// @ts-expect-error two tables that collapse
expectTypeOf<Model<Account, { id: 'readOnly' } & { id: 'hidden' }>>();
// @ts-expect-error two policies that collapse
expectTypeOf<Model<Account, { id: { get: 'optional' } } & { id: { get: 'forbidden' } }>>();
// @ts-expect-error two settings that collapse
expectTypeOf<Model<Account, {}, { strict: true } & { strict: false }>>();
// @ts-expect-error readers are names
expectTypeOf<Model<Account, { bio: { readers: ['self'] } }>>();
// @ts-expect-error and not any string
expectTypeOf<Model<Account, { bio: { writers: string } }>>();
// @ts-expect-error a shape is no setting
expectTypeOf<Model<Account, {}, { base: { seal: true; of: Account } }>>();
// @ts-expect-error a link to items of another type
expectTypeOf<Model<{ by: User[] }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link on a primitive
expectTypeOf<Model<{ by: string }, { by: { model: AccountModel } }>>();
// @ts-expect-error a link that fits one member only
expectTypeOf<Model<{ by: Account | User }, { by: { model: MethodModel } }>>();
// @ts-expect-error no such setting
expectTypeOf<Model<Account, {}, { base: { omit: 'id' }; default: { omit: 'id' } }>>();
// @ts-expect-error no such option in a setting
expectTypeOf<Model<Account, {}, { defaults: { seal: true; omitt: 'id' } }>>();
// @ts-expect-error no such field in a setting
expectTypeOf<Model<Account, {}, { base: { omit: 'di' } }>>();
// @ts-expect-error both lists in a setting
expectTypeOf<Model<Account, {}, { base: { omit: 'id'; fields: 'name' } }>>();

// A model may be generic in its type, its links, its policies and its settings.
type Entity<T extends { id: number }> = Model<T, { id: 'readOnly' }>;
expectTypeOf<CreateView<Entity<{ id: number; a: 1 }>>>().toEqualTypeOf<{ a: 1 }>();
type Box<T> = Model<{ value: T; secret: 1 }, { secret: 'writeOnly' }>;
expectTypeOf<GetView<Box<Date>>>().toEqualTypeOf<{ value: Date }>();
export const open = <T>(box: GetView<Box<T>>): T => box.value;
type Page<T, Item extends ModelOf<T>> = Model<{ items: T[] }, { items: { model: Item } }>;
expectTypeOf<GetView<Page<Account, AccountModel>>>().toEqualTypeOf<{ items: AccountGet[] }>();
type Boxes<T> = Model<{ all: { value: T; secret: 1 }[] }, { all: { model: Box<T> } }>;
expectTypeOf<GetView<Boxes<2>>>().toEqualTypeOf<{ all: { value: 2 }[] }>();
type Configured<T, Policies extends ModelPolicies<T>, Settings extends ModelSettings<T>> = Model<T, Policies, Settings>;
expectTypeOf<GetView<Configured<Account, { password: 'writeOnly' }, { base: { omit: 'bio' } }>>>().toEqualTypeOf<{
  readonly id: number;
  name: string;
}>();

// A link reaches into a list that holds itself.
type Nest = Account | Nest[];
expectTypeOf<
  Extract<GetView<Model<{ all: Nest }, { all: { model: AccountModel } }>>['all'], { name: string }>
>().toEqualTypeOf<AccountGet>();
