import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { CreateView, FieldPatch, GetView, Jsonify, Model, PatchView, View } from '../../../src/index.js';
import { some } from '../../fixtures.js';
import type { Login, Person, PersonModel } from '../../secrets/models.js';

interface Item {
  readonly id: number;
  price: Decimal;
  sold?: Date;
}
type ItemModel = Model<Item, { id: 'readOnly'; price: { input: string; output: number }; sold: { input: string } }>;
type Shown = { readonly id: number; price: number; sold?: Date };
type Given = { price: string; sold?: string };

// Each view takes the type of its direction, and keeps the modifiers.
expectTypeOf<GetView<ItemModel>>().toEqualTypeOf<Shown>();
expectTypeOf<CreateView<ItemModel>>().toEqualTypeOf<Given>();
expectTypeOf<PatchView<ItemModel>>().toEqualTypeOf<{ price?: string; sold?: string }>();
expectTypeOf<PatchView<ItemModel, { explicit: true; nullClears: true }>>().toEqualTypeOf<{
  price: FieldPatch<string>;
  sold: FieldPatch<string | null>;
}>();
expectTypeOf<Jsonify<GetView<ItemModel>>>().toEqualTypeOf<{ readonly id: number; price: number; sold?: string }>();

// A free-form view has a direction only through its preset.
expectTypeOf<View<ItemModel>>().toEqualTypeOf<Item>();
expectTypeOf<View<ItemModel, { preset: 'read' }>>().toEqualTypeOf<Shown>();
expectTypeOf<View<ItemModel, { preset: 'write' }>>().toEqualTypeOf<Given>();

// The type replaces the whole of the declared one, and combines with the other keys.
type One<Value, Policy extends {}> = Model<{ a: Value }, { a: Policy }>;
expectTypeOf<GetView<One<Date | null, { output: string }>>>().toEqualTypeOf<{ a: string }>();
expectTypeOf<GetView<One<Date | null, { output: string | null }>>>().toEqualTypeOf<{ a: string | null }>();
expectTypeOf<GetView<One<Date, { output: string | undefined }>>>().toEqualTypeOf<{ a: string | undefined }>();
expectTypeOf<GetView<One<any, { output: 1 }>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<GetView<One<unknown, { output: 1 }>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<CreateView<One<1, { input: unknown }>>>().toEqualTypeOf<{ a: unknown }>();
expectTypeOf<CreateView<One<1, { input: any }>>>().toEqualTypeOf<{ a: any }>();
expectTypeOf<CreateView<One<1, { input: 2; create: 'optional' }>>>().toEqualTypeOf<{ a?: 2 }>();
expectTypeOf<PatchView<One<1, { input: 2; patch: 'optional' }>>>().toEqualTypeOf<{ a?: 2 | null }>();
expectTypeOf<CreateView<Model<{ a?: 1 }, { a: { input: 2; create: 'required' } }>>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<GetView<One<1, { output: 2; readers: 'self' }>, { seal: true }>>().toEqualTypeOf<{ a?: never }>();
// @ts-expect-error never would be a field that no value can have
expectTypeOf<Model<Item, { id: { input: never } }>>();
// @ts-expect-error a misspelt key
expectTypeOf<Model<Item, { id: { ouput: string } }>>();

// It holds in each member of a union, and beside an index signature.
type Cost = { kind: 'fixed'; sum: Decimal } | { kind: 'free' };
expectTypeOf<GetView<Model<Cost, { sum: { output: string } }>>>().toEqualTypeOf<
  { kind: 'fixed'; sum: string } | { kind: 'free' }
>();
expectTypeOf<GetView<Model<{ [key: string]: unknown; at: Date }, { at: { output: string } }>>>().toEqualTypeOf<{
  [key: string]: unknown;
  at: string;
}>();

// It holds through links and listed models. The items of a patched list are create views.
type CartModel = Model<{ top: Item | null; all: Item[] }, { top: { model: ItemModel }; all: { model: ItemModel } }>;
expectTypeOf<GetView<CartModel>>().toEqualTypeOf<{ top: Shown | null; all: Shown[] }>();
expectTypeOf<PatchView<CartModel>>().toEqualTypeOf<{ top?: { price?: string; sold?: string } | null; all?: Given[] }>();
expectTypeOf<GetView<{ page: { rows: Item[] } }, { models: ItemModel }>>().toEqualTypeOf<{ page: { rows: Shown[] } }>();

// In another shape, the null of a left join stays.
expectTypeOf<GetView<ItemModel, { of: { price: Decimal; n: 1 }[] }>>().toEqualTypeOf<{ price: number; n: 1 }[]>();
expectTypeOf<GetView<ItemModel, { of: { price: Decimal | null } }>>().toEqualTypeOf<{ price: number | null }>();

// Under a seal, the stored value does not pass.
// @ts-expect-error the price is still a decimal
some<Item>() satisfies GetView<ItemModel, { seal: true }>;
expectTypeOf<CreateView<ItemModel, { seal: true }>>().toEqualTypeOf<{
  readonly id?: never;
  price: string;
  sold?: string;
}>();

// The new type takes the view in its turn, so it brings no secret back.
type Card = { id: number; name: string; role: 'user' | 'mod' };
type PostModel = Model<{ by: Person }, { by: { model: PersonModel; input: number; output: Login } }>;
expectTypeOf<CreateView<PostModel>>().toEqualTypeOf<{ by: number }>();
expectTypeOf<GetView<PostModel>>().toEqualTypeOf<{ by: { id: number } }>();
expectTypeOf<GetView<One<number, { output: PersonModel }>>>().toEqualTypeOf<{ a: Card }>();
expectTypeOf<GetView<One<number, { output: Person }>, { models: PersonModel }>>().toEqualTypeOf<{ a: Card }>();

// An inherited type stays until the same key replaces it.
type Child<Policies extends {}> = Model<Item, Policies, { extends: ItemModel }>;
expectTypeOf<GetView<Child<{}>>>().toEqualTypeOf<Shown>();
expectTypeOf<GetView<Child<{ price: 'readOnly' }>>>().toEqualTypeOf<Shown>();
expectTypeOf<GetView<Child<{ price: { output: 0 } }>>['price']>().toEqualTypeOf<0>();
expectTypeOf<CreateView<Child<{ price: { output: 0 } }>>>().toEqualTypeOf<Given>();

// A policy that only gives a type leaves the inherited access as it was.
expectTypeOf<CreateView<Child<{ id: { output: string } }>>>().toEqualTypeOf<Given>();
expectTypeOf<GetView<Child<{ id: { output: string } }>>['id']>().toEqualTypeOf<string>();
type Typed = Model<Person, { hash: { input: 1 }; mail: { output: 2 } }, { extends: PersonModel }>;
expectTypeOf<GetView<Typed>>().toEqualTypeOf<Card>();
expectTypeOf<keyof CreateView<Typed>>().toEqualTypeOf<'name' | 'mail'>();

// A model may be recursive, or generic.
interface Folder {
  size: bigint;
  parts: Folder[];
}
type FolderModel = Model<Folder, { size: { output: string }; parts: { model: FolderModel } }>;
expectTypeOf<GetView<FolderModel>['parts'][number]['parts'][number]['size']>().toEqualTypeOf<string>();
type Dated<T extends { at: Date }, Wire> = GetView<Model<T, { at: { output: Wire } }>>;
expectTypeOf<Dated<{ at: Date; n: 1 }, number>>().toEqualTypeOf<{ at: number; n: 1 }>();
