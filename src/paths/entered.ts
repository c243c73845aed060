/*
 * Which objects a path goes into. Inside a type these are the data objects. At its root a class is entered too, since
 * it was asked for by name, and so is a platform object unless something with plain fields stands beside it.
 */

import type { DataLiteral, FormOf } from '../core/kinds/form-of.js';
import type { KindInField } from '../core/kinds/kind-in-field.js';
import type { AlwaysLeaf, IsEnteredAtTop } from '../core/kinds/kind-to-walk.js';
import type { WithoutLists } from './segments.js';

/**
 * The objects and lists of `T` at which a path may go on. `Root` is the whole type at its root, and `never` further in.
 */
export type Enterable<T, Root> = T extends AlwaysLeaf
  ? never
  : T extends DataLiteral | readonly unknown[]
    ? T
    : IsEnteredByPath<T, Root> extends false
      ? never
      : FormOf<T> extends 'scalar'
        ? WithoutMethods<T>
        : T;

/** The same, without the members that a `leaves` option lists. */
export type EnterableUnless<T, Root, Leaf> = Leaf | false extends false
  ? Enterable<T, Root>
  : Enterable<Exclude<T, Leaf>, Root>;

/** Whether an object that is no list and no `AlwaysLeaf` is entered. */
export type IsEnteredByPath<T, Root> = [Root] extends [never]
  ? KindInField<T> extends 'data'
    ? true
    : false
  : IsEnteredAtTop<T, never, 'fields' extends FormsAmong<WithoutLists<Root>> ? never : 'instance' | 'scalar'>;

type FormsAmong<T> = T extends AlwaysLeaf ? never : FormOf<T>;

/** The parts of a `URL` may be read, while a `Date` has none. */
type WithoutMethods<T> = { [Key in keyof T as T[Key] extends Function ? never : Key]: T[Key] };
