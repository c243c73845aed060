/*
 * The one classification behind every recursive type, and the rule for a field. `top.ts` has the rule for the top.
 *
 * 1. A primitive, a registered leaf and a listed leaf are leaves.
 * 2. The public members of any other object give it a form, as `form-of.ts` says.
 * 3. An object of the form `'fields'` is data, unless it has private members.
 *
 * It looks at keys before values. That is cheap, and it gives an answer while the type of a field is still unknown,
 * because it is a type parameter or is being derived from the object itself.
 */

import type { AlwaysLeaf } from './always-leaf.js';
import type { FormOf } from './form-of.js';
import type { DataLiteral, PlainLiteral, TypeLiteral } from './literals.js';
import type { RequiresPrivateMembers } from './private-members.js';

/**
 * The kind of `T`. `Leaf` is what a `leaves` option lists.
 *
 * - `'data'`: an object whose fields are entered.
 * - `'container'`: an array, tuple, map, set or promise, whose items are entered.
 * - `'leaf'`: anything else, which stays itself.
 */
export type KindOf<T, Leaf = never> = T extends AlwaysLeaf | Leaf
  ? 'leaf'
  : T extends DataLiteral
    ? 'data'
    : FormOf<T> extends 'fields'
      ? T extends TypeLiteral
        ? 'data'
        : KindByPrivateMembers<T>
      : KindOfForm[FormOf<T>];

/** Whether the kind of `T` is `'container'`. Unlike `KindOf`, it reads no field. */
export type IsContainer<T, Leaf = never> = T extends AlwaysLeaf | Leaf | PlainLiteral
  ? false
  : FormOf<T> extends 'container'
    ? true
    : false;

/** A type that takes `{}` requires no private member. */
type KindByPrivateMembers<T> = {} extends T ? 'data' : RequiresPrivateMembers<T> extends true ? 'leaf' : 'data';

export interface KindOfForm {
  fields: 'data';
  container: 'container';
  scalar: 'leaf';
  instance: 'leaf';
  opaque: 'leaf';
}
