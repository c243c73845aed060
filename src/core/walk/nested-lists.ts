/*
 * Lists directly inside lists, created from the innermost out. `inside-out.ts` says why the order matters. This reads
 * no field of the items, so it is safe at the top of a view, where a field may be waiting for the answer.
 */

import type { MostListLevels } from '../basics/depth-limits.js';
import type { Anything, NonObject } from '../basics/primitive.js';
import type { UnlessGeneric } from '../generic/while-generic.js';

/** Whether `Value` is a list of lists of objects. `Wait` is any type that is known by the time this is asked. */
export type IsListOfLists<Value, Wait> = Wait | false extends unknown
  ? UnlessGeneric<
      [ListNesting<Value>] extends [never] ? false : [ListNesting<Value>] extends ['listOfLists'] ? true : false,
      Wait
    >
  : never;

/**
 * `'listOfLists'` for a list of lists of objects. `'other'` rules out a list that may hold itself, and one of too
 * many levels.
 * `ListNesting<{ a: 1 }[][]>` gives `'listOfLists'`.
 */
type ListNesting<Value, Depth extends unknown[] = []> = [Anything] extends [Value]
  ? never
  : Value extends readonly unknown[]
    ? Depth['length'] extends MostListLevels
      ? 'other'
      : [Extract<Value[number], readonly unknown[]>] extends [never]
        ? [Depth, Value[number]] extends [[], unknown] | [unknown, NonObject]
          ? never
          : 'listOfLists'
        : [Value[number]] extends [readonly unknown[] | NonObject]
          ? ListNesting<Value[number], [...Depth, unknown]>
          : 'other'
    : never;

export type InnermostFirst<Value> = Anything extends Value
  ? Value
  : Value extends readonly unknown[]
    ? number[] extends { [Key in keyof Value]: Key }
      ? EagerList<InnermostFirst<Value[number]>>[Value extends unknown[] ? 'writable' : 'readonly']
      : Value
    : Value;

/** Inside an interface, the compiler creates a list at once, where an alias would put it off. */
export interface EagerList<out Item> {
  writable: Item[];
  readonly: readonly Item[];
}
