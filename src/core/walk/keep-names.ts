/*
 * Which results go by a public name in hovers and declaration files, and which are spelt out.
 */

import type { Flat } from '../basics/flat.js';
import type { NonObject } from '../basics/primitive.js';
import type { InferFrom, Stage } from '../generic/stage.js';
import type { IsGeneric, UnlessGeneric, WhileGeneric } from '../generic/while-generic.js';
import type { IsContainer } from '../kinds/kind-to-walk.js';
import type { ItemOf } from './step.js';

/*
 * A container is known to be one while its item is still a type parameter. A type would then be evaluated in part, and
 * show private names that a declaration file cannot use. These helpers make it wait for the item as well.
 */

/**
 * `Result | KeepNameForItems<T, Result>` is a union until the items of `T` are known, and so goes by its alias's name.
 * Until then this member stands for `Result` too, or generic code could not loop over it.
 */
export type KeepNameForItems<T, Result> = T extends infer Given
  ? IsContainer<Given> extends true
    ? WhileGeneric<ItemOf<Given>, Result>
    : never
  : never;

/**
 * The stage `When`, but it goes on waiting until the items of `T` are known, so that the table's alias keeps its name.
 * Generic code already sees the `known` member then.
 */
export type StageWithItems<When, T> = When extends infer Now
  ? Now extends 'known'
    ? ItemsIfContainer<T> | false extends unknown
      ? 'known'
      : never
    : 'generic'
  : never;

export type ItemsIfContainer<T> = T extends ContainerLike ? ItemOf<T> : never;

type ContainerLike = { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown };

/*
 * A result that may be recursive needs a name, or a declaration file could not hold it. But a hover then shows that name
 * and the input, where the reader wants the result. Two objects can do without the name: the one at the top,
 * and one that has no object inside it. A type whose argument can be inferred from its result must keep the name.
 */

/** `Result`, spelt out if the object `T` is flat. Use it only below the top, since it reads the fields of `T`. */
export type SpeltOutIfFlat<T, Result> = SpeltOutStages<T, Result>[Stage<T>];

interface SpeltOutStages<in out T, in out Result> {
  known: UnlessGeneric<T[keyof T] extends FlatValue ? true : false, keyof T> extends true ? Flat<Result> : Result;
  generic: Result;
}

type FlatValue = NonObject | Date | readonly NonObject[];

/**
 * One field of the named object `Result`, for a copy that is spelt out. If the field's `Input` holds a type parameter,
 * the field waits and has only private names. It is then written as `Result[Key]`, with a key that waits for the same
 * parameter. That parameter is inferred as from `Like`.
 */
export type SpeltOutField<Result, Key extends keyof Result, Input, Like = never, Values = FieldsOfEach<Input>> =
  IsGeneric<Values, Key> extends true
    ? [Values] extends [unknown]
      ? Result[Key & ([Values] extends [unknown] ? unknown : never)]
      : InferFrom<Values, Like>
    : Result[Key];

/** The items of a list have a name of their own. */
type FieldsOfEach<T> = T extends NonObject | readonly unknown[] ? never : T[keyof T];
