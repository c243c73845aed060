/*
 * Checks one path against a type, without listing the others.
 *
 * 1. A path of one or two plain keys is looked up at once.
 * 2. Any other path is followed segment by segment, through all the members of a union together.
 * 3. If some member reaches the end of the path, the result is the path itself.
 * 4. Otherwise the result is the paths that go one segment on from where it stopped.
 */

import type { FieldKeys, Spellings } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Checked } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { GenericKey, IsGeneric } from '../core/generic/while-generic.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf, NoOptions } from '../core/kinds/kind-under-options.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';
import type { KeysUnlessModel } from '../objects/keys-of.js';
import type { Enterable, EnterableUnless } from './entered.js';
import type { PlainKeysAtTop, PlainKeysInField } from './plain-keys.js';
import type {
  AnyIndex,
  ElementAt,
  EndOfPath,
  Segment,
  SplitIndex,
  SplitPath,
  ThroughList,
  WithoutLists,
} from './segments.js';

/**
 * The options of `Path`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Meant = Path<{ rows: { qty: number }[] }, 'rows.qty', { indexes: true }>;
 * //=> 'rows.0'
 * ```
 */
export interface PathOptions extends LeafOptions {
  /**
   * Demand an index at every list, for a function that really walks a value.
   * @default false
   */
  indexes?: boolean;
}

/**
 * The constraint for a path into `T`: write `Given extends Path<T, Given>`. It is the path itself when that is right,
 * and otherwise the paths that could be meant, which the editor offers and the error lists.
 *
 * Use it for a function that takes one path, such as a getter.
 *
 * Only the given path is checked, so large and cyclic types cost nothing extra. A path stops at leaves. At a list it
 * takes an index, as in `rows.0.qty` or `rows[0].qty`, or steps through without one.
 *
 * A key may be a number, or contain a dot. If a path can be read in two ways, the longest key wins. `Path` takes only
 * strings, so that your function can split them. Our own path types also take a number as a path of one key.
 *
 * - A path may start in an instance of a class. It cannot start in a map, a set, a promise or a registered leaf. It
 *   cannot name a method of a scalar such as `Date`.
 *
 * A path may start or end at an element. If the elements have a number as a key, `rows.200` means that key, and
 * `rows[200]` means the element.
 *
 * @see {@link Paths}, to list every path, and {@link ValueAt}, for the type at the path.
 * @example
 * ```ts
 * type Staff = { boss: { mail: string; pay: number } | null };
 * type Right = Path<Staff, 'boss.pay'>;
 * //=> 'boss.pay'
 * type Wrong = Path<Staff, 'boss.pya'>;
 * //=> 'boss.mail' | 'boss.pay'
 * ```
 */
export type Path<T, Given, Options extends Checked<Options, PathOptions> = {}> = PathStages<T, Given, Options>[Stage<
  T,
  Given
>];

export interface PathStages<in out T, in out Given, in out Options> {
  known: NoOptions extends Options
    ? PathsNeedingFullCheck<T, Given> extends never
      ? Given
      : CheckWhole<T, Given, PathRulesOf<Options>>
    : ByLeavesOption<T, Given, Options>[HasLeavesOption<Options>];
  generic: (
    | ([Given, true] extends [infer Each, infer Known]
        ? Known extends true
          ? CheckByConstraint<T, Each, Options>[GenericKey<T>]
          : never
        : never)
    | { generic: AnyPathInto<T> }[GenericKey<Given>]
  ) &
    string;
}

interface ByLeavesOption<in out T, in out Given, in out Options> {
  without: PathsNeedingFullCheck<T, Given> extends never ? Given : CheckWhole<T, Given, PathRulesOf<Options>>;
  with: CheckWhole<T, Given, PathRulesOf<Options, ListedLeaf<Options>>>;
}

/** Behind `infer`, options that are a type parameter count as having no leaves, so generic code can write a path. */
type HasLeavesOption<Options> = keyof Options & 'leaves' extends infer Name
  ? [Name] extends ['leaves']
    ? [Name] extends [never]
      ? 'without'
      : 'with'
    : 'without'
  : never;

/** What the options ask of a path. */
interface PathRules {
  indexes: unknown;
  leaf: unknown;
}

