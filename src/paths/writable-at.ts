/*
 * What may be written at a path.
 *
 * 1. A place is a value and the rest of the path. Start with one place for each path.
 * 2. Move every place on by one segment. A union gives a place for each member that has the key.
 * 3. The result is what all the places that have arrived take: the intersection of their types.
 */

import type { ValueWhenPresent } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { TakenByAll } from '../everyday/unions.js';
import type { ElementAt, EndOfPath, Segment, SplitIndex, SplitPath, ThroughList } from './segments.js';

export type WritableAt<T, Given> = WrittenByAll<WritersAtEnd<Given extends unknown ? [T, Given] : never>>;

/** A function for each place, so that the members of one field's type stay together. */
type WritersAtEnd<Places, Done = never> = [Places, true] extends [infer Now, infer Known]
  ? Known extends true
    ? [Now] extends [never]
      ? Done
      : WritersAtEnd<NextPlaces<Now>, Done | WritersArrived<Now>>
    : never
  : never;

type WritersArrived<Place> = Place extends [infer Value, EndOfPath] ? (value: Value) => void : never;

/** A path that arrives nowhere takes no value. */
type WrittenByAll<Writers> = [Writers] extends [never] ? never : TakenByAll<Writers>;

type NextPlaces<Place> = Place extends [infer Value, infer Left extends string] ? PlacesIn<Value, Left> : never;

type PlacesIn<Value, Left, Seen = never> = Anything extends Value
  ? [Value, EndOfPath]
  : Value extends AlwaysLeaf | Seen
    ? never
    : Value extends readonly unknown[]
      ? PlacesInList<Value, SplitIndex<Value, Left>, Seen>
      : PlacesInObject<Value, SplitPath<Value, Left>>;

type PlacesInList<T extends readonly unknown[], Split extends Segment, Seen> = Split extends [ThroughList, infer Rest]
  ? PlacesIn<T[number], Rest, Seen | T>
  : Split[0] extends keyof T
    ? PlacesInObject<T, Split>
    : [ElementAt<T, Split[0]>, Split[1]];

type PlacesInObject<T, Split> = Split extends [infer Key extends keyof T, infer Rest]
  ? [WritableField<T, Key>, Rest]
  : never;

/** Under `exactOptionalPropertyTypes`, an optional field takes no `undefined` unless it says so. */
type WritableField<T, Key extends keyof T> = { field: undefined } extends { field?: 1 }
  ? T[Key]
  : ValueWhenPresent<T, Key>;
