import type { Spellings } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { WithSignatures } from '../functions/construct-signatures.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `null` and `undefined` taken off `Keys`, or off every field. A `?` stays: see `RequiredNonNull`.
 *
 * Use it after a check has ruled out `null` for some fields.
 *
 * @see {@link NonNullAt}, for a nested field.
 * @example
 * ```ts
 * type Checked = NonNull<{ mail: string | null; bio?: string | null }>;
 * //=> { mail: string; bio?: string }
 * ```
 */
export type NonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> = T extends NonObject
  ? T
  : Anything extends T
    ? T
    : WithSignatures<
        T,
        {
          [Key in keyof T]: Key extends Spellings<Keys> ? NonNullable<T[Key]> : T[Key];
        }
      >;
