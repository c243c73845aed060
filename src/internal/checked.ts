import type { Anonymous } from './anonymous.js';
import type { Refuse, Unknown } from './mistake.js';

/**
 * The constraint of an options argument: `Options extends Checked<Options, Allowed>`. Type arguments get no check for
 * excess keys, so this adds one.
 *
 * A type parameter may only appear in its own constraint behind `infer`, here and in the other such constraints.
 */
export type Checked<Options, Allowed> = Anonymous<
  Refuse<[Options] extends [infer Given] ? OptionMistakes<Given, Allowed> : never> & Allowed
>;

/** Misspelt values are refused by `Allowed` as well, but this brings the right words into the error's first lines. */
export type OptionMistakes<Options, Allowed, Name = keyof Options> = Name extends keyof Allowed & keyof Options & string
  ? Unknown<Exclude<Extract<Options[Name], string>, Allowed[Name]>, `${Name} value`, Allowed[Name]>
  : Unknown<Name, 'option', keyof Allowed>;
