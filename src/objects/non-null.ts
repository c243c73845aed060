import type { WithSignatures } from '../functions/signatures-of.js';
import type { Spellings } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `null` and `undefined` taken off `Keys`, or off every field. A `?` stays: see `RequiredNonNull`.
 *
 * @example
 * ```ts
 * type Checked = NonNull<{ mail: string | null; bio?: string | null }>;
 * //=> { mail: string; bio?: string }
 * ```
 */
export type NonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> = Anything extends T
  ? T
  : T extends Primitive
    ? T
    : WithSignatures<
        T,
        {
          [Key in keyof T]: Key extends (T extends readonly unknown[] ? Spellings<Keys> : Keys)
            ? NonNullable<T[Key]>
            : T[Key];
        }
      >;
