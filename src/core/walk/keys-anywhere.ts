/*
 * Finds the keys at any depth of a type.
 *
 * 1. Collect the keys level by level, and stop as soon as the wanted ones are among them.
 * 2. Also stop when a level brings no new object.
 * 3. Past the limit of levels, take any key.
 */

import type { IsAmong } from '../basics/compare.js';
import type { MostLevelsSearchedForKeys } from '../basics/depth-limits.js';
import type { FieldNames } from '../basics/keys.js';
import type { Anything } from '../basics/primitive.js';
import type { Spelled } from '../errors/mistake.js';
import type { Stage } from '../generic/stage.js';
import type { RegisteredLeaf } from '../kinds/kind-to-walk.js';
import type { KindInFieldUnder } from '../kinds/kind-under-options.js';
import type { ObjectsInFields, ObjectsInside } from './objects-inside.js';

/**
 * The constraint on keys that may be at any depth of `T`: `Keys extends KeysAnywhere<T, Keys, Options>`. It is the keys
 * that were found.
 */
export type KeysAnywhere<T, Wanted, Options> = KeysAnywhereStages<T, Wanted, Options>[Stage<T, Wanted>];

interface KeysAnywhereStages<in out T, in out Wanted, in out Options> {
  known: Anything extends T
    ? PropertyKey
    : Spelled<SearchForKeys<DataUnder<ObjectsInside<T>, Options>, Wanted, Options>>;
  generic: PropertyKey;
}

/** `SearchForKeys<{ a: { b: { c: 1 } } }, 'b', {}>` gives `'a' | 'b'`. */
type SearchForKeys<Level, Wanted, Options, Keys = FieldNames<Level>, Seen = never, Depth extends unknown[] = []> = [
  Wanted,
] extends [Keys]
  ? Keys
  : IsAmong<Level, Seen> extends true
    ? Keys
    : Depth['length'] extends MostLevelsSearchedForKeys
      ? PropertyKey
      : DataUnder<ObjectsInFieldsOfEach<Level>, Options> extends infer Next
        ? SearchForKeys<Next, Wanted, Options, Keys | FieldNames<Next>, Seen | Level, [...Depth, unknown]>
        : never;

type ObjectsInFieldsOfEach<T> = T extends unknown ? ObjectsInFields<T> : never;

type DataUnder<T, Options> = T extends RegisteredLeaf ? never : KindInFieldUnder<T, Options> extends 'data' ? T : never;