interface PathRulesOf<in out Options, in out Leaf = never> {
  indexes: IsOn<Options, 'indexes'>;
  leaf: Leaf;
}

/**
 * All that is known of a path that is still a type parameter, such as one of `Paths`: how it starts. With `infer`, the
 * compiler does not evaluate it for a `T` of which it knows nothing.
 */
export type AnyPathInto<T> = (T extends unknown
  ? NextSegments<T | WithoutLists<T>, true> extends infer First extends string | number
    ? PathsStartingWith<First>
    : never
  : never) &
  string;

type PathsStartingWith<First extends string | number> = First extends '0'
  ? AnyIndex | `${AnyIndex}.${string}`
  : `${First}` | `${First}.${string}`;

/**
 * The compiler judges a distributive type by its parameter's constraint, so generic code may write a path into that.
 */
type CheckByConstraint<T, Given, Options> = T extends unknown
  ? { generic: CheckWhole<T, Given, PathRulesOf<Options>> | CheckByMember<T, Given, Given, Options> }
  : never;

/**
 * A field may be a union with a member that still waits, which stalls a walk. This follows each of the others alone.
 */
type CheckByMember<T, Left, Given, Options> = Left extends `${infer Head extends keyof T & string}.${infer Rest}`
  ? CheckInMember<Enterable<T[Head], never>, Rest, Given, Options>
  : never;

type CheckInMember<Member, Left, Given, Options> = Member extends unknown
  ? CheckInMemberStages<Member, Left, Given, Options>[Stage<Member, Left>]
  : never;

interface CheckInMemberStages<in out Member, in out Left, in out Given, in out Options> {
  known:
    | Extract<Given, CheckSegments<Member, Left, Given, '', never, PathRulesOf<Options>>>
    | CheckByMember<Member, Left, Given, Options>;
  generic: never;
}

/** Finds the paths that the short cut cannot vouch for. `& {}` lets `PickDeep` and `OmitDeep` reuse the keys found. */
export type PathsNeedingFullCheck<
  T,
  Given,
  Keys extends keyof T & string = PlainKeysAtTop<T> & keyof T & string,
> = Given extends Keys
  ? never
  : Given extends `${infer Head extends Keys}.${infer Rest}`
    ? Rest extends PlainKeysInField<T[Head] & {}>
      ? never
      : true
    : true;

type CheckWhole<T, Given, Rules extends PathRules> = Given extends string
  ? IsAny<T> extends true
    ? Given
    : CheckSegments<EnterableUnless<T, T, Rules['leaf']>, `${Given}`, Given, '', T, Rules>
  : never;

/** One segment a turn, for all union members at once, so that the compiler runs it as a loop. */
type CheckSegments<Objects, Left, Given, Behind extends string, Root, Rules extends PathRules> =
  NextMoves<Objects, Left, Root, Rules> extends infer Found extends Move
    ? [Found] extends [never]
      ? SuggestPaths<
          Rules['indexes'] extends true
            ? Objects
            : Objects | EnterableUnless<WithoutLists<Objects, Rules['leaf']>, Root, Rules['leaf']>,
          Behind,
          Given,
          Rules['indexes']
        >
      : EndOfPath extends Found
        ? Given
        : FollowDescent<Exclude<Found, EndOfPath>, Given, Behind, Rules>
    : never;

type Move = EndOfPath | Descent;

type Descent = [spelt: string, rest: string, value: unknown, root: unknown];

type NextMoves<T, Left, Root, Rules extends PathRules, Seen = never> = T extends readonly unknown[]
  ? MovesInList<T, SplitIndex<T, Left>, Left, Root, Rules, Seen>
  : MovesInObject<T, SplitPath<T, Left>, Left>;

type MovesInObject<T, Split extends Segment, Left> = Split extends unknown
  ? IsUnknownEntry<T, Split[0]> extends true
    ? EndOfPath
    : MoveTo<T[Split[0] & keyof T], Split, Left, never>
  : never;

/**
 * A record of unknown values stands for data of any shape, so any path into it is right. A path into a record of a type
 * parameter cannot be checked, and is taken on trust.
 */
