/*
 * Which objects a path goes into. Inside a type these are the data objects. At its root a class is entered too, since
 * it was asked for by name, and so is a platform object unless something with plain fields stands beside it.
 */

import type { AlwaysLeaf } from '../core/kinds/always-leaf.js';
import type { FormOf } from '../core/kinds/form-of.js';
import type { KindInField, PlainLiteral } from '../core/kinds/kind-of.js';
import type { WithoutLists } from './segments.js';

/** The objects and lists of `T` at which a path may go on. `Root` is the whole type at its root, and `never` further in. */
export type Enterable<T, Root> = T extends AlwaysLeaf
  ? never
  : T extends PlainLiteral | readonly unknown[]
    ? T
    : IsEnteredByPath<T, Root> extends false
      ? never
      : FormOf<T> extends 'scalar'
        ? WithoutMethods<T>
        : T;

/** Whether an object that is no atom and no list is entered. */
export type IsEnteredByPath<T, Root> = [Root] extends [never]
  ? KindInField<T> extends 'data'
    ? true
    : false
  : FormOf<T> extends 'fields'
    ? true
    : FormOf<T> extends 'instance' | 'scalar'
      ? 'fields' extends FormsAmong<WithoutLists<Root>>
        ? false
        : true
      : false;

type FormsAmong<T> = T extends AlwaysLeaf ? never : FormOf<T>;

/** The parts of a `URL` may be read, while a `Date` has none. */
type WithoutMethods<T> = { [Key in keyof T as T[Key] extends Function ? never : Key]: T[Key] };
