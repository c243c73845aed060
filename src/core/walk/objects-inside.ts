/*
 * The objects inside a type, one level at a time, for the types that must search it.
 */

import type { IsAmong } from '../basics/compare.js';
import type { MostContainerLevels } from '../basics/depth-limits.js';
import type { FieldKeys } from '../basics/keys.js';
import type { Anything, NonObject } from '../basics/primitive.js';
import type { IsContainer, KindToWalk } from '../kinds/kind-to-walk.js';
import type { AnyIterable, IsBuiltInIterable, YieldOf } from './iterables.js';
import type { ItemOf } from './step.js';

/** The objects in the fields of each data object of `T`. */
export type ObjectsBelow<T, Leaf> = T extends unknown
  ? KindToWalk<T, Leaf> extends 'data'
    ? ObjectsInFields<T>
    : never
  : never;

/** An index signature hides the named fields from `keyof`. */
export type ObjectsInFields<T, Each = { [Key in keyof T]-?: ObjectsInside<T[Key]> }> =
  Each[keyof Each] | (string extends keyof T ? Each[FieldKeys<Each>] : never);

/** The objects that a value is or that its containers hold. `ObjectsInside<1 | Set<{ a: 1 }[]>>` gives `{ a: 1 }`. */
export type ObjectsInside<Value, Seen = never, Depth extends unknown[] = []> = [Anything] extends [Value]
  ? never
  : Value extends NonObject
    ? never
    : KindToWalk<Value> extends 'container'
      ? IsAmong<Value, Seen> extends true
        ? never
        : Depth['length'] extends MostContainerLevels
          ? TooDeeplyNested
          : ObjectsInside<KnownItems<Value>, Seen | Value, [...Depth, unknown]>
      : Value;

/** Stands for whatever lies inside more containers than are worth opening. */
export interface TooDeeplyNested {
  '~endless': true;
}

/** In a tuple, an element of type `any` or `unknown` would hide the others. */
type KnownItems<Container> = ['0', Anything] extends [keyof Container, ItemOf<Container>]
  ? ItemOf<{ [Index in keyof Container]: [Anything] extends [Container[Index]] ? never : Container[Index] }>
  : ItemOf<Container>;

/** Whether `T` is a container or an iterable of the language's own. It reads no field. */
export type IsContainerOrIterable<T> = T extends AnyIterable | Promise<unknown>
  ? IsContainer<T> extends true
    ? true
    : IsBuiltInIterable<T>
  : false;

/** The items of a container or of an iterable. */
export type ItemsOrYields<T> = IsContainer<T> extends true ? KnownItems<T> : YieldOf<T>;

/**
 * As `ObjectsInside`, but it also opens iterables, and reads no field of what it finds.
 * `ObjectsInsideOrYielded<AsyncIterable<{ a: 1 }[]>>` gives `{ a: 1 }`.
 */
export type ObjectsInsideOrYielded<Value, Seen = never, Depth extends unknown[] = []> = [Anything] extends [Value]
  ? never
  : Value extends NonObject
    ? never
    : IsContainerOrIterable<Value> extends true
      ? IsAmong<Value, Seen> extends true
        ? never
        : Depth['length'] extends MostContainerLevels
          ? TooDeeplyNested
          : ObjectsInsideOrYielded<ItemsOrYields<Value>, Seen | Value, [...Depth, unknown]>
      : Value;
