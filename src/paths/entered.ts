/*
 * Which objects a path goes into. Inside a type these are the data objects. At its root a class is entered too, since
 * it was asked for by name, and so is a platform object unless something with plain fields stands beside it.
 */

import type { Atom } from '../deep/atom.js';
import type { FormOf } from '../deep/form-of.js';
import type { InnerKindOf, PlainLiteral } from '../deep/kind-of.js';
import type { Unlisted } from './segments.js';

/** The objects and lists of `T` at which a path may go on. `Root` is the whole type at its root, and `never` further in. */
export type Enterable<T, Root> = T extends Atom
  ? never
  : T extends PlainLiteral | readonly unknown[]
    ? T
    : IsEntered<T, Root> extends false
      ? never
      : FormOf<T> extends 'scalar'
        ? WithoutMethods<T>
        : T;

/** Whether an object that is no atom and no list is entered. */
export type IsEntered<T, Root> = [Root] extends [never]
  ? InnerKindOf<T> extends 'data'
    ? true
    : false
  : FormOf<T> extends 'fields'
    ? true
    : FormOf<T> extends 'instance' | 'scalar'
      ? 'fields' extends FormsAmong<Unlisted<Root>>
        ? false
        : true
      : false;

type FormsAmong<T> = T extends Atom ? never : FormOf<T>;

/** The parts of a `URL` may be read, while a `Date` has none. */
type WithoutMethods<T> = { [Key in keyof T as T[Key] extends Function ? never : Key]: T[Key] };
