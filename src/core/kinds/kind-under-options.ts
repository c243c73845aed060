import type { IsOn, Option } from '../basics/option.js';
import type { FormOf } from './form-of.js';
import type { KindInField } from './kind-in-field.js';
import type { AlwaysLeaf, KindToWalk } from './kind-to-walk.js';

/** `NoOptions extends Options` is true only when no option was given. It costs half of what a test of `keyof` does. */
export interface NoOptions {
  '~none': true;
}

/** The kind of an object inside a deep type, under its `Options`. */
export type KindInFieldUnder<T, Options> = NoOptions extends Options
  ? KindInField<T>
  : T extends LeavesUnder<Options>
    ? 'leaf'
    : IsOn<Options, 'classes'> extends true
      ? KindWithClasses<T>
      : KindInField<T>;

/** The kind of the type that a deep type is given, one of whose own fields may be waiting for the answer. */
export type KindUnder<T, Options> = NoOptions extends Options
  ? KindToWalk<T>
  : IsOn<Options, 'classes'> extends true
    ? T extends AlwaysLeaf
      ? 'leaf'
      : KindInFieldUnder<T, Options>
    : KindToWalk<T, LeavesUnder<Options>>;

type LeavesUnder<Options> = ListedLeaf<Options> | (Options extends { arrays: false } ? readonly unknown[] : never);

/** Under `classes: true`, private members do not count, so no field is read. */
export type KindWithClasses<T, Form = FormOf<T>> = Form extends 'container'
  ? Form
  : Form extends 'scalar'
    ? 'leaf'
    : T extends Function | void
      ? 'leaf'
      : [Form, object] extends ['opaque', T]
        ? 'leaf'
        : 'data';

/** The option that every recursive type shares. */
export interface LeafOptions {
  /**
   * Types of your own that stay themselves, as a union. Anything assignable to one of them counts.
   * @default never
   */
  leaves?: unknown;
}

export type ListedLeaf<Options> = Option<Options, 'leaves'>;
