import type { NotModel } from '../internal/not-model.js';
import type { Outline, RequiredOutlineOf } from '../internal/outline.js';
import type { Primitive } from '../internal/primitive.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `?`, `null` and `undefined` taken off `Keys`, or off every field. This is what "required" means in
 * languages whose optional type holds the missing value.
 *
 * @example
 * ```ts
 * type Shipped = RequiredNonNull<{ carrier?: string | null; note: string | null }, 'carrier'>;
 * //=> { carrier: string; note: string | null }
 * ```
 */
export type RequiredNonNull<T extends NotModel<T>, Keys extends KeysOf<T> = any> = unknown extends Keys
  ? { [Key in keyof T]-?: NonNullable<T[Key]> }
  : T extends Primitive
    ? T
    : Keys & keyof T extends never
      ? T
      : {
          [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys
            ? NonNullable<T[Key]>
            : T[Key];
        };
