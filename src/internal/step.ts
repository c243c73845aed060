import type { Writable } from '../objects/writable.js';

/**
 * A type-level function, so that one walk over containers serves every recursive type.
 * Extend it and write `output` in terms of `this['input']`.
 */
export interface Step {
  input: unknown;
  output: unknown;
}

export type Apply<Each extends Step, Input> = (Each & { input: Input })['output'];

/** What becomes of a container's mutability. */
export type Access = 'same' | 'readonly' | 'writable';

/** The `Writable` or the `Locked` form of a container, given whether it was writable before. */
export type ChooseForm<Wanted extends Access, WasWritable, Writable, Locked> = Wanted extends 'same'
  ? WasWritable extends true
    ? Writable
    : Locked
  : Wanted extends 'writable'
    ? Writable
    : Locked;
