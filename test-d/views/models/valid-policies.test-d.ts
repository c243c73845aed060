import { expectTypeOf } from 'expect-type';
import type { GetView, Model, ModelPolicies } from '../../../src/index.js';

type User = { id: number; hash: string };
type Shown<T, Policies extends ModelPolicies<T, Policies>> = GetView<Model<T, Policies>>;

// With its second argument, the constraint checks a wrapper's callers as `Model` does.
expectTypeOf<Shown<User, { hash: 'hidden' }>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Shown<User, {}>>().toEqualTypeOf<User>();
expectTypeOf<Shown<User | { key: 1; at: 2 }, { hash: 'hidden'; key: 'hidden' }>>().toEqualTypeOf<
  { id: number } | { at: 2 }
>();
// @ts-expect-error a misspelt field beside a right one
expectTypeOf<Shown<User, { id: 'readOnly'; hsah: 'hidden' }>>();
// @ts-expect-error a misspelt policy
expectTypeOf<Shown<User, { hash: 'hiden' }>>();
// @ts-expect-error a misspelt mode beside a right one
expectTypeOf<Shown<User, { hash: { patch: 'forbidden'; gte: 'forbidden' } }>>();

// One wrapper passes its table to another, whether or not it checks the table itself.
type Listed<T, Policies extends ModelPolicies<T, Policies>> = Shown<T, Policies>[];
type Unchecked<T, Policies extends ModelPolicies<T>> = Shown<T, Policies>;
expectTypeOf<Listed<User, { hash: 'hidden' }>>().toEqualTypeOf<{ id: number }[]>();
expectTypeOf<Unchecked<User, { hash: 'hidden' }>>().toEqualTypeOf<{ id: number }>();

// A function infers the table, and checks it.
declare function define<const Policies extends ModelPolicies<User, Policies>>(policies: Policies): Policies;
expectTypeOf(define({ hash: 'hidden' })).toEqualTypeOf<{ readonly hash: 'hidden' }>();
// @ts-expect-error a misspelt field beside a right one
define({ id: 'readOnly', hsah: 'hidden' });

// A model of `any` may be linked to any field.
type ToAnything = Model<{ to: { other: 1 } }, { to: { model: Model<any> } }>;
expectTypeOf<GetView<ToAnything>>().toEqualTypeOf<{ to: { other: 1 } }>();
