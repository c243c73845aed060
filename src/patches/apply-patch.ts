/*
 * The type of a spread, or of a deep merge.
 *
 * 1. Lay each member of the changes over each member of the target. `cases/large-unions.ts` keeps that linear.
 * 2. Reduce both sides to the fields that a spread copies.
 * 3. A field that the changes surely have takes their type. A field that they may have takes either type.
 * 4. With `deep`, two data objects at one key are merged in turn.
 */

import type { AreLargeUnions, CollapsedUnion } from '../cases/large-unions.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Anything, NonObject, Nullish } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { KindToWalk, ReplacesWholeAtTop } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { SpeltOutField } from '../core/walk/keep-names.js';
import type { Equals } from '../everyday/type-tests.js';
import type { AsApplied, MergeRules, NewValue, ReplacedOrJoined } from './merge-rules.js';
import type {
  Defined,
  GenericMergeOutcome,
  IsSingleObject,
  MergedOutline,
  PatchThatMayBeAbsent,
  RequiredKeySpellings,
  Spreadable,
  ValueIfPresent,
  ValueOrUndefined,
} from './merging.js';

/**
 * The options that `ApplyPatch`, `MergePatches` and `Diff` share.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Merged = ApplyPatch<{ db: { host: 'a'; port: 1 } }, { db: { port: 2 } }, { deep: true }>;
 * //=> { db: { host: 'a'; port: 2 } }
 * ```
 */
export interface MergeOptions extends LeafOptions {
  /**
   * Go into nested objects. Arrays, maps and leaves are not entered.
   * @default false
   */
  deep?: boolean;
}

/**
 * The options of `ApplyPatch` and `MergePatches`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Merged = ApplyPatch<{ name: string; tags: 'a'[] }, { name: undefined; tags: 'b'[] }, { skipUndefined: true; arrays: 'join' }>;
 * //=> { name: string; tags: ('a' | 'b')[] }
 * ```
 */
export interface ApplyPatchOptions extends MergeOptions {
  /**
   * A field of the patch that is `undefined` leaves the old value. With `deep`, it is still copied where the target
   * lacks the key, as lodash's `merge` does.
   * @default false
   */
  skipUndefined?: boolean;
  /**
   * With `'join'`, a list of the patch is appended to the target's list, as deepmerge does.
   * @default 'replace'
   */
  arrays?: 'replace' | 'join';
}

/**
 * The type of `{ ...target, ...patch }`, or with `deep`, of a recursive merge. Where the patch may or may not have a
 * field, the result covers both outcomes.
 *
 * Use it as the return type of a function that applies a patch or merges settings.
 *
 * - The types follow the rules of a spread. A falsy patch adds nothing, `1` and `'1'` are one key, and a map or a date
 *   has no fields to copy.
 * - Your subclass of a platform class, such as `File` or `EventEmitter`, keeps the fields that it adds. The platform's
 *   own members are dropped, or become optional. In a subclass of a Node stream the two cannot be told apart, so all
 *   become optional.
 * - A type that has an error's fields and more keeps them all, since it may be data. A real error loses its `name`,
 *   `message` and `stack` when it is spread.
 *
 * @see {@link MergePatches}, to join two patches, and {@link Merge}, in which the second type always wins.
 * @example
 * ```ts
 * type Next = ApplyPatch<{ on: true; count: 42; mode: 'a' }, { count: 7; mode?: 'b' }>;
 * //=> { on: true; count: 7; mode: 'a' | 'b' }
 * ```
 */
export type ApplyPatch<
  Target extends NotModel<Target>,
  Changes,
  Options extends Checked<Options, ApplyPatchOptions> = {},
> = [Target, Changes, true] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? Spread<Target, Changes, IsOn<Options, 'deep'>, ListedLeaf<Options>, MergeRules<Options>>
    : GenericMergeOutcome<Target, Changes> | KeepName<Target>
  : never;

/**
 * A step for declaration files: one nested object of a deep `ApplyPatch` or `MergePatches`. `Rules` has
 * `'skipUndefined'` and `'join'`, where the options ask for them.
 *
 * @example
 * ```ts
 * type Merged = ApplyPatchObject<{ a: 1; b: 1 }, { b: 2 }>;
 * //=> { a: 1; b: 2 }
 * ```
 */
export type ApplyPatchObject<Target, Changes, in out Leaf = never, in out Rules = never> = {
  [Key in keyof MergedOutline<Target, Changes>]: MergedField<Target, Changes, Key, true, Leaf, Rules>;
};

export type Spread<Target, Changes, Deep, Leaf, Rules> = Anything extends Target | Changes
  ? Target | Changes
  : SpreadStages<Target, Changes, Deep, Leaf, Rules>[Stage<Target, Changes>];

