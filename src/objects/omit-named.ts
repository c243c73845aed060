import type { KeysAsIn, MissedKeys, NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { KeysOf } from './keys-of.js';
import type { Named, NamedIfGiven } from './named.js';

/**
 * `T` without the fields `Keys`. Unlike `Omit`, it checks the keys, keeps the members of a union apart, and keeps named
 * fields beside an index signature. With a `Name`, the result is `Named`.
 *
 * Use it in place of `Omit`, so that a misspelt key is an error.
 *
 * A value keeps its omitted fields at run time: `exact` is the guard for that.
 *
 * @see {@link PickNamed}, for the reverse, and {@link OmitDeep}, for a nested field.
 * @example
 * ```ts
 * type Profile = OmitNamed<{ readonly id: string; bio?: string; password: string }, 'password'>;
 * //=> { readonly id: string; bio?: string }
 * ```
 */
export type OmitNamed<T, Keys extends KeysOf<T>, Name extends string = never> = T | Keys extends unknown
  ? // `OmitFields` and `GenericKey` are written in place, because on a small model the calls show in the cost.
      | (Name | false extends false
          ? T extends NonObject
            ? T
            : keyof T extends Keys | NameKey | (infer Others extends keyof T)
              ? keyof T extends Others
                ? OmitKeyByKey<T, KeysAsIn<T, Keys> | NameKey>
                : MissedKeys<Others, Keys> extends never
                  ? { [Key in Others]: T[Key] }
                  : OmitKeyByKey<T, KeysAsIn<T, Keys> | NameKey>
              : T
          : Named<OmitFields<T, Keys | NameKey>, Name>)
      | { generic: NamedIfGiven<Omit<T, Keys & PropertyKey>, Name> }[T | Keys extends unknown ? never : 'generic']
  : never;

/** The tests are those of `OtherKeys`. In place, they let generic code see that a `T` with nothing omitted is a `T`. */
export type OmitFields<T, Keys> = T extends NonObject
  ? T
  : keyof T extends Keys | (infer Others extends keyof T)
    ? keyof T extends Others
      ? OmitKeyByKey<T, KeysAsIn<T, Keys>>
      : MissedKeys<Others, Keys> extends never
        ? { [Key in Others]: T[Key] }
        : OmitKeyByKey<T, KeysAsIn<T, Keys>>
    : T;

type OmitKeyByKey<T, Keys> = Keys & keyof T extends never
  ? T
  : { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] };
