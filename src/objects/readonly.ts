import type { KeysAsIn } from '../core/basics/keys.js';
import type { OutlineWithout, ReadonlyOutline } from '../core/basics/outline.js';
import type { WhileGeneric } from '../core/generic/while-generic.js';
import type { KeepListOrFunction, PrimitiveFunctionOrList } from './keep-list-or-function.js';
import type { IfKeyed, KeysOf } from './keys-of.js';

/**
 * `T` with `Keys` made readonly. Without `Keys` it is the built-in `Readonly`.
 *
 * Use it to protect an id while the other fields may change.
 *
 * @see {@link Writable}, for the reverse, and {@link ReadonlyDeep}, for every depth.
 * @example
 * ```ts
 * type Row = Readonly<{ id: string; name: string }, 'id'>;
 * //=> { readonly id: string; name: string }
 * ```
 */
export type Readonly<T, Keys extends KeysOf<T> = any> =
  IfKeyed<T, Keys> extends unknown
    ? unknown extends Keys
      ? globalThis.Readonly<T>
      : WithReadonly<T, Keys> | WhileGeneric<T, T>
    : never;

type WithReadonly<T, Keys> = T extends PrimitiveFunctionOrList
  ? KeepListOrFunction<T, Keys, 'readonly', ReadonlyFields<T, KeysAsIn<T, Keys>>>
  : KeysAsIn<T, Keys> & keyof T extends never
    ? T
    : ReadonlyFields<T, KeysAsIn<T, Keys>>;

type ReadonlyFields<T, Keys> = [{ [Key in keyof (ReadonlyOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }][0];
