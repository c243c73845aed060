import type { FieldKeys, NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { RequiredKeys } from './required-keys.js';

/**
 * The keys that are declared with `?`, in any member of `T`. Index signatures are left out.
 *
 * Use it to demand a default for every optional field.
 *
 * @see {@link RequiredKeys}, for the others.
 * @example
 * ```ts
 * type Keys = OptionalKeys<{ id: string; team: string | undefined; bio?: string }>;
 * //=> 'bio'
 * ```
 */
export type OptionalKeys<T> = T extends NonObject ? never : Exclude<FieldKeys<T>, RequiredKeys<T> | NameKey> & keyof T;
