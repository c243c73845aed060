/*
 * The rule for the top: the object that a type is given is entered even if its class has private members, since it was
 * asked for by name. In a field, such an object is a leaf.
 *
 * The deep types, the merge patches and `SchemaOf` go by the rule for a field at the top too, so that a field of their
 * result is their result for that field. `docs/kinds.md` shows every such difference, and a test holds it to the types.
 */

import type { Anything, Primitive } from '../basics/primitive.js';
import type { AlwaysLeaf } from './always-leaf.js';
import type { FormOf } from './form-of.js';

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
  : T extends Primitive | Function | Iterable<unknown> | Date
    ? false
    : true;

/** Whether a deep merge takes these `Changes` whole. It spreads any other object. */
export type ReplacesWholeAtTop<Changes> =
  FormOf<Changes> extends 'container' | 'scalar' ? true : Changes extends Function ? true : false;
