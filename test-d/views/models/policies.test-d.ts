import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, Model, ModelPolicies, PatchView, View } from '../../../src/index.js';
import type { ValidPolicies } from '../../../src/views/models/valid-policies.js';
import type { Assignable, Bag } from '../../fixtures.js';
import type { Account, AccountModel, NoFields, Post, PostModel } from '../models.js';

// Each shorthand holds in each view, and a mode that is written out wins over `access`.
type Row = { a: 1; b: 2; c: 3; d: 4 };
type Words = Model<
  Row,
  { a: 'hidden'; b: 'readWrite'; c: { access: 'hidden'; create: 'optional' }; d: { access: 'readWrite' } }
>;
expectTypeOf<GetView<Words>>().toEqualTypeOf<{ b: 2; d: 4 }>();
expectTypeOf<CreateView<Words>>().toEqualTypeOf<{ b: 2; c?: 3; d: 4 }>();
expectTypeOf<PatchView<Words>>().toEqualTypeOf<{ b?: 2; d?: 4 }>();
expectTypeOf<View<Words, { preset: 'write' }>>().toEqualTypeOf<{ b: 2; c: 3; d: 4 }>();

// Where a table leaves room for doubt, the field goes, with the short cut for plain models and without it.
type Both<Policies extends ModelPolicies<Row>> =
  GetView<Model<Row, Policies>> | GetView<Model<Row, Policies>, { seal: false }>;
expectTypeOf<keyof Both<{ a: 'hidden' } | { b: 'hidden' }>>().toEqualTypeOf<'c' | 'd'>();
expectTypeOf<
  Assignable<Both<{ a: 'hidden' } | { b: 'hidden' }>, { a?: never; b?: never; c: 3 }>
>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<Both<{ a: 'hidden' | 'readWrite'; b?: 'hidden' }>, { a?: never; b?: never; c: 3 }>
>().toEqualTypeOf<true>();
expectTypeOf<Both<{ a: 'hidden' } & { a: 'readOnly' }>>().toEqualTypeOf<NoFields>();
expectTypeOf<
  Assignable<Both<{ a: { get: 'optional' } } & { a: { get: 'required' } }>, { a?: never; c: 3 }>
>().toEqualTypeOf<true>();
expectTypeOf<GetView<Model<Row, { a: 'hidden' } & { b: 'writeOnly' }>>>().toEqualTypeOf<{ c: 3; d: 4 }>();

// Audiences.
interface Member {
  nick: string;
  mail: string;
  role: string;
  notes: string;
}
type MemberModel = Model<
  Member,
  { mail: { readers: 'self' | 'staff' }; role: { writers: 'staff' }; notes: { readers: 'staff'; access: 'readOnly' } }
>;
expectTypeOf<keyof GetView<MemberModel, { as: 'guest' }>>().toEqualTypeOf<'nick' | 'role'>();
expectTypeOf<keyof GetView<MemberModel, { as: 'guest' | 'staff' }>>().toEqualTypeOf<'nick' | 'role'>();
expectTypeOf<keyof GetView<MemberModel, { as: string }>>().toEqualTypeOf<'nick' | 'role'>();
// @ts-expect-error an audience that could be anyone
expectTypeOf<GetView<MemberModel, { as: any }>>();
expectTypeOf<keyof GetView<MemberModel, { as: never }>>().toEqualTypeOf<'nick' | 'role'>();
expectTypeOf<keyof GetView<MemberModel, { as?: 'staff' }>>().toEqualTypeOf<'nick' | 'role'>();
expectTypeOf<keyof CreateView<MemberModel>>().toEqualTypeOf<'nick' | 'mail'>();
expectTypeOf<keyof PatchView<MemberModel, { as: 'staff' }>>().toEqualTypeOf<'nick' | 'mail' | 'role'>();
expectTypeOf<keyof View<MemberModel, { preset: 'read' }>>().toEqualTypeOf<'nick' | 'role'>();
expectTypeOf<keyof View<MemberModel, { preset: 'read'; as: 'self' }>>().toEqualTypeOf<'nick' | 'mail' | 'role'>();
expectTypeOf<keyof View<MemberModel, { preset: 'write'; as: 'self' }>>().toEqualTypeOf<'nick' | 'mail'>();
expectTypeOf<keyof View<MemberModel, { as: 'self' }>>().toEqualTypeOf<'nick' | 'mail' | 'role'>();
expectTypeOf<GetView<MemberModel, { as: 'self'; seal: true }>>().toEqualTypeOf<{
  nick: string;
  mail: string;
  role: string;
  notes?: never;
}>();
expectTypeOf<keyof NonNullable<PatchView<{ all: MemberModel[] }, { as: 'staff' }>['all']>[0]>().toEqualTypeOf<
  'nick' | 'mail' | 'role'
