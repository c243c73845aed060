/*
 * The plain array or tuple behind a list that is branded, subclassed or narrowed by an intersection.
 */

import type { IsRequiredKey, ValueWhenPresent } from '../basics/keys.js';
import type { OwnMembers } from './own-members.js';

/** `number[]` for a plain array alone: a tuple has its positions, and a subclass is mapped as an object. */
export type KeysInPlace<T> = { [Key in keyof T]: Key };

/** An array or tuple with no brand and no members of its own. */
export type IsBareList<T extends readonly unknown[]> =
  KeysInPlace<T> extends readonly unknown[] ? ([...T] extends T ? true : false) : false;

/** A list without its brand or its own members. */
export type BareList<T extends readonly unknown[]> =
  IsBareList<T> extends true ? T : [ListInIntersection<T>] extends [never] ? PlainList<T> : ListInIntersection<T>;

/**
 * The array or tuple that an intersection is built on, or `never` for a subclass.
 * `ListInIntersection<1[] & [1, ...1[]]>` gives `[1, ...1[]]`.
 */
export type ListInIntersection<T extends readonly unknown[]> = T extends OwnMembers<T, ListKey> &
  (infer Bare extends readonly unknown[])
  ? IsBareList<Bare> extends true
    ? Bare
    : string extends keyof T
      ? never
      : T extends readonly [unknown, ...unknown[]]
        ? WithAccessOf<T, TupleFromPositions<T>>
        : T extends readonly [...unknown[], unknown]
          ? WithAccessOf<T, [...T[number][], T[number]]>
          : never
  : never;

type TupleFromPositions<
  T extends readonly unknown[],
  Done extends unknown[] = [],
  Seen extends unknown[] = [],
  Index = `${Seen['length']}`,
> = Index extends keyof T
  ? TupleFromPositions<
      T,
      IsRequiredKey<T, Index> extends true
        ? [...Done, NarrowerOf<T[number], T[Index]>]
        : [...Done, NarrowerOf<T[number], ValueWhenPresent<T, Index>>?],
      [...Seen, unknown]
    >
  : number extends T['length']
    ? [...Done, ...T[number][]]
    : Done;

/** The compiler reads a position from the tuple alone, although the array may say more of it. */
type NarrowerOf<Item, Element> = [Item] extends [Element] ? Item : Element;

export type WithAccessOf<T, Elements extends unknown[]> = T extends unknown[] ? Elements : readonly [...Elements];

export type PlainList<T extends readonly unknown[]> = T extends unknown[] ? T[number][] : readonly T[number][];

export type ListKey = keyof unknown[] | `${number}`;

/** What is left of a list after its fixed positions at the front. `AfterPositions<[1, 2?, ...3[]]>` gives `3[]`. */
export type AfterPositions<T extends readonly unknown[]> = '0' extends keyof T ? RestOfTuple<BareList<T>> : T;

type RestOfTuple<T extends readonly unknown[]> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? RestOfTuple<Rest>
    : T
  : T;
