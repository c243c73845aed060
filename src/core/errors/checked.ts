/*
 * The constraints that most public types share: known options, and no model.
 */

import type { Stage } from '../generic/stage.js';
import type { Refuse, UnknownKey, UnknownValue } from './mistake.js';

/**
 * The constraint of an options argument: `Options extends Checked<Options, Allowed>`. Type arguments get no check for
 * excess keys, so this adds one.
 */
export type Checked<Options, Allowed> = OptionConstraints<Options, Allowed>[CheckNeeded<Options>];

interface OptionConstraints<in out Options, in out Allowed> {
  /** `Allowed` is there for completions. The default is `{}` itself, so nothing is compared. */
  none: Allowed | {};
  full: Refuse<OptionMistakes<Options, Allowed>, Allowed>;
}

/**
 * As `Checked`, where what some options may hold depends on what they were given. `Words` has those, read on demand.
 */
export type CheckedWith<Options, Allowed, Words, T> = DependentOptionStages<Options, Allowed, Words>[Stage<
  T,
  ValuesOfOptions<Options>
>];

interface DependentOptionStages<in out Options, in out Allowed, in out Words> {
  known: Checked<Options, { [Name in keyof Allowed]: Name extends keyof Words ? Words[Name] : Allowed[Name] }>;
  generic: Checked<Options, Allowed>;
}

/**
 * Options that are empty need no check, and those that are a type parameter can have none. A parameter may only appear
 * in its own constraint behind `infer`, here and in the other such constraints.
 */
export type CheckNeeded<Options> = [Options] extends [infer Given]
  ? keyof Given extends never
    ? 'none'
    : 'full'
  : never;

/** Misspelt values are refused by `Allowed` as well, but this brings the right words into the error's first lines. */
export type OptionMistakes<Options, Allowed, Name = keyof Options> = Name extends keyof Allowed & keyof Options & string
  ? UnknownValue<Exclude<Extract<Options[Name], string>, Allowed[Name]>, `${Name} value`, Allowed[Name]>
  : UnknownKey<Options, Name, 'option', keyof Allowed>;

type ValuesOfOptions<Options> = [Options] extends [infer Given] ? Given[keyof Given] : never;

/** The constraint of a type that takes no `Model`: `T extends NotModel<T>`. A type parameter meets it. */
export type NotModel<T> = NotModelConstraints[T | false extends infer Given
  ? (Given extends WithPolicies ? true : never) extends never
    ? 'none'
    : 0 extends 1 & Given
      ? 'none'
      : 'model'
  : never];

interface WithPolicies {
  '~policies': unknown;
}

interface NotModelConstraints {
  none: unknown;
  model: 'This takes no model. Pass its plain type, or a view such as GetView<TheModel>';
}
