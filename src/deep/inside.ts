/*
 * The objects inside a type, one level at a time, for the types that must search it.
 */

import type { IsAmong } from '../internal/compare.js';
import type { ItemOf } from '../internal/item-of.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { AnyIterable, IsBuiltInIterable, YieldOf } from './iterables.js';
import type { IsContainer, KindOf } from './kind-of.js';

/** The objects in the fields of each data object of `T`. */
export type Below<T, Leaf> = T extends unknown ? (KindOf<T, Leaf> extends 'data' ? InFields<T> : never) : never;

/** An index signature hides the named fields from `keyof`. */
export type InFields<T, Each = { [Key in keyof T]-?: Objects<T[Key]> }> =
  Each[keyof Each] | (string extends keyof T ? Each[FieldKeys<Each>] : never);

/** The objects that a value is or that its containers hold. */
export type Objects<Value, Seen = never, Depth extends unknown[] = []> = Anything extends Value
  ? never
  : Value extends Primitive
    ? never
    : KindOf<Value> extends 'container'
      ? IsAmong<Value, Seen> extends true
        ? never
        : Depth['length'] extends 8
          ? Endless
          : Objects<KnownItems<Value>, Seen | Value, [...Depth, unknown]>
      : Value;

/** Stands for whatever lies inside more containers than are worth opening. */
export interface Endless {
  '~endless': true;
}

/** In a tuple, an element of type `any` or `unknown` would hide the others. */
type KnownItems<Container> = ['0', Anything] extends [keyof Container, ItemOf<Container>]
  ? ItemOf<{ [Index in keyof Container]: Anything extends Container[Index] ? never : Container[Index] }>
  : ItemOf<Container>;

/** Whether `T` is a container or an iterable of the language's own. It reads no field. */
export type IsHolder<T> = T extends AnyIterable | Promise<unknown>
  ? IsContainer<T> extends true
    ? true
    : IsBuiltInIterable<T>
  : false;

/** The items of a container or of an iterable. */
export type HeldBy<T> = IsContainer<T> extends true ? KnownItems<T> : YieldOf<T>;

/** As `Objects`, but it also opens iterables, and reads no field of what it finds. */
export type HeldObjects<Value, Seen = never, Depth extends unknown[] = []> = Anything extends Value
  ? never
  : Value extends Primitive
    ? never
    : IsHolder<Value> extends true
      ? IsAmong<Value, Seen> extends true
        ? never
        : Depth['length'] extends 8
          ? Endless
          : HeldObjects<HeldBy<Value>, Seen | Value, [...Depth, unknown]>
      : Value;
