import type { IsUntouched } from '../internal/keys.js';
import type { RefuseUnknown } from '../internal/mistake.js';
import type { OrderOutline, OutlineOf, OutlineWithout } from '../internal/outline.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with some fields declared anew, modifiers included, in the members of a union that have them. A key that `T`
 * lacks is an error: `Extend` adds those.
 *
 * @example
 * ```ts
 * type OnTheWire = Override<{ id: number; due: Date }, { due: string }>;
 * //=> { id: number; due: string }
 * ```
 */
export type Override<T, Fields extends object & KnownFields<T, Fields>> = T extends unknown
  ? IsUntouched<T, KeysOf<Fields>> extends true
    ? T
    : Fields extends unknown
      ? Redeclare<T, Fields, keyof Fields & keyof T>
      : never
  : never;

type KnownFields<T, Fields> = [
  | ([Fields] extends [infer Given] ? RefuseUnknown<Exclude<KeysOf<Given>, KeysOf<T>>, 'key', KeysOf<T>> : never)
  | WhileGeneric<T | Fields, unknown>,
][0];

type Redeclare<T, Fields, Keys extends keyof Fields> = [
  {
    [Key in keyof (OrderOutline<T> & OutlineWithout<T, Keys> & OutlineOf<Fields, Keys>)]: Key extends Keys
      ? Fields[Key]
      : T[Key & keyof T];
  },
][0];
