/**
 * The keys of `T` that are not among `Keys`, or `never` if each key must be tested instead.
 *
 * Inferring the remainder of a union costs the same whatever its size. It gives all the keys back when none or all of
 * them match, and it misses the names that an index signature hides from `keyof`.
 */
export type OtherKeys<T, Keys> = keyof T extends Keys | (infer Others extends keyof T)
  ? keyof T extends Others
    ? never
    : Others & NoRealKey extends never
      ? Others
      : never
  : never;

/** No field has such a key, so only index signatures survive an intersection with it. */
export type NoRealKey = `${string}\0` | NoRealNumberOrSymbol;

export type NoRealNumberOrSymbol = 5e-324 | typeof Symbol.unscopables;

/** `Exclude` for literals that are all among `All`, at a cost that does not grow with them. */
export type Remainder<All, Taken> = [All] extends [Taken]
  ? 0 extends 1 & All
    ? All
    : never
  : [All] extends [Taken | infer Others]
    ? Others
    : never;
