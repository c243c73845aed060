import type { KeysAsIn, ValueWhenPresent } from '../core/basics/keys.js';
import type { Outline, RequiredOutlineOf } from '../core/basics/outline.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { IfKeyed, KeysOf } from './keys-of.js';

/**
 * `T` with the `?` taken off `Keys`. Without `Keys` it is the built-in `Required`. A `null` stays: see
 * `RequiredNonNull`.
 *
 * Use it for options after some defaults were applied.
 *
 * @see {@link RequiredAt}, for a nested field, and {@link RequiredDeep}, for every depth.
 * @example
 * ```ts
 * type Saved = Required<{ id?: string; note?: string | null }, 'note'>;
 * //=> { id?: string; note: string | null }
 * ```
 */
export type Required<T, Keys extends KeysOf<T> = any> =
  IfKeyed<T, Keys> extends unknown ? (unknown extends Keys ? globalThis.Required<T> : WithRequired<T, Keys>) : never;

export type WithRequired<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'required', RequiredFields<T, KeysAsIn<T, Keys>>>
  : KeysAsIn<T, Keys> & keyof T extends never
    ? T
    : RequiredFields<T, KeysAsIn<T, Keys>>;

type RequiredFields<T, Keys> = [
  {
    [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys
      ? ValueWhenPresent<T, Key>
      : T[Key];
  },
][0];
