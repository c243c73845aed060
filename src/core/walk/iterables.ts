/*
 * Iterables that are no container: generators, streams and the collections of ORMs. The deep types leave them whole,
 * but a secret must be followed into them.
 */

import type { AsyncYield, SyncYield } from '../../everyday/iterable-element.js';
import type { Anything } from '../basics/primitive.js';
import type { AlwaysLeaf } from '../kinds/kind-to-walk.js';
import type { PlatformBases } from '../kinds/platform.js';
import type { RequiresPrivateMembers } from '../kinds/private-members.js';
import type { OwnMembers } from './own-members.js';
import type { MapItem, Step } from './step.js';

export type IteratorKey = typeof Symbol.iterator | typeof Symbol.asyncIterator;

export type AnyIterable = { [Symbol.iterator]: unknown } | { [Symbol.asyncIterator]: unknown };

/** What a loop over `T` yields, with or without `await`. */
export type YieldOf<T> = SyncYield<T> | AsyncYield<T>;

/** What a generator gives when it is done. */
export type ReturnOfGenerator<T> = T extends { next(...sent: never): infer Result; return: Function }
  ? Extract<Awaited<Result>, { done: true }> extends { value: infer Last }
    ? Last
    : never
  : never;

/** Whether `T` is one of the language's own iterable types, with no member that those lack. */
export type IsBuiltInIterable<T> = keyof T extends keyof Generator | keyof AsyncGenerator ? true : false;

/** Applies `Each` to what an iterable yields. A built-in one stays that built-in, and any other keeps its other members. */
export type MapIterable<T, Each extends Step> =
  IsBuiltInIterable<T> extends true ? MapBuiltInIterable<T, Each> : WithoutIterators<T> & BareIterable<T, Each>;

/** `Omit` has the shorter name in declarations, but loses the fields beside an index signature. */
export type WithoutIterators<T> = string extends keyof T ? OwnMembers<T, IteratorKey> : Omit<T, IteratorKey>;

/** Whether `T` would be data but for its iterator, as a page of rows is. */
export type IsIterableData<T, Leaf> = T extends AlwaysLeaf | Leaf | Function | { [Symbol.toStringTag]: unknown }
  ? false
  : T extends AnyIterable
    ? [IsBuiltInIterable<T>, PlatformBases<T>] extends [false, never]
      ? RequiresPrivateMembers<T> extends true
        ? false
        : true
      : false
    : false;

type MapBuiltInIterable<T, Each extends Step> =
  T extends Generator<infer Item, infer Result, infer Sent>
    ? Generator<MapItem<Each, Item>, MapReturn<Each, Result>, Sent>
    : T extends AsyncGenerator<infer Item, infer Result, infer Sent>
      ? AsyncGenerator<MapItem<Each, Item>, MapReturn<Each, Result>, Sent>
      : T extends IterableIterator<infer Item>
        ? IterableIterator<MapItem<Each, Item>>
        : T extends AsyncIterableIterator<infer Item>
          ? AsyncIterableIterator<MapItem<Each, Item>>
          : BareIterable<T, Each>;

type MapReturn<Each extends Step, Result> = Anything extends Result ? Result : MapItem<Each, Result>;

/** The loops that `T` allows, over its items with `Each` applied, and none of its other members. */
export type BareIterable<T, Each extends Step> = (typeof Symbol.iterator extends keyof T
  ? Iterable<MapItem<Each, SyncYield<T>>>
  : unknown) &
  (typeof Symbol.asyncIterator extends keyof T ? AsyncIterable<MapItem<Each, AsyncYield<T>>> : unknown);
