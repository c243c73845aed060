import type { EditAt } from './edit-at.js';
import type { PathOrNumber } from './path.js';

/**
 * `T` with the `?` taken off the field at each of `Paths`. Only the last key changes: list a parent to change it too.
 *
 * Use it after a check or a default has supplied a nested field.
 *
 * @see {@link NonNullAt}, to take off `null`, and {@link RequiredDeep}, for every field.
 * @example
 * ```ts
 * type Secure = RequiredAt<{ tls?: { ca?: string; port?: number } }, 'tls' | 'tls.ca'>;
 * //=> { tls: { ca: string; port?: number } }
 * ```
 */
export type RequiredAt<T, Paths extends PathOrNumber<T, Paths>> = [T, Paths] extends [unknown, unknown]
  ? EditAt<T, Paths, 'required', T>
  : never;
