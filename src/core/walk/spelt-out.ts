/*
 * A result that may be recursive needs a name, or a declaration file could not hold it. But a hover then shows that name
 * and the input, where the reader wants the result. Two kinds of object can do without the name: the one at the top,
 * and one that has no object inside it.
 */

import type { Flat } from '../basics/flat.js';
import type { Anything, Primitive } from '../basics/primitive.js';
import type { Stage } from '../generic/stage.js';
import type { UnlessGeneric } from '../generic/while-generic.js';

/** `Result`, spelt out if the object `T` is flat. Use it only below the top, since it reads the fields of `T`. */
export type SpeltOutIfFlat<T, Result> = SpeltOutStages<T, Result>[Stage<T>];

interface SpeltOutStages<in out T, in out Result> {
  known: UnlessGeneric<T[keyof T] extends FlatValue ? true : false, keyof T> extends true ? Flat<Result> : Result;
  generic: Result;
}

type FlatValue = Primitive | Date | readonly Primitive[];

/** The object `Result`, spelt out if its `Place` is the top. */
export type SpeltOutAt<Place, Result> = Place extends 'top'
  ? Anything extends Result
    ? Result
    : Flat<Result>
  : Result;