>();
expectTypeOf<keyof GetView<{ by: Member }, { models: MemberModel; as: 'staff' }>['by']>().toEqualTypeOf<keyof Member>();
type ForStaff = Model<Member, {}, { extends: MemberModel; defaults: { as: 'staff' } }>;
expectTypeOf<keyof GetView<ForStaff>>().toEqualTypeOf<keyof Member>();
expectTypeOf<keyof GetView<ForStaff, { as: 'guest' }>>().toEqualTypeOf<'nick' | 'role'>();
type For<Audience extends string> = keyof GetView<MemberModel, { as: Audience }>;
expectTypeOf<For<'self'>>().toEqualTypeOf<'nick' | 'mail' | 'role'>();
// @ts-expect-error a letter short of an audience
expectTypeOf<GetView<MemberModel, { as: 'staf' }>>();
// @ts-expect-error two letters swapped, in a linked model's audience
expectTypeOf<GetView<Model<{ by: Member }, { by: { model: MemberModel } }>[], { as: 'slef' }>>();
export type Numbered = GetView<Model<Row, { a: { readers: 'tier1' } }>, { as: 'tier2' }>;

// Strict models.
type Strict = Model<{ a: 1; b: 2 }, { a: 'readWrite'; b: 'hidden' }, { strict: true }>;
expectTypeOf<GetView<Strict, { of: Row; seal: true }>>().toEqualTypeOf<{ a: 1; b?: never; c?: never; d?: never }>();
expectTypeOf<GetView<Strict, { of: { c: 3 } }>>().toEqualTypeOf<NoFields>();
expectTypeOf<GetView<Strict, { of: Row; fields: 'a' | 'c' }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<GetView<{ row: Row }, { models: Strict }>>().toEqualTypeOf<{ row: { a: 1 } }>();
expectTypeOf<GetView<Model<Bag, { size: 'readOnly'; etag: 'hidden' }, { strict: true }>>>().toEqualTypeOf<{
  size: number;
}>();
type StrictOf<T extends { a: 1 }> = Model<T, { a: 'readOnly' }, { strict: true }>;
expectTypeOf<GetView<StrictOf<Row>>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<GetView<Model<Row, {}, { strict: false }>>>().toEqualTypeOf<Row>();
// @ts-expect-error an optional field needs a policy too
expectTypeOf<Model<{ a: 1; b?: 2 }, { a: 'readWrite' }, { strict: true }>>();
// @ts-expect-error and so does a field of one case
expectTypeOf<Model<{ a: 1 } | { a: 2; b: 2 }, { a: 'readWrite' }, { strict: true }>>();

// `extends`.
type Admin = Model<Account & { token: 1 }, { token: 'hidden' }, { extends: AccountModel; base: { omit: 'bio' } }>;
type Root = Model<
  Account & { token: 1 },
  { token: 'readOnly' },
  { extends: Admin; base: { omit: 'name'; seal: false } }
>;
expectTypeOf<GetView<Root>>().toEqualTypeOf<{ readonly id: number; token: 1 }>();
expectTypeOf<CreateView<Root>>().toEqualTypeOf<{ password: string }>();
type Frozen = Model<Post, { author: 'readOnly' }, { extends: PostModel }>;
expectTypeOf<GetView<Frozen>>().toEqualTypeOf<GetView<PostModel>>();
expectTypeOf<keyof CreateView<Frozen>>().toEqualTypeOf<'title' | 'draft'>();
// A model of type `any` may forbid any field, and its chain of parents must end.
expectTypeOf<GetView<Model<{ row: Row }, { row: { model: any } }>>['row']['a']>().toEqualTypeOf<undefined>();
type Listing = Model<Row, {}, { defaults: { fields: 'a'; seal: true } }>;
expectTypeOf<View<Model<Row, {}, { extends: Listing; defaults: { omit: 'a' } }>>>().toEqualTypeOf<{
  a?: never;
  b: 2;
  c: 3;
  d: 4;
}>();
expectTypeOf<GetView<Model<Row, { c: 'readOnly'; d: 'hidden' }, { extends: Strict }>>>().toEqualTypeOf<{
  a: 1;
  c: 3;
}>();
// @ts-expect-error strictness is inherited
expectTypeOf<Model<Row, { c: 'readOnly' }, { extends: Strict }>>();
// @ts-expect-error a type is no model
expectTypeOf<Model<Account, {}, { extends: Account }>>();
// @ts-expect-error a model of something else
expectTypeOf<Model<Row, {}, { extends: AccountModel }>>();
// @ts-expect-error one parent only
expectTypeOf<Model<Row, {}, { extends: Strict | Listing }>>();

// An audience with any digit in it is never taken for a typing error.
type Tiers = `tier${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`;
expectTypeOf<keyof GetView<Model<Row, { a: { readers: 'tier' } }>, { as: Tiers }>>().toEqualTypeOf<'b' | 'c' | 'd'>();

// The cure for a type of `never` depends on its direction.
expectTypeOf<
  ValidPolicies<Row, { a: { input: never } }>
>().toEqualTypeOf<"'input' cannot be never. To forbid the field write 'readOnly'">();
expectTypeOf<
  ValidPolicies<Row, { a: { output: never } }>
>().toEqualTypeOf<"'output' cannot be never. To forbid the field write 'writeOnly'">();
