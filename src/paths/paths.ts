/*
 * Lists the paths into a type.
 *
 * 1. A type on no cycle has the same paths wherever it is, so `listing.ts` lists them once.
 * 2. Any other type is listed field by field, with the objects on the path so far. A field that leads back to one
 *    stops, once the `cycles` are used up (`seen.ts`).
 * 3. With `to` or `ends`, the members of a union are listed together, and each field is tested.
 */

import type { ValuesByKey } from '../cases/large-unions.js';
import type { OneLess } from '../core/basics/depth-limits.js';
import type { Flat } from '../core/basics/flat.js';
import type { IsOn, Option } from '../core/basics/option.js';
import type { Anything, Nullish, UnlessAnything } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { GenericKey } from '../core/generic/while-generic.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { EnterableUnless } from './entered.js';
import type {
  BranchKeys,
  EndsWithin,
  EveryKeyBoxed,
  JoinedPaths,
  KeysAsPaths,
  PathsInTree,
  PositionsAsFields,
} from './listing.js';
import type { AnyPathInto } from './path.js';
import type { AfterEntering, Exhausted, IsSeen, MembersNotSeen, NothingSeen } from './seen.js';
import type { WithoutLists } from './segments.js';

/**
 * The options of `Paths`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Form = { name: string; pets: { age: number }[] };
 * type Columns = Paths<Form, { ends: true; indexes: false }>;
 * //=> 'name' | 'pets.age'
 * ```
 */
export interface PathsOptions extends LeafOptions {
  /**
   * Only the paths whose field is declared as this type. The `undefined` that `?` adds does not count.
   * @default unknown
   */
  to?: unknown;
  /**
   * Only the paths that end at a leaf or an empty object, or where the listing stops.
   * @default false
   */
  ends?: boolean;
  /**
   * With `false`, a path steps through a list with no index.
   * @default true
   */
  indexes?: boolean;
  /**
   * How often a path may enter a type that it is already inside. `depth` still holds.
   * @default 0
   */
  cycles?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10;
  /**
   * The most segments in a path, indexes included. By default, and without `cycles`, an entity that links back gets 3
   * more at most.
   * @default 6
   */
  depth?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;
}

/**
 * Every path into `T`, spelt as react-hook-form spells them, for props and tables where no single path is given. It
 * stops after six segments, and where a type meets itself unless `cycles` says otherwise. To check one path, `Path`
 * costs less and has no such limit.
 *
 * Use it for the names of a form's fields or of a table's columns.
 *
 * Entities that link to each other multiply the paths with every segment. So when the listing reaches an entity that
 * links straight back, it goes on for three more segments at most. Twelve entities that all link to each other are then
 * listed in a few seconds. The options `depth` and `cycles` each lift that limit of three.
 *
 * @see {@link Path}, to check one path.
 * @example
 * ```ts
 * type Fields = Paths<{ name: string; pets: { age: number }[] }>;
 * //=> 'name' | 'pets' | `pets.${number}` | `pets.${number}.age`
 * ```
 */
export type Paths<T extends NotModel<T>, Options extends Checked<Options, PathsOptions> = {}> = PathsStages<
  T,
  Options
>[ListingStage<T, Options, Stage<T, Options[keyof Options]>>];

/** A field whose type is a type parameter leaves some paths waiting, and then the whole list keeps its public name. */
type ListingStage<T, Options, When extends keyof PathsStages<T, Options>> =
  When | GenericKey<PathsStages<T, Options>[When]>;

interface PathsStages<in out T, in out Options> {
  known: IsAny<T> extends true
    ? string
    : PathsBelow<
        ObjectsToList<T, T, ListingRules<Options>>,
        NothingSeen<Option<Options, 'cycles', 0>>,
        Option<Options, 'depth', 6>,
        T,
        ListingRules<Options>
      >;
  generic: AnyPathInto<T>;
}

/** What the options ask for, worked out once. */
interface ListingRules<in out Options> {
  options: Options;
  filters: [keyof Options & ('to' | 'ends')] extends [never] ? false : true;
  indexes: Options extends { indexes: false } ? false : true;
  leaf: ListedLeaf<Options>;
  isDefaultDepth: 'depth' extends keyof Options ? false : Option<Options, 'cycles', 0> extends 0 ? true : false;
}

type AnyListingRules = Record<keyof ListingRules<unknown>, unknown>;

