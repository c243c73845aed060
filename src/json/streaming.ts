import type { RegisteredLeaf } from '../deep/atom.js';
import type { KindOf } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { IsAny } from '../internal/compare.js';
import type { NameKey, Present } from '../internal/keys.js';
import type { IsBareList, MapContainer } from '../internal/map-container.js';
import type { NotModel } from '../internal/not-model.js';
import type { Option } from '../internal/option.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { Nullish } from '../internal/primitive.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { NumberPrefixes, StringPrefixes } from './prefixes.js';

/**
 * The options of `Streaming`. They name top-level fields, and describe what your parser or your own filter ensures.
 *
 * @example
 * ```ts
 * type Lamp = { id: number; state: 'on' | 'off'; note: string | null };
 * type SoFar = Streaming<Lamp, { skip: 'id'; done: 'state'; notNull: 'note' }>;
 * //=> { state?: 'on' | 'off'; note?: string }
 * ```
 */
export interface StreamingOptions<T> extends LeafOptions {
  /** Fields that never appear. */
  skip?: KeysOf<T>;
  /** Fields that are absent or complete. */
  done?: KeysOf<T>;
  /** Fields that are absent rather than `null`. */
  notNull?: KeysOf<T>;
}

/**
 * What a parser of unfinished JSON yields for a `T`. Any field may be missing at any depth, a tuple may be short, and
 * a literal may be cut short. A string literal of more than 64 characters becomes `string`.
 *
 * @example
 * ```ts
 * type SoFar = Streaming<{ state: 'on'; code: 404; at: [number, number] }>;
 * //=> { state?: '' | 'o' | 'on'; code?: 4 | 40 | 404; at?: [number?, number?] }
 * ```
 */
export type Streaming<T extends NotModel<T>, Options extends Checked<Options, StreamingOptions<T>> = {}> =
  | (keyof Options extends 'leaves'
      ? Unfinished<T, ListedLeaf<Options>>
      : TopLevel<T, Option<Options, 'skip'>, Option<Options, 'done'>, Option<Options, 'notNull'>, ListedLeaf<Options>>)
  | KeepName<T>;

/**
 * One object of a `Streaming`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type SoFar = StreamingObject<{ qty: number }>;
 * //=> { qty?: number }
 * ```
 */
export type StreamingObject<T, in out Leaf = never> = {
  [Key in keyof OptionalOutline<T>]: Key extends NameKey ? T[Key] : Unfinished<T[Key], Leaf>;
};

type TopLevel<T, Skip, Done, NotNull, Leaf> = T extends unknown
  ? KindOf<T, Leaf> extends 'data'
    ? {
        [Key in keyof OptionalOutline<T> as Key extends Skip ? never : Key]: Exclude<
          Key extends Done | NameKey ? T[Key] : Unfinished<T[Key], Leaf>,
          Key extends NotNull ? null : never
        >;
      }
    : Unfinished<T, Leaf>
  : never;

type Unfinished<T, Leaf> =
  IsAny<T> extends true
    ? T
    : T extends Leaf | RegisteredLeaf
      ? T
      : T extends string
        ? StringPrefixes<T>
        : T extends number
          ? NumberPrefixes<T>
          : T extends readonly unknown[]
            ? MapContainer<Shortened<T>, ItemStep<Leaf>>
            : KindOf<T, Leaf> extends 'data'
              ? StreamingObject<T, Leaf>
              : T;

interface ItemStep<Leaf> extends Step {
  output: Streaming<this['input'], [Leaf] extends [never] ? {} : { leaves: Leaf }>;
  keeps: boolean | Nullish;
}

/** A list that may end early, which no brand can vouch for. `Partial` would add `undefined` to a rest element. */
type Shortened<T extends readonly unknown[]> =
  IsBareList<T> extends false
    ? InFormOf<T, T[number][]>
    : number extends T['length']
      ? InFormOf<T, ShortenedRest<T>>
      : Partial<T>;

type ShortenedRest<T extends readonly unknown[]> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? [Present<T, '0'>?, ...ShortenedRest<Rest>]
    : never
  : T[number][];

type InFormOf<T, Elements> = T extends unknown[] ? Elements : Readonly<Elements>;
