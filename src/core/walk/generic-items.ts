/*
 * A container is known to be one while its item is still a type parameter. A type would then be evaluated in part, and
 * show private names that a declaration file cannot use. These helpers make it wait for the item as well.
 */

import type { WhileGeneric } from '../generic/while-generic.js';
import type { IsContainer } from '../kinds/kind-of.js';
import type { ItemOf } from './item-of.js';

/**
 * `Result | KeepNameForItems<T, Result>` is a union until the items of `T` are known, and so goes by its alias's name.
 * Until then this member stands for `Result` too, or generic code could not loop over it.
 */
export type KeepNameForItems<T, Result> = T extends infer Given
  ? IsContainer<Given> extends true
    ? WhileGeneric<ItemOf<Given>, Result>
    : never
  : never;

/**
 * The stage `When`, but it goes on waiting until the items of `T` are known, so that the table's alias keeps its name.
 * Generic code already sees the `known` member then.
 */
export type StageWithItems<When, T> = When extends infer Now
  ? Now extends 'known'
    ? ItemsIfContainer<T> | false extends unknown
      ? 'known'
      : never
    : 'generic'
  : never;

export type ItemsIfContainer<T> = T extends ContainerLike ? ItemOf<T> : never;

type ContainerLike = { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown };
