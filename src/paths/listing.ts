/*
 * The parts of listing paths that do not depend on the way that led to a type, so that the compiler remembers them.
 */

import type { Atom } from '../deep/atom.js';
import type { FieldKeys, NameKey } from '../internal/keys.js';
import type { Anything } from '../internal/primitive.js';
import type { Enterable } from './entered.js';
import type { AnyIndex, ElementAt } from './segments.js';

/** A list's positions as keys, with `number` for the elements that have none. */
export type AsFields<T> = T extends readonly unknown[]
  ? '0' extends keyof T
    ? {
        [Index in (keyof T & AnyIndex) | (number extends T['length'] ? number : never)]: Index extends number
          ? ElementAt<T, '~rest'>
          : Required<T>[Index & keyof T];
      }
    : number extends T['length']
      ? { [index: number]: T[number] }
      : {}
  : T;

type Unspelt = symbol | NameKey | '~empty';

export type AllKeys<Fields> = keyof Fields & Unspelt extends never
  ? `${keyof Fields & (string | number)}`
  : `${Exclude<keyof Fields, Unspelt> & (string | number)}`;

/** Each key in a box, so that an index signature does not swallow the named ones. A `string` one brings `number` along. */
export type EveryKey<Fields> = string extends keyof Fields ? Boxed<FieldKeys<Fields>> | [string] : Boxed<keyof Fields>;

type Boxed<Key> = Key extends Unspelt ? never : [Key];

/** The keys whose values may be entered. */
export type Branches<Fields> = string extends keyof Fields ? EveryKey<Fields> : BranchesAmong<Fields, keyof Fields>;

type BranchesAmong<Fields, Key extends keyof Fields> = Key extends unknown
  ? Fields[Key] extends Atom
    ? never
    : Boxed<Key>
  : never;

export type Less = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

/** `& string` would be a product of its own, and a distribution costs an instantiation a path. */
export type Joined<Key, Rests> = [Rests] extends [infer Texts extends string]
  ? `${Key & (string | number)}.${Texts}`
  : never;

/** Each branch of an object as its key and the objects in it. */
type Children<T> = T extends unknown ? ChildAt<AsFields<T>, Branches<AsFields<T>>> : never;

type ChildAt<Fields, Box> = Box extends [infer Key extends keyof Fields]
  ? Anything extends Fields[Key]
    ? never
    : { key: `${Key & (string | number)}`; objects: Enterable<Fields[Key], never> }
  : never;

interface Child {
  key: string;
  objects: unknown;
}

/** A type that ends within some levels is on no cycle, so its paths are the same wherever it turns up. */
export type EndsWithin<T, Levels> = T extends unknown
  ? Children<T> extends infer Found extends Child
    ? [Found] extends [never]
      ? true
      : Levels extends 0
        ? false
        : EachEndsWithin<Found['objects'], Less[Levels & number]>
    : never
  : never;

type EachEndsWithin<T, Levels> = T extends unknown ? EndsWithin<T, Levels> : never;

/** The paths of such a type. */
export type InTree<T, Depth> = T extends unknown
  ? Depth extends 1
    ? AllKeys<AsFields<T>>
    : AllKeys<AsFields<T>> | InChildren<Children<T>, Less[Depth & number]>
  : never;

type InChildren<Each, Depth> = Each extends Child ? Joined<Each['key'], InEachTree<Each['objects'], Depth>> : never;

type InEachTree<T, Depth> = T extends unknown ? InTree<T, Depth> : never;
