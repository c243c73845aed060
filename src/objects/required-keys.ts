import type { IsRequiredKey, NameKey } from '../core/basics/keys.js';
import type { Primitive } from '../core/basics/primitive.js';

/**
 * The keys that are declared without `?`, in any member of `T`. Index signatures are left out.
 *
 * @example
 * ```ts
 * type Keys = RequiredKeys<{ id: string; team: string | undefined; bio?: string }>;
 * //=> 'id' | 'team'
 * ```
 */
export type RequiredKeys<T> = T extends Primitive
  ? never
  : keyof {
      [Key in keyof T as Key extends NameKey ? never : IsRequiredKey<T, Key> extends true ? Key : never]: unknown;
    } &
      keyof T;
