/*
 * The one classification behind every recursive type. It has one rule for a field, and one for the top.
 *
 * 1. A primitive, a registered leaf and a listed leaf are leaves.
 * 2. The public members of any other object give it a form, as `form-of.ts` says.
 * 3. An object of the form `'fields'` is data, unless it has private members.
 *
 * It looks at keys before values. That is cheap, and it gives an answer while the type of a field is still unknown,
 * because it is a type parameter or is being derived from the object itself.
 */

import type { Anything, NonObject } from '../basics/primitive.js';
import type { DataLiteral, FormOf, PlainLiteral, TypeLiteral } from './form-of.js';
import type { Leaves } from './leaves.js';
import type { RequiresPrivateMembers } from './private-members.js';

/**
 * The kind of `T`. `Leaf` is what a `leaves` option lists.
 *
 * - `'data'`: an object whose fields are entered.
 * - `'container'`: an array, tuple, map, set or promise, whose items are entered.
 * - `'leaf'`: anything else, which stays itself.
 */
export type KindToWalk<T, Leaf = never> = T extends AlwaysLeaf | Leaf
  ? 'leaf'
  : T extends DataLiteral
    ? 'data'
    : FormOf<T> extends 'fields'
      ? T extends TypeLiteral
        ? 'data'
        : KindByPrivateMembers<T>
      : KindOfForm[FormOf<T>];

/** Whether the kind of `T` is `'container'`. Unlike `KindToWalk`, it reads no field. */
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

/** The build adds the leaves that a program registers in its other module format. */
export type RegisteredLeaf = Leaves[keyof Leaves];

/** The types that are leaves whatever their keys are. They are one union, so that registered leaves add no test. */
export type AlwaysLeaf = NonObject | RegisteredLeaf;

/*
 * The rule for the top: the object that a type is given is entered even if its class has private members, since it was
 * asked for by name. In a field, such an object is a leaf.
 *
 * The deep types, the merge patches and `SchemaOf` go by the rule for a field at the top too, so that a field of their
 * result is their result for that field. `docs/kinds.md` shows every such difference, and a test holds it to the types.
 */

/**
 * Whether the fields of `T` are entered at the top. An area that enters more than the form `'fields'` names the
 * `Forms`.
 */
export type IsEnteredAtTop<T, Leaf = never, Forms = never> = T extends AlwaysLeaf | Leaf
  ? false
  : FormOf<T> extends 'fields' | Forms
    ? true
    : false;

/** Whether a patch of `T` has fields. A patch is spread over its target, which works on nearly any object. */
export type IsPatchable<T> = Anything extends T
  ? false
  : T extends NonObject | Function | Iterable<unknown> | Date
    ? false
    : true;

/** Whether a deep merge takes these `Changes` whole. It spreads any other object. */
export type ReplacesWholeAtTop<Changes> =
  FormOf<Changes> extends 'container' | 'scalar' ? true : Changes extends Function ? true : false;
