import type { IsUntouched, NameKey } from '../internal/keys.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from './keys-of.js';
import type { NamedIfGiven } from './named.js';

/**
 * `T` without the fields `Keys`. Unlike `Omit`, it checks the keys, keeps the members of a union apart, and keeps
 * named fields beside an index signature. With a `Name`, the result is `Named`.
 *
 * A value keeps its omitted fields at run time: `exact` is the guard for that.
 *
 * @example
 * ```ts
 * type Profile = OmitNamed<{ readonly id: string; bio?: string; password: string }, 'password'>;
 * //=> { readonly id: string; bio?: string }
 * ```
 */
export type OmitNamed<T, Keys extends KeysOf<T>, Name extends string = never> =
  NamedIfGiven<OmitFields<T, Keys | NameKey>, Name> | WhileGeneric<T, NamedIfGiven<Omit<T, Keys & PropertyKey>, Name>>;

export type OmitFields<T, Keys> = T extends unknown
  ? IsUntouched<T, Keys> extends true
    ? T
    : { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] }
  : never;
