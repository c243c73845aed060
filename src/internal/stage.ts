/*
 * A large type must not be unfolded while it waits on a type parameter: the compiler would try each of its branches to
 * find a constraint or a variance, and a declaration file would show its private names. Such a type is written
 * `Table<…>[Stage<…>]`, where the table is an interface with `in out` parameters. Its `known` member is the result, and
 * its `generic` member is all that generic code sees.
 */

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

/** The result in a table once its stage is known. Until then nothing is assignable to it, and nothing is known of it. */
export type Settled<Table, When> = [When, Table] extends [infer Now, infer Given]
  ? Now extends 'known'
    ? Given['known' & keyof Given]
    : unknown
  : never;
