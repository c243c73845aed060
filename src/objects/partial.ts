import type { OtherKeys } from '../internal/other-keys.js';
import type { OptionalOutline, OutlineOf, OutlineWithout } from '../internal/outline.js';
import type { Primitive } from '../internal/primitive.js';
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

export type WithOptional<T, Keys> = T extends Primitive ? T : OptionalBut<T, Keys, OtherKeys<T, Keys>>;

type OptionalBut<T, Keys, Others extends keyof T> = Others | null extends null
  ? Keys & keyof T extends never
    ? T
    : { [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }
  : { [Key in keyof (OptionalOutline<T> & OutlineOf<T, Others>)]: T[Key] };
