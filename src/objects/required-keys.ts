import type { IsRequiredKey, NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';

/**
 * The keys that are declared without `?`, in any member of `T`. Index signatures are left out.
 *
 * Use it to list the fields that a form or a validator must demand.
 *
 * @see {@link OptionalKeys}, for the others, and {@link MissingKeys}, for those that a value lacks.
 * @example
 * ```ts
 * type Keys = RequiredKeys<{ id: string; team: string | undefined; bio?: string }>;
 * //=> 'id' | 'team'
 * ```
 */
export type RequiredKeys<T> = T extends NonObject
  ? never
  : keyof {
      [Key in keyof T as Key extends NameKey ? never : IsRequiredKey<T, Key> extends true ? Key : never]: unknown;
    } &
      keyof T;
