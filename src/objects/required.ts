import type { Present } from '../internal/keys.js';
import type { Outline, RequiredOutlineOf } from '../internal/outline.js';
import type { Formed, KeepForm } from './keep-form.js';
import type { IfKeyed, KeysOf } from './keys-of.js';

/**
 * `T` with the `?` taken off `Keys`. Without `Keys` it is the built-in `Required`. A `null` stays: see
 * `RequiredNonNull`.
 *
 * @example
 * ```ts
 * type Saved = Required<{ id?: string; note?: string | null }, 'note'>;
 * //=> { id?: string; note: string | null }
 * ```
 */
export type Required<T, Keys extends KeysOf<T> = any> =
  IfKeyed<T, Keys> extends unknown ? (unknown extends Keys ? globalThis.Required<T> : WithRequired<T, Keys>) : never;

export type WithRequired<T, Keys> = T extends Formed
  ? KeepForm<T, Keys, 'required', RequiredFields<T, Keys>>
  : Keys & keyof T extends never
    ? T
    : RequiredFields<T, Keys>;

type RequiredFields<T, Keys> = [
  { [Key in keyof (Outline<T> & RequiredOutlineOf<T, Keys & keyof T>)]: Key extends Keys ? Present<T, Key> : T[Key] },
][0];
