/*
 * Which way the steps of the deep types take into a container's items.
 */

import type { IsOn } from '../core/basics/option.js';
import type { HasEveryIdentifyingKey } from '../core/kinds/form-of.js';
import type { Step } from '../core/walk/step.js';

/**
 * How an item is entered. It goes by way of the public type, `'named'`, if it is a union that may hold its own list,
 * or `void`, which is no field there. Any other is spared the care that an outermost type gets. Behind `infer`, a type
 * parameter counts as `unknown`, so generic code sees the public type alone.
 */
export type ItemEntryPoint<Item> = Item | false extends infer Given
  ? void extends Given
    ? 'named'
    : [Extract<Given, (object & { [Symbol.iterator]: unknown }) | { then: unknown }>] extends [never]
      ? 'direct'
      : 'named'
  : never;

/**
 * A step maps a plain array in place if it is of the commonest sort, of `'objects'` that need no name, or if its item
 * is `'generic'`, so that it reads as a list of the public type. A stand-in takes the cheapest way.
 */
export type ListShortCut<T extends { [index: number]: unknown }> = number[] extends { [Key in keyof T]: Key }
  ? T extends AnyItem[T[number] extends unknown ? never : 'generic'][]
    ? 'generic'
    : T extends ArrayOfObjects
      ? 'objects'
      : 'other'
  : HasEveryIdentifyingKey<keyof T> extends true
    ? 'objects'
    : 'other';

/** As in `WhileGeneric`, it takes an item that is a type parameter at once, so that no test below waits on one. */
interface AnyItem {
  generic: unknown;
}

type ArrayOfObjects = { [key: string]: any; [Symbol.iterator]?: never; then?: never }[];

/** What the steps of the deep types share. */
export interface DeepStep<Options> extends Step {
  classes: IsOn<Options, 'classes'>;
}