type IsUnknownEntry<T, Key> =
  Key extends Spellings<FieldKeys<T>>
    ? false
    : IsGeneric<T[Key & keyof T], Key> extends true
      ? true
      : Anything extends T[Key & keyof T]
        ? true
        : false;

type MovesInList<
  T extends readonly unknown[],
  Split extends Segment,
  Left,
  Root,
  Rules extends PathRules,
  Seen,
> = Split extends [ThroughList, unknown]
  ? true extends Rules['indexes'] | (T extends Seen ? true : never)
    ? never
    : IsAny<T[number]> extends true
      ? EndOfPath
      : NextMoves<EnterableUnless<T[number], Root, Rules['leaf']>, Left, Root, Rules, Seen | T>
  : MoveTo<ElementAt<T, Split[0]>, Split, Left, Root>;

/** Any path into `any` is right. */
type MoveTo<Value, Split extends Segment, Left, Root> = Split[1] extends string
  ? IsAny<Value> extends true
    ? EndOfPath
    : [SegmentAsWritten<Split[0] & (string | number), Split[1], Left>, Split[1], Value, Root]
  : EndOfPath;

/** A step as it was written, so that what is offered after it completes the same text. */
type SegmentAsWritten<
  Key extends string | number,
  Rest,
  Left,
> = `${Left extends `[${Key}]${string}` ? `[${Key}]` : Key}${Rest extends `[${string}` ? '' : '.'}`;

/** Members disagree on the rest only if one of them has a key with a dot; then each reading is followed on its own. */
type FollowDescent<Found extends Descent, Given, Behind extends string, Rules extends PathRules> =
  IsUnion<Found[1]> extends true
    ? FollowEachDescent<Found, Given, Behind, Rules> extends infer Results
      ? Given extends Results
        ? Given
        : Results
      : never
    : CheckSegments<
        EnterableUnless<Found[2], Found[3], Rules['leaf']>,
        Found[1],
        Given,
        `${Behind}${Found[0]}`,
        Found[3],
        Rules
      >;

type FollowEachDescent<
  Found extends Descent,
  Given,
  Behind extends string,
  Rules extends PathRules,
> = Found extends unknown ? FollowDescent<Found, Given, Behind, Rules> : never;

/** The paths one segment on from `Behind`; past a leaf, the path to that leaf. */
type SuggestPaths<Objects, Behind extends string, Given, Indexes> = RefusingGivenPath<
  [NextSegments<Objects, Indexes>] extends [never]
    ? Behind extends ''
      ? '(this type has no fields)'
      : Behind extends `${infer ToLeaf}.`
        ? ToLeaf
        : Behind
    : `${Behind extends '' | `${string}.` ? Behind : `${Behind}.`}${NextSegments<Objects, Indexes>}`,
  Given
>;

/** A `${string}` matches dots too, so a pattern that would let the wrong path through is made a plain message. */
type RefusingGivenPath<Meant, Given> = Meant extends string
  ? Given extends Meant
    ? `(a path that ends at ${Meant})`
    : Meant
  : never;

type NextSegments<T, Indexes> = T extends readonly unknown[]
  ? (keyof T & AnyIndex) | ([Indexes, number] extends [true, T['length']] ? '0' : never)
  : T extends AlwaysLeaf
    ? never
    : Exclude<KeysUnlessModel<T>, symbol> & (string | number);

/**
 * The constraint of our own path types: a `Path`, or a number that stands for a path of one key. `Path` itself takes no
 * number, since the functions that use it rely on getting a string.
 */
export type PathOrNumber<T, Given, Options = {}> = PathOrNumberStages<T, Given, Options>[Stage<T, Given>];

interface PathOrNumberStages<in out T, in out Given, in out Options> {
  known: PathsNeedingFullCheck<T, Given> | keyof Options extends never
    ? Given
    : PathStages<T, Given, Options>['known'] | (Given & number extends never ? never : NumberKeys<T>);
  generic: PathStages<T, Given, Options>['generic'];
}

type NumberKeys<T> = T extends AlwaysLeaf
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? number
      : Spellings<keyof T & AnyIndex> & number
    : string extends keyof T
      ? number
      : Spellings<keyof T> & number;
