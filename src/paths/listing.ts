/*
 * The parts of listing paths that do not depend on the way that led to a type, so that the compiler remembers them.
 */

import type { OneLess } from '../core/basics/depth-limits.js';
import type { FieldKeys, NameKey } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { Enterable } from './entered.js';
import type { AnyIndex, ElementAt } from './segments.js';

/**
 * A list's positions as keys, with `number` for the elements that have none.
 * `PositionsAsFields<[1, 2]>` gives `{ 0: 1; 1: 2 }`.
 */
export type PositionsAsFields<T> = T extends readonly unknown[]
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

type KeyWithoutPath = symbol | NameKey | '~empty';

export type KeysAsPaths<Fields> = keyof Fields & KeyWithoutPath extends never
  ? `${keyof Fields & (string | number)}`
  : `${Exclude<keyof Fields, KeyWithoutPath> & (string | number)}`;

/**
 * Each key in a box, so that an index signature does not swallow the named ones. A `string` one brings `number` along.
 */
export type EveryKeyBoxed<Fields> = string extends keyof Fields
  ? BoxedKey<FieldKeys<Fields>> | [string]
  : BoxedKey<keyof Fields>;

type BoxedKey<Key> = Key extends KeyWithoutPath ? never : [Key];

/** The keys whose values may be entered. Where every string is a path already, nothing further in adds one. */
export type BranchKeys<Fields> = string extends keyof Fields ? never : BranchKeysAmong<Fields, keyof Fields>;

type BranchKeysAmong<Fields, Key extends keyof Fields> = Key extends unknown
  ? [Fields[Key]] extends [AlwaysLeaf]
    ? never
    : BoxedKey<Key>
  : never;

/** `& string` would be a product of its own, and a distribution costs an instantiation a path. */
export type JoinedPaths<Key, Rests> = [Rests] extends [infer Texts extends string]
  ? `${Key & (string | number)}.${Texts}`
  : never;

/** Each branch of an object as its key and the objects in it. */
type Children<T> = T extends unknown ? ChildAt<PositionsAsFields<T>, BranchKeys<PositionsAsFields<T>>> : never;

type ChildAt<Fields, Box> = Box extends [infer Key extends keyof Fields]
  ? [Anything] extends [Fields[Key]]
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
        : EachEndsWithin<Found['objects'], OneLess[Levels & number]>
    : never
  : never;

type EachEndsWithin<T, Levels> = T extends unknown ? EndsWithin<T, Levels> : never;

/** The paths of such a type. */
export type PathsInTree<T, Depth> = T extends unknown
  ? Depth extends 1
    ? KeysAsPaths<PositionsAsFields<T>>
    : KeysAsPaths<PositionsAsFields<T>> | PathsInChildren<Children<T>, OneLess[Depth & number]>
  : never;

type PathsInChildren<Each, Depth> = Each extends Child
  ? JoinedPaths<Each['key'], PathsInEachTree<Each['objects'], Depth>>
  : never;

type PathsInEachTree<T, Depth> = T extends unknown ? PathsInTree<T, Depth> : never;
