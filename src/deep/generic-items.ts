/*
 * A container is known to be one while its item is still a type parameter, so a type would unfold half way, into steps
 * that a declaration file cannot name. These make it wait for the item as well.
 */

import type { ItemOf } from '../internal/item-of.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { IsContainer } from './kind-of.js';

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
 * Adds nothing to a `Stage`. Generic code still sees the `known` member, but the table's alias keeps its name. Behind
 * `infer`, a `T` that is itself a type parameter is taken for no container.
 */
export type StageOfItems<T> = T extends infer Given
  ? Given extends ContainerLike
    ? ItemOf<Given> | false extends unknown
      ? never
      : 'known'
    : never
  : never;

type ContainerLike = { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown };
