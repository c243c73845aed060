import type { EditAt } from './edit-at.js';
import type { PathOrNumber } from './path.js';

/**
 * `T` with `null` and `undefined` taken off the field at each of `Paths`. Use it after a check or a query has ruled
 * them out. A `?` stays. Only the last key changes: list a parent to change it too.
 *
 * @see {@link RequiredAt} to take off the `?`, and {@link NonNull} for the fields at the top.
 * @example
 * ```ts
 * type Located = NonNullAt<{ home: { zip: string | null; note: string | null } | null }, 'home' | 'home.zip'>;
 * //=> { home: { zip: string; note: string | null } }
 * ```
 */
export type NonNullAt<T, Paths extends PathOrNumber<T, Paths>> = [T, Paths] extends [unknown, unknown]
  ? EditAt<T, Paths, 'nonNull', T>
  : never;
