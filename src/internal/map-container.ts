import type { Flat } from './flat.js';
import type { HasPrivateMembers, ItemOf } from './kind-of.js';
import type { MapTuple } from './map-tuple.js';
import type { Access, ChooseForm, MapItem, Step } from './step.js';

/**
 * Applies `Each` to the items of a container, and keeps its form and any members of its own.
 *
 * `X[]` and `Map<Key, X>` are written out in place: only then does the compiler put off evaluating `X`, which is
 * what ends the recursion on a type that contains itself.
 */
export type MapContainer<T, Each extends Step, Wanted extends Access = 'same'> = [ItemOf<T>, Wanted] extends [
  Each['keeps'],
  'same',
]
  ? T
  : T extends readonly unknown[]
    ? IsPlainArray<T> extends true
      ? MapArray<T, Each, Wanted>
      : IsBareList<T> extends true
        ? MapTuple<T, Each, Wanted>
        : MapExtendedList<T, Each, Wanted>
    : MapCollection<T, Each, Wanted>;

type IsPlainArray<T extends readonly unknown[]> = T[number][] extends T
  ? keyof T extends ArrayKey
    ? true
    : false
  : false;

type ArrayKey = keyof unknown[];

/** An array or tuple with no brand and no members of its own. */
export type IsBareList<T extends readonly unknown[]> = keyof T extends ListKey
  ? [...T] extends T
    ? true
    : false
  : false;

type ListKey = ArrayKey | `${number}`;

type MapList<T extends readonly unknown[], Each extends Step, Wanted extends Access> =
  IsPlainArray<T> extends true ? MapArray<T, Each, Wanted> : MapTuple<T, Each, Wanted>;

type MapArray<T extends readonly unknown[], Each extends Step, Wanted extends Access> = ChooseForm<
  Wanted,
  T extends unknown[] ? true : false,
  MapItem<Each, T[number]>[],
  readonly MapItem<Each, T[number]>[]
>;

/** A branded tuple is taken apart and put together again; anything else is an array with members of its own. */
type MapExtendedList<T extends readonly unknown[], Each extends Step, Wanted extends Access> = T extends OwnMembers<
  T,
  ListKey
> &
  (infer Bare extends readonly unknown[])
  ? IsBareList<Bare> extends true
    ? WithOwnMembers<T, ListKey, MapList<Bare, Each, Wanted>, Each, Wanted>
    : WithOwnMembers<T, ListKey, WithPositions<T, MapArray<T, Each, Wanted>, Each, Wanted>, Each, Wanted>
  : T;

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

type MapCollection<T, Each extends Step, Wanted extends Access> =
  T extends ReadonlyMap<infer Key, infer Item>
    ? WithOwnMembers<
        T,
        keyof Map<Key, Item>,
        ChooseForm<
          Wanted,
          'set' extends keyof T ? true : false,
          Map<Key, MapItem<Each, Item>>,
          ReadonlyMap<Key, MapItem<Each, Item>>
        >,
        Each,
        Wanted
      >
    : T extends ReadonlySet<infer Item>
      ? WithOwnMembers<
          T,
          keyof Set<Item>,
          ChooseForm<
            Wanted,
            'add' extends keyof T ? true : false,
            Set<MapItem<Each, Item>>,
            ReadonlySet<MapItem<Each, Item>>
          >,
          Each,
          Wanted
        >
      : T extends Promise<infer Item>
        ? WithOwnMembers<T, keyof Promise<Item>, Promise<MapItem<Each, Item>>, Each, Wanted>
        : T;

/** A brand only works unchanged, so own members are carried over as they are, except to be made readonly. */
type WithOwnMembers<T, BuiltInKeys, Mapped, Each extends Step, Wanted extends Access> =
  HasPrivateMembers<T> extends true
    ? T
    : keyof T extends BuiltInKeys
      ? Mapped
      : Mapped &
          (Wanted extends 'readonly'
            ? Flat<Readonly<MapItem<Each, OwnMembers<T, BuiltInKeys>>>>
            : OwnMembers<T, BuiltInKeys>);

type OwnMembers<T, BuiltInKeys> = [{ [Key in keyof T as Key extends BuiltInKeys ? never : Key]: T[Key] }][0];
