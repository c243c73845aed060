import type { IsOn } from '../internal/option.js';
import type { Step } from '../internal/step.js';
import type { Atom } from './atom.js';
import type { FormOf } from './form-of.js';
import type { InnerKindOf, KindOf } from './kind-of.js';
import type { ListedLeaf } from './leaf-options.js';

/** `NoOptions extends Options` asks whether none were given, for half of what `keyof` costs: only `{}` takes it. */
export interface NoOptions {
  '~none': true;
}

/** The kind of an object inside a deep type, under its `Options`. */
export type DeepKindOf<T, Options> = NoOptions extends Options
  ? InnerKindOf<T>
  : T extends KeptBy<Options>
    ? 'leaf'
    : IsOn<Options, 'classes'> extends true
      ? KindWithClasses<T>
      : InnerKindOf<T>;

/** The kind of the type that a deep type is given, one of whose own fields may be waiting for the answer. */
export type OutermostKindOf<T, Options> = NoOptions extends Options
  ? KindOf<T>
  : IsOn<Options, 'classes'> extends true
    ? T extends Atom
      ? 'leaf'
      : DeepKindOf<T, Options>
    : KindOf<T, KeptBy<Options>>;

/**
 * How an item is entered. It goes by way of the public type, `'named'`, if it is a union that may hold its own list,
 * or `void`, which is no field there. Any other is spared the care that an outermost type gets. Behind `infer`, a type
 * parameter counts as `unknown`, so generic code sees the public type alone.
 */
export type WayOfItem<Item> = Item | false extends infer Given
  ? void extends Given
    ? 'named'
    : [Extract<Given, (object & { [Symbol.iterator]: unknown }) | { then: unknown }>] extends [never]
      ? 'direct'
      : 'named'
  : never;

/**
 * A step maps a plain array in place if it is of the commonest sort, of `'objects'` that need no name, or if its item
 * is `'generic'`, so that it reads as a list of the public type.
 */
export type SortOfList<T extends { [index: number]: unknown }> = number[] extends { [Key in keyof T]: Key }
  ? T extends AnyItem[T[number] extends unknown ? never : 'generic'][]
    ? 'generic'
    : T extends ArrayOfObjects
      ? 'objects'
      : 'other'
  : 'other';

/** As in `WhileGeneric`, it takes an item that is a type parameter at once, so that no test below waits on one. */
interface AnyItem {
  generic: unknown;
}

type ArrayOfObjects = { [key: string]: any; [Symbol.iterator]?: never; then?: never }[];

/** What the steps of the deep types share. */
export interface DeepStep<Options> extends Step {
  classes: IsOn<Options, 'classes'>;
}

type KeptBy<Options> = ListedLeaf<Options> | (Options extends { arrays: false } ? readonly unknown[] : never);

/** It looks for no private members, and so reads no field. */
type KindWithClasses<T, Form = FormOf<T>> = Form extends 'container'
  ? Form
  : Form extends 'scalar'
    ? 'leaf'
    : T extends Function | void
      ? 'leaf'
      : [Form, object] extends ['keyless', T]
        ? 'leaf'
        : 'data';
