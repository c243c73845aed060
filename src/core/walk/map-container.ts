/*
 * Applies a step to the items of any container.
 *
 * 1. If the step would not change the items, the container stays the very same type.
 * 2. A plain array, map, set or promise is written anew around the mapped item. `map-tuple.ts` does tuples.
 * 3. What a subclass or a brand adds is taken off first, and put back on the result (`own-members.ts`).
 */

import type { Anything } from '../basics/primitive.js';
import type { Stage } from '../generic/stage.js';
import type { IsBareList, KeysInPlace, ListInIntersection, ListKey, PlainList } from './bare-list.js';
import type { MapTuple } from './map-tuple.js';
import type { WithOwnMembers } from './own-members.js';
import type { Access, ChooseByAccess, ItemOf, MapItem, Step } from './step.js';

/**
 * Applies `Each` to the items of a container, and keeps the container itself and any members of its own.
 *
 * `X[]` and `Map<Key, X>` are written out in place: only then does the compiler put off evaluating `X`, which is
 * what ends the recursion on a type that contains itself.
 */
export type MapContainer<T, Each extends Step, Wanted extends Access = 'same'> = MapContainerStages<
  T,
  Each,
  Wanted
>[Stage<T>];

interface MapContainerStages<in out T, in out Each extends Step, in out Wanted extends Access> {
  known: MapKnownContainer<T, Each, Wanted>;
  generic: object;
}

type MapKnownContainer<T, Each extends Step, Wanted extends Access> = T extends readonly unknown[]
  ? number[] extends KeysInPlace<T>
    ? [T[number], Wanted] extends [Each['keeps'], 'same']
      ? T
      : MapArray<T, Each, Wanted>
    : NeedsNoMapping<T, Each, Wanted> extends true
      ? T
      : IsBareList<T> extends true
        ? MapTuple<T, Each, Wanted>
        : MapExtendedList<T, Each, Wanted>
  : [ItemOf<T>, Wanted] extends [Each['keeps'], 'same']
    ? T
    : MapCollection<T, Each, Wanted>;

/** In a tuple, an element of type `any` hides the others from `T[number]`. */
type NeedsNoMapping<T extends readonly unknown[], Each extends Step, Wanted extends Access> = [
  T[number],
  Wanted,
] extends [Each['keeps'], 'same']
  ? [Anything, KeysInPlace<T>] extends [T[number], readonly unknown[]]
    ? Anything extends T
      ? true
      : false
    : true
  : false;

type MapList<T extends readonly unknown[], Each extends Step, Wanted extends Access> =
  number[] extends KeysInPlace<T> ? MapArray<T, Each, Wanted> : MapTuple<T, Each, Wanted>;

type MapArray<T extends readonly unknown[], Each extends Step, Wanted extends Access> = Wanted extends 'readonly'
  ? readonly MapItem<Each, T[number]>[]
  : Wanted extends 'writable'
    ? MapItem<Each, T[number]>[]
    : T extends unknown[]
      ? MapItem<Each, T[number]>[]
      : readonly MapItem<Each, T[number]>[];

/** A branded or narrowed tuple is taken apart and put together again; anything else is an array with members of its own. */
type MapExtendedList<T extends readonly unknown[], Each extends Step, Wanted extends Access> = [
  ListInIntersection<T>,
] extends [never]
  ? WithOwnMembers<T, ListKey, PlainList<T>, WithPositions<T, MapArray<T, Each, Wanted>, Each, Wanted>, Each, Wanted>
  : WithOwnMembers<T, ListKey, {}, MapList<ListInIntersection<T>, Each, Wanted>, Each, Wanted>;

/** Keeps what `{ 0: First }` and `{ length: 2 }` say about an array. */
type WithPositions<T extends readonly unknown[], Mapped, Each extends Step, Wanted extends Access> = {
  [Key in keyof T as PositionKey<T, Key>]: MapItem<Each, T[Key]>;
} extends infer Positions
  ? keyof Positions extends never
    ? Mapped
    : Mapped & (Wanted extends 'readonly' ? Readonly<Positions> : Positions)
  : never;

type PositionKey<T extends readonly unknown[], Key> = Key extends 'length'
  ? number extends T['length']
    ? never
    : Key
  : number extends Key
    ? never
    : Key extends number | `${number}`
      ? Key
      : never;

/** A look-alike whose `set` or `add` is not the built-in's is a readonly collection with members of its own. */
type MapCollection<T, Each extends Step, Wanted extends Access> =
  T extends ReadonlyMap<infer Key, infer Item>
    ? MapWritableOrReadonly<
        T,
        Map<Key, Item>,
        ReadonlyMap<Key, Item>,
        Map<Key, MapItem<Each, Item>>,
        ReadonlyMap<Key, MapItem<Each, Item>>,
        Each,
        Wanted
      >
    : T extends ReadonlySet<infer Item>
      ? MapWritableOrReadonly<
          T,
          Set<Item>,
          ReadonlySet<Item>,
          Set<MapItem<Each, Item>>,
          ReadonlySet<MapItem<Each, Item>>,
          Each,
          Wanted
        >
      : T extends Promise<infer Item>
        ? WithOwnMembers<T, keyof Promise<Item>, Promise<Item>, Promise<MapItem<Each, Item>>, Each, Wanted>
        : T;

type MapWritableOrReadonly<
  T,
  Open,
  Locked,
  MappedOpen,
  MappedLocked,
  Each extends Step,
  Wanted extends Access,
> = T extends Open
  ? WithOwnMembers<T, keyof Open, Open, ChooseByAccess<Wanted, true, MappedOpen, MappedLocked>, Each, Wanted>
  : WithOwnMembers<T, keyof Locked, Locked, ChooseByAccess<Wanted, false, MappedOpen, MappedLocked>, Each, Wanted>;
