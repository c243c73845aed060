/*
 * The values that a parser of unfinished JSON yields.
 *
 * 1. Off the paths that the options name, make each field optional and cut each literal and tuple short.
 * 2. Along those paths, go one segment at a time, and hand each field what is left of its paths.
 * 3. At the end of a path, drop the field, take it as complete, or take `null` off it.
 */

import type { NameKey, RunTimeNames, ValueWhenPresent } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { OptionalOutline } from '../core/basics/outline.js';
import type { Anything, Nullish } from '../core/basics/primitive.js';
import type { CheckedWith, NotModel } from '../core/errors/checked.js';
import type { InferFrom, Settled, Stage } from '../core/generic/stage.js';
import type { UnlessGeneric, WhileGeneric } from '../core/generic/while-generic.js';
import type { PlainLiteral } from '../core/kinds/form-of.js';
import type { KindToWalk, RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { BareList, KeysInPlace, WithAccessOf } from '../core/walk/bare-list.js';
import type { ItemsIfContainer } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { Step } from '../core/walk/step.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { EditAt } from '../paths/edit-at.js';
import type { OmitAt } from '../paths/omit-deep.js';
import type { Path } from '../paths/path.js';
import type { EndOfPath, RestsAtIndex, RestsAtKey } from '../paths/segments.js';
import type { IsSkipped, Written } from './jsonify.js';
import type { NumberPrefixes, StringPrefixes } from './prefixes.js';

/**
 * The options of `Streaming`. They describe what your parser or your own filter ensures.
 *
 * Use it to pass these options through your own generics.
 *
 * A path with a fixed index applies to that position of a tuple. In an array it changes nothing, since it says nothing
 * of the other elements.
 *
 * @example
 * ```ts
 * type Lamp = { id: number; light: { state: 'on' | 'off' }; note: string | null };
 * type SoFar = Streaming<Lamp, { skip: 'id'; done: 'light.state'; notNull: 'note' }>;
 * //=> { light?: { state?: 'on' | 'off' }; note?: string }
 * ```
 */
export interface StreamingOptions<T> extends LeafOptions {
  /**
   * The paths of fields that never appear.
   * @default never
   */
  skip?: KeysOf<T> | LongPath;
  /**
   * The paths of fields that are absent or complete.
   * @default never
   */
  done?: KeysOf<T> | LongPath;
  /**
   * The paths of fields that are absent rather than `null`.
   * @default never
   */
  notNull?: KeysOf<T> | LongPath;
  /**
   * With `'whole'`, a string or number literal is absent until it is complete.
   * @default 'prefixes'
   */
  literals?: 'prefixes' | 'whole';
}

type LongPath = `${string}.${string}` | `${string}[${number}]`;

type StreamingPaths<T, Options> = {
  [Name in 'skip' | 'done' | 'notNull']: KeysOf<T> | Path<T, Option<Options, Name, ''>>;
};

/**
 * What a parser of unfinished JSON yields for a `T`. Any field may be missing at any depth, a tuple may be short, and a
 * literal may be cut short. A date is a string, as in `Jsonify`.
 *
 * Use it to show a language model's answer while it arrives.
 *
 * - A string literal may be any prefix of itself. It becomes `string` if it is longer than 64 characters, a template or
 *   a branded string.
 * - On TypeScript 7.1 a prefix never ends inside a surrogate pair, so do not cut the text there.
 * - A number literal may be cut short. It becomes `number` if it has an exponent or a brand.
 * - A list may hold the `null` that stands for `undefined` or a function.
 *
 * @see {@link PartialDeep}, which keeps literals whole, and {@link Completable}, for what must arrive in the end.
 * @example
 * ```ts
 * type SoFar = Streaming<{ state: 'on'; code: 404; at: [number, number] }>;
 * //=> { state?: '' | 'o' | 'on'; code?: 4 | 40 | 404; at?: [number?, number?] }
 * ```
 */
export type Streaming<
  T extends NotModel<T>,
  Options extends CheckedWith<Options, StreamingOptions<T>, StreamingPaths<T, Options>, T> = {},
> =
  | (Stage<T> extends unknown ? StreamedOnceKnown<T, Options> : InferFrom<T | Options, T>)
  | StreamingWhileGeneric<T, Options>;

/**
 * A step for declaration files: one object of a `Streaming`.
 *
 * @example
 * ```ts
 * type SoFar = StreamingObject<{ qty: number }>;
 * //=> { qty?: number }
 * ```
 */
export type StreamingObject<T, in out Options = {}> = {
  [Key in keyof OptionalOutline<T>]: Key extends NameKey ? T[Key] : StreamedOnceKnown<T[Key], Options>;
};

type StreamedOnceKnown<T, Options> = StreamingStages<T, Options>[Stage<T, Options[keyof Options]>];

interface StreamingStages<in out T, in out Options> {
  known: Streamed<T, Options>;
  generic: T extends unknown ? Settled<StreamingStages<T, Options>, Stage<T, Options[keyof Options]>> : never;
}

/** It keeps the public name while `T` or its items wait, and has the index signatures of the constraint of `T`. */
type StreamingWhileGeneric<T, Options> = WhileGeneric<
  T | ItemsIfContainer<T>,
  T extends unknown ? { known: StreamedOnceKnown<T, Options>; generic: never }[Stage<T>] : never
>;

type Streamed<T, Options> = keyof Options extends 'leaves' | 'literals'
  ? Unfinished<T, Options>
  : StreamAlongPaths<
      T,
      RunTimeNames<Option<Options, 'skip'>>,
      RunTimeNames<Option<Options, 'done'>>,
      RunTimeNames<Option<Options, 'notNull'>>,
      StreamingOptionsAtDepth<Options>
    >;

/** The options that hold at every depth. */
type StreamingOptionsAtDepth<Options> = [keyof Options & ('leaves' | 'literals')] extends [never]
  ? {}
  : { [Name in keyof Options & ('leaves' | 'literals')]: Options[Name] };

type Unfinished<T, Options> = T extends boolean | bigint | Nullish
  ? T
  : keyof Options extends never
    ? CutShort<T, Options>
    : T extends ListedLeaf<Options>
      ? T
      : [Options, T, IsIndexKey<T>] extends [{ literals: 'whole' }, string | number, false]
        ? T
        : CutShort<T, Options>;

type CutShort<T, Options> = T extends RegisteredLeaf
  ? Written<T>
  : T extends string
    ? StringPrefixes<T>
    : T extends number
      ? NumberPrefixes<T>
      : T extends PlainLiteral
        ? StreamingObject<T, Options>
        : Anything extends T
          ? T
          : [DataWithoutToJson<T>] extends [never]
            ? T extends readonly unknown[]
              ? MapContainer<ListSoFar<BareList<T>>, StreamingItemStep<Options>>
              : CutWritten<Written<T>, T, Options>
            : StreamingObject<DataWithoutToJson<T>, Options>;

/** `T` if it is data that no `toJSON` stands in for. */
type DataWithoutToJson<T> = T extends { toJSON: Function } ? never : KindToWalk<T> extends 'data' ? T : never;

/** Any other object arrives as what it was written as. */
type CutWritten<Json, T, Options> = object extends T
  ? T
  : Json extends string | number | boolean | null | readonly unknown[] | PlainLiteral
    ? Unfinished<Json, Options>
    : Json;

interface StreamingItemStep<Options> extends Step {
  output: Streaming<
    this['input'],
    Options extends LeafOptions & Pick<StreamingOptions<unknown>, 'literals'> ? Options : never
  >;
  keeps: boolean | bigint | Nullish;
}

/**
 * Goes along the paths, and leaves whatever is off them to `Unfinished`.
 * `StreamAlongPaths<{ a: 'no'; b: 'no'; c: 'no' }, 'a', 'b', never, {}>` gives `{ b?: 'no'; c?: '' | 'n' | 'no' }`.
 */
type StreamAlongPaths<T, Skip, Done, NotNull, Options> = [Skip | Done | NotNull] extends [never]
  ? Unfinished<T, Options>
  : Anything extends T
    ? T
    : T extends readonly unknown[]
      ? StreamListAlongPaths<T, ListSoFar<BareList<T>>, Skip, Done, NotNull, Options>
      : KindToWalk<T, ListedLeaf<Options>> extends 'data'
        ? {
            [Key in keyof OptionalOutline<T> as EndOfPath extends RestsAtKey<T, Skip, Key>
              ? never
              : Key]: Key extends NameKey
              ? T[Key]
              : StreamFieldAtPaths<
                  T[Key],
                  RestsAtKey<T, Skip, Key>,
                  RestsAtKey<T, Done, Key>,
                  RestsAtKey<T, NotNull, Key>,
                  Options
                >;
          }
        : Unfinished<T, Options>;

type StreamListAlongPaths<T extends readonly unknown[], Short, Skip, Done, NotNull, Options> = '0' extends keyof T
  ? { [Index in keyof Short]: StreamElementAtPaths<T, Short[Index], Index, Skip, Done, NotNull, Options> }
  : T extends unknown[]
    ? StreamElementAtPaths<T, Short[number & keyof Short], never, Skip, Done, NotNull, Options>[]
    : readonly StreamElementAtPaths<T, Short[number & keyof Short], never, Skip, Done, NotNull, Options>[];

type StreamElementAtPaths<T extends readonly unknown[], Element, Index, Skip, Done, NotNull, Options> =
  EndOfPath extends RestsAtIndex<T, Skip, Index>
    ? never
    : StreamFieldAtPaths<
        Element,
        RestsAtIndex<T, Skip, Index>,
        RestsAtIndex<T, Done, Index>,
        RestsAtIndex<T, NotNull, Index>,
        Options
      >;

type StreamFieldAtPaths<
  Value,
  Skip,
  Done,
  NotNull,
  Options,
  Left = Exclude<Value, EndOfPath extends NotNull ? null : never>,
> = EndOfPath extends Done
  ? CompleteValue<TrimmedInsideDone<Left, Skip, Exclude<NotNull, EndOfPath>>, Options>
  : StreamAlongPaths<Left, Skip, Done, Exclude<NotNull, EndOfPath>, Options>;

/** `skip` and `notNull` hold inside a field that is done, too. */
type TrimmedInsideDone<T, Skip, NotNull, Left = [Skip] extends [never] ? T : OmitAt<T, Skip>> = [NotNull] extends [
  never,
]
  ? Left
  : EditAt<Left, NotNull, 'notNull'>;

type CompleteValue<T, Options> = Anything extends T
  ? T
  : T extends undefined | bigint | ListedLeaf<Options>
    ? T
    : Written<T>;

/**
 * A list as it may have arrived. `JSON.stringify` writes `null` there for what it would skip in an object. An array is
 * written out in place, so that its item is worked out anew once a type parameter is known.
 */
type ListSoFar<T extends readonly unknown[]> =
  number[] extends KeysInPlace<T>
    ? T extends unknown[]
      ? (T[number] | NullIfSkipped<T[number], keyof T>)[]
      : readonly (T[number] | NullIfSkipped<T[number], keyof T>)[]
    : ShortenedList<{ [Index in keyof T]: T[Index] | NullIfSkipped<T[Index], Index> }>;

type NullIfSkipped<Item, Key> =
  UnlessGeneric<IsSkipped<Item> extends false ? false : true, Key> extends true ? null : never;

/** A list that may end early. `Partial` would add `undefined` to a rest element. */
type ShortenedList<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? WithAccessOf<T, ShortenedRest<T>>
    : Partial<T>
  : never;

type ShortenedRest<T extends readonly unknown[]> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? [ValueWhenPresent<T, '0'>?, ...ShortenedRest<Rest>]
    : never
  : T[number][];
