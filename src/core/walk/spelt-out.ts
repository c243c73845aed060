/*
 * A result that may be recursive needs a name, or a declaration file could not hold it. But a hover then shows that name
 * and the input, where the reader wants the result. Two kinds of object can do without the name: the one at the top,
 * and one that has no object inside it. A type whose argument can be inferred from its result must keep the name.
 */

import type { Flat } from '../basics/flat.js';
import type { Primitive } from '../basics/primitive.js';
import type { InferFrom, Stage } from '../generic/stage.js';
import type { IsGeneric, UnlessGeneric } from '../generic/while-generic.js';

/** `Result`, spelt out if the object `T` is flat. Use it only below the top, since it reads the fields of `T`. */
export type SpeltOutIfFlat<T, Result> = SpeltOutStages<T, Result>[Stage<T>];

interface SpeltOutStages<in out T, in out Result> {
  known: UnlessGeneric<T[keyof T] extends FlatValue ? true : false, keyof T> extends true ? Flat<Result> : Result;
  generic: Result;
}

type FlatValue = Primitive | Date | readonly Primitive[];

/**
 * One field of the named object `Result`, for a copy that is spelt out. If the field's `Input` holds a type parameter,
 * the field waits and has only private names. It is then written as `Result[Key]`, with a key that waits for the same
 * parameter. That parameter is inferred as from `Like`.
 */
export type SpeltOutField<Result, Key extends keyof Result, Input, Like = never, Values = FieldsOfEach<Input>> =
  IsGeneric<Values, Key> extends true
    ? Values | false extends unknown
      ? Result[Key & (Values | false extends unknown ? unknown : never)]
      : InferFrom<Values, Like>
    : Result[Key];

/** The items of a list have a name of their own. */
type FieldsOfEach<T> = T extends Primitive | readonly unknown[] ? never : T[keyof T];
