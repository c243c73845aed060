import type { FieldAt, KeysAsIn, Spellings, SpeltLike } from '../core/basics/keys.js';
import type { OrderOutline, OutlineOf, OutlineWithout } from '../core/basics/outline.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Refuse, UnknownKey } from '../core/errors/mistake.js';
import type { WhileGeneric } from '../core/generic/while-generic.js';
import type { KeysOf } from './keys-of.js';

/**
 * `T` with some fields declared anew, modifiers included, in the members of a union that have them. A key that `T`
 * lacks is an error: `Extend` adds those.
 *
 * Use it to correct a few fields of a generated type.
 *
 * @see {@link Extend}, to add fields, {@link Merge}, to do both, and {@link OverrideAt}, for a nested field.
 * @example
 * ```ts
 * type OnTheWire = Override<{ id: number; due: Date }, { due: string }>;
 * //=> { id: number; due: string }
 * ```
 */
export type Override<T, Fields extends KnownFields<T, Fields>> = T extends NonObject
  ? T
  : KeysAsIn<T, KeysOf<Fields>> & keyof T extends never
    ? T
    : Fields extends unknown
      ? Redeclare<T, Fields, keyof Fields & KeysAsIn<Fields, keyof T>>
      : never;

/** The mapped type is there for the editor's completions. */
type KnownFields<T, Fields> = Refuse<
  [Fields] extends [infer Given] ? UnknownFields<Given, KeysOf<T>> : never,
  object & ({ [Key in KeysOf<T>]?: unknown } | WhileGeneric<T, unknown>)
>;

type UnknownFields<Fields, Known> = Fields extends unknown
  ? UnknownKey<Fields, Exclude<KeysOf<Fields>, Spellings<Known>>, 'key', Known>
  : never;

type Redeclare<T, Fields, Keys extends keyof Fields, Replaced = Spellings<Keys>> = [
  {
    [Key in keyof (OrderOutline<T> &
      OutlineWithout<T, Replaced> &
      SpeltLike<OutlineOf<Fields, Keys>, T>)]: Key extends Replaced ? FieldAt<Fields, Key> : FieldAt<T, Key>;
  },
][0];
