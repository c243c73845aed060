import type { IsOn } from '../core/basics/option.js';
import type { Checked } from '../core/errors/checked.js';
import type { EditAt } from './edit-at.js';
import type { PathOrNumber } from './path.js';

/**
 * `T` with the `?` taken off the field at each of `Paths`. Only the last key changes, unless you pass `parents`.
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
export type RequiredAt<
  T,
  Paths extends PathOrNumber<T, Paths>,
  Options extends Checked<Options, RequiredAtOptions> = {},
> = [T, Paths] extends [unknown, unknown]
  ? EditAt<T, Paths, IsOn<Options, 'parents'> extends true ? 'requiredWithParents' : 'required', T>
  : never;

/**
 * The options of `RequiredAt`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Result = RequiredAt<{ user?: { mail?: string } }, 'user.mail', { parents: true }>;
 * //=> { user: { mail: string } }
 * ```
 */
export interface RequiredAtOptions {
  /**
   * Take the `?` off every key on the way too. A `null` on the way stays.
   * @default false
   */
  parents?: boolean;
}
