import type { ValuesByKey } from '../cases/covering.js';
import type { Atom } from '../deep/atom.js';
import type { Checked } from '../internal/checked.js';
import type { IsAmong, IsAny } from '../internal/compare.js';
import type { Flat } from '../internal/flat.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn, Option } from '../internal/option.js';
import type { Anything, Nullish } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { Enterable } from './entered.js';
import type { AllKeys, AsFields, Branches, EndsWithin, EveryKey, InTree, Joined, Less } from './listing.js';
import type { AnyPathInto } from './path.js';
import type { Unlisted } from './segments.js';

/**
 * The options of `Paths`.
 *
 * @example
 * ```ts
 * type Form = { name: string; pets: { age: number }[] };
 * type Columns = Paths<Form, { ends: true; indexes: false }>;
 * //=> 'name' | 'pets.age'
 * ```
 */
export interface PathsOptions {
  /** Only the paths whose field is declared as this type. The `undefined` that `?` adds does not count. */
  to?: unknown;
  /** Only the paths that end at a leaf, or where the listing stops. */
  ends?: boolean;
  /** With `false`, a path steps through a list with no index. */
  indexes?: boolean;
  /** The most segments in a path, indexes included. The default is 6, and 3 more at most in an entity that links back. */
  depth?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;
}

/**
 * Every path into `T`, spelt as react-hook-form spells them, for props and tables where no single path is given. It
 * stops where a type meets itself, and after six segments. To check one path, `Path` costs less and has no such limit.
 *
 * @example
 * ```ts
 * type Fields = Paths<{ name: string; pets: { age: number }[] }>;
 * //=> 'name' | 'pets' | `pets.${number}` | `pets.${number}.age`
 * ```
 */
export type Paths<T extends NotModel<T>, Options extends Checked<Options, PathsOptions> = {}> = Listing<
  T,
  Options
>[ListingStage<T, Options, Stage<T, Options[keyof Options]>>];

/** A field whose type is a type parameter leaves some paths waiting, and then the whole list keeps its public name. */
type ListingStage<T, Options, When extends keyof Listing<T, Options>> = When | GenericKey<Listing<T, Options>[When]>;

interface Listing<in out T, in out Options> {
  known: IsAny<T> extends true
    ? string
    : Below<Open<T, T, Rules<Options>>, never, Option<Options, 'depth', 6>, T, Rules<Options>>;
  generic: AnyPathInto<T>;
}

/** What the options ask for, worked out once. */
interface Rules<in out Options> {
  options: Options;
  filters: [keyof Options & ('to' | 'ends')] extends [never] ? false : true;
  indexes: Options extends { indexes: false } ? false : true;
  isDefaultDepth: 'depth' extends keyof Options ? false : true;
}

type AnyRules = Record<keyof Rules<unknown>, unknown>;

/** The objects and lists of a value that may be entered. */
type Open<Value, Root, With extends AnyRules> = Anything extends Value
  ? never
  : Enterable<With['indexes'] extends true ? Value : Unlisted<Value>, Root>;

/** To filter, the members of a union are listed together, so that `to` sees all that a field may hold. */
type Below<Objects, Seen, Depth, Root, With extends AnyRules> = With['filters'] extends true
  ? [Objects] extends [never]
    ? never
    : InFields<Objects, Flat<ValuesByKey<AsFields<Objects>>>, Seen, Depth, Root, With>
  : InEach<Objects, Seen, Depth, Root, With>;

type InEach<T, Seen, Depth, Root, With extends AnyRules> = [With['indexes'], Root] extends [true, never]
  ? T extends unknown
    ? [EndsWithin<T, 9>] extends [true]
      ? InTree<T, Depth>
      : InGraph<T, Seen, Depth, Root, With>
    : never
  : InGraph<T, Seen, Depth, Root, With>;

type InGraph<T, Seen, Depth, Root, With extends AnyRules> = T extends unknown
  ? AllKeys<AsFields<T>> | (Depth extends 1 ? never : InFields<T, AsFields<T>, Seen, Depth, Root, With>)
  : never;

type InFields<Objects, Fields, Seen, Depth, Root, With extends AnyRules> = AtEach<
  Fields,
  With['filters'] extends true ? EveryKey<Fields> : Branches<Fields>,
  Seen | Objects,
  Less[DepthAt<Objects, Seen, Depth, With> & number],
  [Objects] extends [readonly unknown[]] ? Root : never,
  With
>;

/** Entities that link to each other multiply the paths with every segment, so by default they get only three. */
type DepthAt<Objects, Seen, Depth, With extends AnyRules> = Depth extends 1 | 2 | 3
  ? Depth
  : With['isDefaultDepth'] | IsSeen<Linked<Objects>, Seen> extends true
    ? 3
    : Depth;

type Linked<T> = T extends readonly unknown[] ? never : Exclude<Unlisted<T[keyof T]>, Atom>;

type IsSeen<T, Seen> = [Among<T, Seen>] extends [never] ? false : true;

type Among<T, Seen> = T extends Seen ? (IsAmong<T, Seen> extends true ? T : never) : never;

type Unseen<T, Seen> = T extends Seen ? (IsAmong<T, Seen> extends true ? never : T) : T;

type AtEach<Fields, Box, Seen, Depth, Root, With extends AnyRules> = Box extends [infer Key extends keyof Fields]
  ? AtKey<Fields, Key, Depth extends 0 ? never : Unseen<Open<Fields[Key], Root, With>, Seen>, Seen, Depth, Root, With>
  : never;

type AtKey<
  Fields,
  Key extends keyof Fields,
  Objects,
  Seen,
  Depth,
  Root,
  With extends AnyRules,
> = With['filters'] extends true
  ?
      | (IsListed<Required<Fields>[Key], Objects, With['options']> extends true ? `${Key & (string | number)}` : never)
      | Joined<Key, Below<Objects, Seen, Depth, Root, With>>
  : Joined<Key, InEach<Objects, Seen, Depth, Root, With>>;

type IsListed<Value, Objects, Options> = [
  'to' extends keyof Options
    ? [Value] extends [never]
      ? false
      : [Value] extends [Options['to']]
        ? true
        : false
    : true,
  IsOn<Options, 'ends'> extends true ? IsEnd<Value, Objects> : true,
] extends [true, true]
  ? true
  : false;

type IsEnd<Value, Objects> = [Objects] extends [never]
  ? true
  : [Exclude<Value, Nullish | Enterable<Value, never>>] extends [never]
    ? false
    : true;
