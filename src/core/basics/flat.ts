/*
 * Types that change only how a result is shown, or which of its keys are optional.
 */

import type { OptionalOutline, OutlineWithout } from './outline.js';

/** `T` as one object type with no name. */
export type Flat<T> = [{ [Key in keyof T]: T[Key] }][0];

/** Like `Partial<T>`, but with no `undefined` added to index signatures. */
export type AllOptional<T> = [{ [Key in keyof OptionalOutline<T>]: T[Key] }][0];

/** `T` with `Keys` made optional, as one object type. It tests each key. */
export type WithKeysOptional<T, Keys> = [{ [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }][0];

/**
 * `T` without the name of the alias that defines it, so that hovers and errors spell it out.
 *
 * Within one file, `[T][0]` does the same for free. An import puts the name back on anything but a conditional type.
 */
export type Anonymous<T> = T | false extends unknown ? T : never;
