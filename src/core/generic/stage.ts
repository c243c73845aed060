/*
 * A stage keeps the compiler out of a large type while an argument is still a type parameter. Otherwise the compiler
 * would try each branch to find a constraint or a variance, and a declaration file would show private names.
 *
 * 1. Write the type as `SomeStages<…>[Stage<…>]`, where `SomeStages` is an interface with `in out` parameters.
 * 2. Put the real result in its member `known`.
 * 3. Put all that generic code may assume in its member `generic`.
 */

import type { AnyValue } from '../basics/primitive.js';

/** `'known'`, but constrained to `'generic'` while an argument waits: until then the compiler infers nothing. */
export type Stage<First, Second = never> = (
  First | false extends unknown
    ? Second | false extends unknown
      ? true
      : never
    : never
) extends infer Ready
  ? Ready extends true
    ? 'known'
    : 'generic'
  : never;

/**
 * The result in a table once its stage is known. Until then nothing is assignable to it, and nothing is known of it.
 */
export type Settled<Table, When> = [When, Table] extends [infer Now, infer Given]
  ? Now extends 'known'
    ? Given['known' & keyof Given]
    : AnyValue
  : never;

/**
 * Nothing is inferred through a table, so `<T>(value: Staged<T>) => T` would get no `T` from its argument. Written as
 * `Stage<…> extends unknown ? Table<…>[Stage<…>] : InferFrom<Stage<…>, Shape>`, it is inferred as from `Shape`:
 * inference looks at every branch, while this one is never taken and its constraint is `never`.
 */
export type InferFrom<When, Shape> = [When, true] extends [unknown, infer Known]
  ? Known extends false
    ? Shape
    : never
  : never;

/**
 * A table with `in out` parameters makes every type that holds its result invariant. As the first member of a table
 * without them, this ends the measuring at once, and tells the compiler to compare such types field by field instead.
 */
export type UnknownVariance<T> = { [Key in keyof T]-?: (value: T) => T };

/**
 * The first member of a table whose result is recursive. To explain why two tables differ, the compiler compares them
 * member by member. This one differs as soon as an argument does, so the compiler never enters the result.
 */
export type ComparedFirst<Arguments> = (given: Arguments) => Arguments;
