import type { RegisteredLeaf } from '../deep/atom.js';
import type { KeepNameForItems } from '../deep/generic-items.js';
import type { KindOf, PlainLiteral } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { CheckedWith } from '../internal/checked.js';
import type { IsIndexKey, NameKey, Present } from '../internal/keys.js';
import type { BareList, MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { Option } from '../internal/option.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { Anything, Nullish } from '../internal/primitive.js';
import type { InferFrom, Settled, Stage } from '../internal/stage.js';
import type { Step } from '../internal/step.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { EditAt } from '../paths/edit-at.js';
import type { OmitAt } from '../paths/omit-deep.js';
import type { Path } from '../paths/path.js';
import type { End, RestsAtIndex, RestsAtKey } from '../paths/segments.js';
import type { Written } from './jsonify.js';
import type { NumberPrefixes, StringPrefixes } from './prefixes.js';

/**
 * The options of `Streaming`. They describe what your parser or your own filter ensures.
 *
 * @example
 * ```ts
 * type Lamp = { id: number; light: { state: 'on' | 'off' }; note: string | null };
 * type SoFar = Streaming<Lamp, { skip: 'id'; done: 'light.state'; notNull: 'note' }>;
 * //=> { light?: { state?: 'on' | 'off' }; note?: string }
 * ```
 */
export interface StreamingOptions<T> extends LeafOptions {
  /** The paths of fields that never appear. */
  skip?: KeysOf<T> | LongPath;
  /** The paths of fields that are absent or complete. */
  done?: KeysOf<T> | LongPath;
  /** The paths of fields that are absent rather than `null`. */
  notNull?: KeysOf<T> | LongPath;
  /** With `'whole'`, a string or number literal is absent until it is complete. */
  literals?: 'prefixes' | 'whole';
}

type LongPath = `${string}.${string}` | `${string}[${number}]`;

type PathsIn<T, Options> = { [Name in 'skip' | 'done' | 'notNull']: KeysOf<T> | Path<T, Option<Options, Name, ''>> };

/**
 * What a parser of unfinished JSON yields for a `T`. Any field may be missing at any depth, a tuple may be short, and
 * a literal may be cut short. A date is a string, as in `Jsonify`.
 *
 * @example
 * ```ts
 * type SoFar = Streaming<{ state: 'on'; code: 404; at: [number, number] }>;
 * //=> { state?: '' | 'o' | 'on'; code?: 4 | 40 | 404; at?: [number?, number?] }
 * ```
 */
export type Streaming<
  T extends NotModel<T>,
  Options extends CheckedWith<Options, StreamingOptions<T>, PathsIn<T, Options>, T> = {},
> = Folded<T, Options> | KeepNameForItems<T, Folded<T, Options>> | InferFrom<T | Options, T>;

/**
 * One object of a `Streaming`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type SoFar = StreamingObject<{ qty: number }>;
 * //=> { qty?: number }
 * ```
 */
export type StreamingObject<T, in out Options = {}> = {
  [Key in keyof OptionalOutline<T>]: Key extends NameKey ? T[Key] : Folded<T[Key], Options>;
};

type Folded<T, Options> = Stream<T, Options>[Stage<T, Options[keyof Options]>];

interface Stream<in out T, in out Options> {
  known: Streamed<T, Options>;
  generic: T extends unknown ? Settled<Stream<T, Options>, Stage<T, Options[keyof Options]>> : never;
}

type Streamed<T, Options> = keyof Options extends 'leaves' | 'literals'
  ? Unfinished<T, Options>
  : Guided<T, Option<Options, 'skip'>, Option<Options, 'done'>, Option<Options, 'notNull'>, Everywhere<Options>>;

/** The options that hold at every depth. */
type Everywhere<Options> = [keyof Options & ('leaves' | 'literals')] extends [never]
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
          : [AsFields<T>] extends [never]
            ? T extends readonly unknown[]
              ? MapContainer<Shortened<BareList<T>>, ItemStep<Options>>
              : CutWritten<Written<T>, T, Options>
            : StreamingObject<AsFields<T>, Options>;

/** `T` if it is data that no `toJSON` stands in for. */
type AsFields<T> = T extends { toJSON: Function } ? never : KindOf<T> extends 'data' ? T : never;

/** Any other object arrives as what it was written as. */
type CutWritten<Json, T, Options> = object extends T
  ? T
  : Json extends string | number | boolean | null | readonly unknown[] | PlainLiteral
    ? Unfinished<Json, Options>
    : Json;

interface ItemStep<Options> extends Step {
  output: Streaming<
    this['input'],
    Options extends LeafOptions & Pick<StreamingOptions<unknown>, 'literals'> ? Options : never
  >;
  keeps: boolean | bigint | Nullish;
}

/** Goes along the paths, and leaves whatever is off them to `Unfinished`. */
type Guided<T, Skip, Done, NotNull, Options> = [Skip | Done | NotNull] extends [never]
  ? Unfinished<T, Options>
  : Anything extends T
    ? T
    : T extends readonly unknown[]
      ? GuidedList<T, Shortened<BareList<T>>, Skip, Done, NotNull, Options>
      : KindOf<T, ListedLeaf<Options>> extends 'data'
        ? {
            [Key in keyof OptionalOutline<T> as End extends RestsAtKey<T, Skip, Key> ? never : Key]: Key extends NameKey
              ? T[Key]
              : At<T[Key], RestsAtKey<T, Skip, Key>, RestsAtKey<T, Done, Key>, RestsAtKey<T, NotNull, Key>, Options>;
          }
        : Unfinished<T, Options>;

type GuidedList<T extends readonly unknown[], Short, Skip, Done, NotNull, Options> = '0' extends keyof T
  ? { [Index in keyof Short]: AtIndex<T, Short[Index], Index, Skip, Done, NotNull, Options> }
  : T extends unknown[]
    ? AtIndex<T, T[number], never, Skip, Done, NotNull, Options>[]
    : readonly AtIndex<T, T[number], never, Skip, Done, NotNull, Options>[];

type AtIndex<T extends readonly unknown[], Element, Index, Skip, Done, NotNull, Options> =
  End extends RestsAtIndex<T, Skip, Index>
    ? never
    : At<Element, RestsAtIndex<T, Skip, Index>, RestsAtIndex<T, Done, Index>, RestsAtIndex<T, NotNull, Index>, Options>;

type At<
  Value,
  Skip,
  Done,
  NotNull,
  Options,
  Left = Exclude<Value, End extends NotNull ? null : never>,
> = End extends Done
  ? Complete<Trimmed<Left, Skip, Exclude<NotNull, End>>, Options>
  : Guided<Left, Skip, Done, Exclude<NotNull, End>, Options>;

/** `skip` and `notNull` hold inside a field that is done, too. */
type Trimmed<T, Skip, NotNull, Left = [Skip] extends [never] ? T : OmitAt<T, Skip>> = [NotNull] extends [never]
  ? Left
  : EditAt<Left, NotNull, 'notNull'>;

type Complete<T, Options> = Anything extends T
  ? T
  : T extends undefined | bigint | ListedLeaf<Options>
    ? T
    : Written<T>;

/** A list that may end early. `Partial` would add `undefined` to a rest element. */
type Shortened<T extends readonly unknown[]> = number extends T['length'] ? InFormOf<T, ShortenedRest<T>> : Partial<T>;

type ShortenedRest<T extends readonly unknown[]> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? [Present<T, '0'>?, ...ShortenedRest<Rest>]
    : never
  : T[number][];

type InFormOf<T, Elements> = T extends unknown[] ? Elements : Readonly<Elements>;