interface SpreadStages<in out Target, in out Changes, in out Deep, in out Leaf, in out Rules> {
  known: SpreadEach<Target, Changes, AreLargeUnions<Changes, Target>, Deep, Leaf, Rules>;
  generic: unknown;
}

/** A deep merge does not enter a list or a leaf, at the top either. */
type SpreadEach<Target, Changes, Large, Deep, Leaf, Rules> = Changes extends NonObject
  ? Changes extends string
    ? SpreadOnto<Target, Spreadable<Changes>, Deep, Leaf, Rules>
    : SpreadOfEach<Target>
  : [Deep, ReplacesWholeAtTop<Changes>] extends [true, true]
    ? [Target] extends [never]
      ? never
      : ReplacedOrJoined<Target, Changes, Leaf, Rules>
    : SpreadOnto<
        Large extends true ? CollapsedUnion<Target, Changes, Deep> : Target,
        AsApplied<Spreadable<Changes>, Rules>,
        Deep,
        Leaf,
        Rules
      >;

type SpreadOfEach<Target> = Target extends unknown ? Spreadable<Target> : never;

type SpreadOnto<Target, Changes, Deep, Leaf, Rules> = Target extends unknown
  ? SpreadObjects<Spreadable<Target>, Changes, Deep, Leaf, Rules>
  : never;

type SpreadObjects<Target, Changes, Deep, Leaf, Rules> = Deep extends true
  ? SpeltOutMerge<ApplyPatchObject<Target, Changes, Leaf, Rules>, Target, Changes>
  : { [Key in keyof MergedOutline<Target, Changes>]: MergedField<Target, Changes, Key, Deep, Leaf, Rules> };

type SpeltOutMerge<Merged, Target, Changes> = [
  { [Key in keyof Merged]: SpeltOutField<Merged, Key, FieldAt<Target, Key> | FieldAt<Changes, Key>> },
][0];

/** `MergedField<{ a: 1 }, { a?: 2 }, 'a', false, never, never>` gives `1 | 2`. */
type MergedField<Target, Changes, Key, Deep, Leaf, Rules, New = NewValue<Target, Changes, Key, Deep, Rules>> = [
  New,
] extends [never]
  ? ValueIfPresent<Target, Key>
  : Deep extends false
    ?
        | ('join' extends Rules ? ReplacedOrJoined<ValueOrUndefined<Target, Key>, New, Leaf, Rules> : New)
        | (Key extends RequiredKeySpellings<Changes> ? never : ValueIfPresent<Target, Key>)
    : Key extends RequiredKeySpellings<Changes>
      ? DeepMerge<ValueOrUndefined<Target, Key>, New, Leaf, Rules>
      : DeepMergeIfPresent<ValueIfPresent<Target, Key>, ValueOrUndefined<Target, Key>, New, Leaf, Rules>;

type DeepMerge<Old, New, Leaf, Rules, Large = AreLargeUnions<New, Old>> = New extends unknown
  ? KindToWalk<New, Leaf> extends 'data'
    ? DeepMergeOnto<Large extends true ? CollapsedUnion<Old, New, true> : Old, New, Leaf, Rules>
    : ReplacedOrJoined<Old, New, Leaf, Rules>
  : never;

type DeepMergeOnto<Old, New, Leaf, Rules> = Old extends unknown
  ? KindToWalk<Old, Leaf> extends 'data'
    ? ApplyPatchObject<Old, AsApplied<New, Rules>, Leaf, Rules>
    : Anything extends Old
      ? Old
      : New
  : never;

/**
 * "Untouched or merged" is one object with the patch's fields optional, which reads better than a union of two.
 * That would untie the fields of a union's cases from their tags, so unions keep both outcomes. Merging a type into
 * itself changes nothing, unless that joins its tuples.
 */
type DeepMergeIfPresent<Old, OldOrAbsent, New, Leaf, Rules> = [
  IsSingleObject<Defined<Old>, Leaf>,
  IsSingleObject<Defined<New>, Leaf>,
] extends [true, true]
  ? ('join' extends Rules ? false : Equals<Defined<Old>, Defined<New>>) extends true
    ? Old | Extract<New, Nullish>
    :
        | ApplyPatchObject<Defined<Old>, PatchThatMayBeAbsent<Defined<New>>, Leaf, Rules>
        | Extract<Old | New, Nullish>
        | DeepMerge<Extract<OldOrAbsent, Nullish>, Defined<New>, Leaf, Rules>
  : Old | DeepMerge<OldOrAbsent, New, Leaf, Rules>;
