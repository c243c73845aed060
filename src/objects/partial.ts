import type { OtherKeys } from '../internal/other-keys.js';
import type { OptionalOutline, OutlineOf, OutlineWithout } from '../internal/outline.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { Formed, KeepForm } from './keep-form.js';
import type { IfKeyed, KeysOf } from './keys-of.js';

/**
 * `T` with `Keys` made optional. Without `Keys` it is the built-in `Partial`.
 *
 * @example
 * ```ts
 * type Draft = Partial<{ readonly id: string; title: string }, 'id'>;
 * //=> { readonly id?: string; title: string }
 * ```
 */
export type Partial<T, Keys extends KeysOf<T> = any> =
  IfKeyed<T, Keys> extends unknown
    ? unknown extends Keys
      ? globalThis.Partial<T>
      : WithOptional<T, Keys> | WhileGeneric<T, T>
    : never;

export type WithOptional<T, Keys> = T extends Formed
  ? KeepForm<T, Keys, 'optional', OptionalByKey<T, Keys>>
  : OptionalBut<T, Keys, OtherKeys<T, Keys>>;

type OptionalBut<T, Keys, Others extends keyof T> = Others | false extends false
  ? Keys & keyof T extends never
    ? T
    : OptionalByKey<T, Keys>
  : { [Key in keyof (OptionalOutline<T> & OutlineOf<T, Others>)]: T[Key] };

type OptionalByKey<T, Keys> = [{ [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }][0];