/** The objects and lists of a value that may be entered. */
type ObjectsToList<Value, Root, With extends AnyListingRules> = [Anything] extends [Value]
  ? never
  : EnterableUnless<
      With['indexes'] extends true ? Value : UnlessAnything<WithoutLists<Value, With['leaf']>>,
      Root,
      With['leaf']
    >;

/** To filter, the members of a union are listed together, so that `to` sees all that a field may hold. */
type PathsBelow<Objects, Seen, Depth, Root, With extends AnyListingRules> = With['filters'] extends true
  ? [Objects] extends [never]
    ? never
    : PathsInFields<Objects, Flat<ValuesByKey<PositionsAsFields<Objects>>>, Seen, Depth, Root, With>
  : PathsInEach<Objects, Seen, Depth, Root, With>;

type PathsInEach<T, Seen, Depth, Root, With extends AnyListingRules> = [With['indexes'], Root | With['leaf']] extends [
  true,
  never,
]
  ? T extends unknown
    ? [EndsWithin<T, 9>] extends [true]
      ? PathsInTree<T, Depth>
      : PathsInGraph<T, Seen, Depth, Root, With>
    : never
  : PathsInGraph<T, Seen, Depth, Root, With>;

type PathsInGraph<T, Seen, Depth, Root, With extends AnyListingRules> = T extends unknown
  ?
      | KeysAsPaths<PositionsAsFields<T>>
      | (Depth extends 1 ? never : PathsInFields<T, PositionsAsFields<T>, Seen, Depth, Root, With>)
  : never;

type PathsInFields<Objects, Fields, Seen, Depth, Root, With extends AnyListingRules> = PathsAtEachKey<
  Fields,
  With['filters'] extends true ? EveryKeyBoxed<Fields> : BranchKeys<Fields>,
  AfterEntering<Seen, Objects>,
  OneLess[DepthAt<Objects, Seen, Depth, With> & number],
  [Objects] extends [readonly unknown[]] ? Root : never,
  With
>;

/** Entities that link to each other multiply the paths with every segment, so by default they get only three. */
type DepthAt<Objects, Seen, Depth, With extends AnyListingRules> = Depth extends 1 | 2 | 3
  ? Depth
  : With['isDefaultDepth'] | IsSeen<LinkedObjects<Objects>, Exhausted<Seen>> extends true
    ? 3
    : Depth;

type LinkedObjects<T> = T extends readonly unknown[]
  ? never
  : Exclude<UnlessAnything<WithoutLists<T[keyof T]>>, AlwaysLeaf>;

type PathsAtEachKey<Fields, Box, Seen, Depth, Root, With extends AnyListingRules> = Box extends [
  infer Key extends keyof Fields,
]
  ? PathsAtKey<
      Fields,
      Key,
      Depth extends 0 ? never : MembersNotSeen<ObjectsToList<Fields[Key], Root, With>, Exhausted<Seen>>,
      Seen,
      Depth,
      Root,
      With
    >
  : never;

type PathsAtKey<
  Fields,
  Key extends keyof Fields,
  Objects,
  Seen,
  Depth,
  Root,
  With extends AnyListingRules,
> = With['filters'] extends true
  ?
      | (PassesFilters<Required<Fields>[Key], Objects, With['options']> extends true
          ? `${Key & (string | number)}`
          : never)
      | JoinedPaths<Key, PathsBelow<Objects, Seen, Depth, Root, With>>
  : JoinedPaths<Key, PathsInEach<Objects, Seen, Depth, Root, With>>;

type PassesFilters<Value, Objects, Options> = [
  'to' extends keyof Options
    ? [Value] extends [never]
      ? false
      : [Value] extends [Options['to']]
        ? true
        : false
    : true,
  IsOn<Options, 'ends'> extends true ? IsEndOfPath<Value, Objects, ListedLeaf<Options>> : true,
] extends [true, true]
  ? true
  : false;

type IsEndOfPath<Value, Objects, Leaf> = [Objects] extends [never]
  ? true
  : [Exclude<Value, Nullish | EnterableUnless<Value, never, Leaf>>] extends [never]
    ? true extends HasNoPaths<Objects>
      ? true
      : false
    : true;

/** A path ends at an empty object or an empty tuple too. */
type HasNoPaths<T> = T extends unknown ? ([KeysAsPaths<PositionsAsFields<T>>] extends [never] ? true : false) : never;
