import type { Spellings } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { KeysOf } from './keys-of.js';
import type { NamedIfGiven } from './named.js';

/**
 * The fields `Keys` of `T`, each member of a union on its own. With a `Name`, the result is `Named`.
 *
 * Use it in place of `Pick` when `T` is a union, or when the result needs a name.
 *
 * **Join several keys with `|`.** In `PickNamed<User, 'id', 'name'>` the second string is the `Name`. That compiles,
 * and gives only `id`.
 *
 * @see {@link OmitNamed}, for the reverse, and {@link PickDeep}, for nested fields.
 * @example
 * ```ts
 * type Payment = { via: 'card'; pan: string; ref: string } | { via: 'bank'; ref: string };
 * type Summary = PickNamed<Payment, 'via' | 'pan'>;
 * //=> { via: 'card'; pan: string } | { via: 'bank' }
 * ```
 */
export type PickNamed<T, Keys extends KeysOf<T>, Name extends string = never> =
  | NamedIfGiven<PickFields<T, Keys>, Name>
  | { known: NamedIfGiven<PickFields<T, Keys>, Name>; generic: NamedIfGiven<Pick<T, Keys & keyof T>, Name> }[Stage<T>];

export type PickFields<T, Keys> = T extends NonObject ? T : InModelOrder<T, Keys & keyof T, Keys>;

/** Filtering keeps the model's order, but misses a key that only an index signature provides. */
type InModelOrder<
  T,
  Keys extends keyof T,
  Given,
  Filtered = { [Key in keyof T as Key extends Spellings<Given> ? Key : never]: T[Key] },
> = [Keys] extends [keyof Filtered] ? Filtered : { [Key in Keys]: T[Key] };
