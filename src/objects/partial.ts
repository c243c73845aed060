import type { HasIndexSignature, IsUntouched } from '../internal/keys.js';
import type { OptionalOutline, OutlineOf, OutlineWithout } from '../internal/outline.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with `Keys` made optional. Without `Keys` it is the built-in `Partial`.
 *
 * @example
 * ```ts
 * type Draft = Partial<{ readonly id: string; title: string }, 'id'>;
 * //=> { readonly id?: string; title: string }
 * ```
 */
export type Partial<T, Keys extends KeysOf<T> = any> = unknown extends Keys
  ? globalThis.Partial<T>
  : WithOptional<T, Keys> | WhileGeneric<T, T>;

export type WithOptional<T, Keys> = T extends unknown
  ? IsUntouched<T, Keys> extends true
    ? T
    : OtherKeys<T, Keys> extends infer Others extends keyof T
      ? { [Key in keyof (OptionalOutline<T> & OutlineOf<T, Others>)]: T[Key] }
      : { [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }
  : never;

/**
 * The keys of `T` that are not among `Keys`, or `false` if each key must be tested instead.
 *
 * Inferring the remainder of a union costs the same whatever its size. It fails when nothing remains, and when an
 * index signature hides the names from `keyof`.
 */
type OtherKeys<T, Keys> =
  HasIndexSignature<T> extends true
    ? false
    : keyof T extends Keys | (infer Others extends string)
      ? Others & Keys extends never
        ? Others
        : false
      : false;
