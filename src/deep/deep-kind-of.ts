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
