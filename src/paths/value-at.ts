/*
 * Reads the type at a path.
 *
 * 1. A place is a value and the rest of the path. Start with one place.
 * 2. Move every place on by one segment. A union gives a place for each member, and a member without the key
 *    `undefined`.
 * 3. The result is the values of the places that have arrived.
 */

import type { FieldAt, FieldKeys, RunTimeNames, Spellings } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Anything, AnyValue, NonObject } from '../core/basics/primitive.js';
import type { Checked } from '../core/errors/checked.js';
import type { Settled, Stage } from '../core/generic/stage.js';
import type { RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions } from '../core/kinds/kind-under-options.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { PathOrNumber } from './path.js';
import type { AnyIndex, ElementAt, EndOfPath, Segment, SplitIndex, SplitPath, ThroughList } from './segments.js';
import type { WritableAt } from './writable-at.js';

/**
 * The options of `ValueAt`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Qty = ValueAt<{ rows: { qty: number }[] }, 'rows.0.qty', { strict: true }>;
 * //=> number | undefined
 * ```
 */
export interface ValueAtOptions extends LeafOptions {
  /**
   * Add the `undefined` of an array's element or a record's entry, as `noUncheckedIndexedAccess` does.
   * @default false
   */
  strict?: boolean;
  /**
   * Give what may be written at the path, where the default is what may be read there. A parent that may be missing
   * then adds no `undefined`. In a union, the value must suit every member that has the field.
   * @default false
   */
  write?: boolean;
  /**
   * Take any string as the path, and give this type for one that leads nowhere. A path that is just `string`, or a
   * pattern that is no path, may lead anywhere, and gives `unknown`.
   * @default none, so that such a path is an error
   */
  missing?: unknown;
}

/**
 * The type of the field at a path. As with `?.`, it includes `undefined` when an optional or nullable field is on the
 * way. An array's element and a record's entry are taken to be there, unless `strict` is set. Through an array with no
 * index it is the field of one element.
 *
 * Use it for the result of a getter, or with `write`, for the value of a setter.
 *
 * If a leaf in a union has a field of the same name, that field is read too. Under `write`, a tag gives `never`, and
 * `readonly` does not count, since a setter may copy the object.
 *
 * @see {@link PickDeep}, which keeps the objects around the field.
 * @example
 * ```ts
 * type Staff = { boss: { mail: string } | null; shifts: { hours: number }[] };
 * type Mail = ValueAt<Staff, 'boss.mail'>;
 * //=> string | undefined
 * type Hours = ValueAt<Staff, 'shifts.0.hours'>;
 * //=> number
 * ```
 */
export type ValueAt<
  T,
  Given extends PathOrNumber<T, Given, OnlyLeaves<Options>> | UncheckedPath<Options>,
  Options extends Checked<Options, ValueAtOptions> = {},
> = ValueAtStages<T, Given, Options>[Stage<T, Given>];

/** `& {}` keeps the real paths, which the editor offers. */
type UncheckedPath<Options> = [Options] extends [infer Given]
  ? 'missing' extends keyof Given
    ? (string & {}) | number
    : never
  : never;

interface ValueAtStages<in out T, in out Given, in out Options> {
  known: 'missing' extends keyof Options ? ValueOrMissing<T, Given, Options> : ValueAtPath<T, Given, Options>;
  generic: T extends unknown
    ? Given extends unknown
      ? Settled<ValueInConstraint<T, Given, Options>, Stage<T, Given>>
      : never
    : never;
}

type ValueAtPath<T, Given, Options> =
  IsOn<Options, 'write'> extends true
    ? WritableAt<T, RunTimeNames<Given>>
    : Given extends unknown
      ? ReadToEnd<[T, RunTimeNames<Given>], IsOn<Options, 'strict'> extends true ? MissingValue : never>
      : never;

type ValueOrMissing<T, Given, Options> = string extends Given
  ? unknown
  : Given extends PathOrNumber<T, Given, OnlyLeaves<Options>>
    ? ValueAtPath<T, Given, Options>
    : IsIndexKey<Given> extends true
      ? unknown
      : [Anything] extends [T]
        ? unknown
        : FieldAt<Options, 'missing'>;

/**
 * Generic code reads the value at the constraint of the path, in the constraint of `T`. A constraint that is no path
 * there, such as `` `home.${string}` ``, stands for paths that may hold anything.
 */
interface ValueInConstraint<in out T, in out Given, in out Options> {
  known: [Given] extends [PathOrNumber<T, Given>] ? ValueAtStages<T, Given, Options>['known'] : AnyValue;
}

type OnlyLeaves<Options> = [Options] extends [infer Given]
  ? 'leaves' extends keyof Given
    ? { leaves: Given['leaves'] }
    : {}
  : never;

type MissingValue = [undefined, EndOfPath];

/**
 * `Places` are `[value, rest of the path]`. All advance together, so that the compiler runs it as a loop.
 * `ReadToEnd<[{ a: { b: 1 } | null }, 'a.b'], undefined>` gives `1 | undefined`.
 */
type ReadToEnd<Places, Gap, Done = never> = [Places, true] extends [infer Now, infer Known]
  ? Known extends true
    ? [Now] extends [never]
      ? Done
      : ReadToEnd<AdvanceOneSegment<Now, Gap>, Gap, Done | ValuesArrived<Now>>
    : // A place inside a type parameter may hold anything. Without this branch the compiler would go on for ever.
      AnyValue
  : never;

type ValuesArrived<Place> = Place extends [infer Value, EndOfPath] ? Value : never;

type AdvanceOneSegment<Place, Gap> = Place extends [infer Value, infer Left]
  ? Left extends EndOfPath
    ? never
    : EnterValue<Value, Left, Gap>
  : never;

type EnterValue<Value, Left, Gap, Seen = never> = Anything extends Value
  ? [Value, EndOfPath]
  : EnterEach<Value, Left, Gap, Seen>;

type EnterEach<T, Left, Gap, Seen> = T extends NonObject
  ? MissingValue
  : T extends readonly unknown[]
    ? T extends RegisteredLeaf
      ? MissingValue
      : OrMissing<ReadInList<T, SplitIndex<T, Left>, Gap, Seen>, SplitIndex<T, Left>>
    : OrMissing<ReadInObject<T, SplitPath<T, Left>, Gap>, SplitPath<T, Left>>;

type OrMissing<Places, Split> = [Split] extends [never] ? MissingValue : Places;

type ReadInObject<T, Split, Gap> = Split extends [infer Key extends keyof T, infer Rest]
  ? [T[Key], Rest] | ([Gap] extends [never] ? never : Key extends Spellings<FieldKeys<T>> ? never : Gap)
  : never;

type ReadInList<T extends readonly unknown[], Split extends Segment, Gap, Seen> = Split extends [
  ThroughList,
  infer Rest,
]
  ? T extends Seen
    ? never
    : EnterValue<T[number], Rest, Gap, Seen | T> | GapAt<T, AnyIndex, Gap>
  : [ElementAt<T, Split[0]>, Split[1]] | GapAt<T, Split[0], Gap>;

type GapAt<T extends readonly unknown[], Index, Gap> = AnyIndex extends Index
  ? number extends T['length']
    ? Gap
    : never
  : Index extends keyof T
    ? never
    : Gap;
