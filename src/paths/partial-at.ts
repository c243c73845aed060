import type { EditAt } from './edit-at.js';
import type { PathOrNumber } from './path.js';

/**
 * `T` with the field at each of `Paths` made optional. Only the last key changes: list a parent to change it too.
 *
 * Use it when one nested field is filled in later, such as the id of a new row.
 *
 * @see {@link RequiredAt}, for the reverse, and {@link PartialDeep}, for every field.
 * @example
 * ```ts
 * type Draft = PartialAt<{ rows: { id: number; qty: number }[] }, 'rows.id'>;
 * //=> { rows: { id?: number; qty: number }[] }
 * ```
 */
export type PartialAt<T, Paths extends PathOrNumber<T, Paths>> = [T, Paths] extends [unknown, unknown]
  ? EditAt<T, Paths, 'optional', T>
  : never;
