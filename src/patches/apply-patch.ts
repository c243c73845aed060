import type { AreLarge, Covering } from '../cases/covering.js';
import type { FormOf } from '../deep/form-of.js';
import type { KindOf } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { Equals } from '../internal/compare.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn } from '../internal/option.js';
import type { Anything, Nullish, Primitive } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type {
  Defined,
  FromEither,
  IsSingleObject,
  Loosened,
  MergedOutline,
  Spreadable,
  SureKeys,
  ValueIfPresent,
  ValueOrUndefined,
} from './merging.js';

/**
 * The options of `ApplyPatch`, `MergePatches` and `Diff`.
 *
 * @example
 * ```ts
 * type Merged = ApplyPatch<{ db: { host: 'a'; port: 1 } }, { db: { port: 2 } }, { deep: true }>;
 * //=> { db: { host: 'a'; port: 2 } }
 * ```
 */
export interface MergeOptions extends LeafOptions {
  /** Go into nested objects. Arrays, maps and leaves are still taken whole. */
  deep?: boolean;
}

/**
 * The type of `{ ...target, ...patch }`, or with `deep`, of a recursive merge. Where the patch may or may not have a
 * field, the result covers both outcomes.
 *
 * @example
 * ```ts
 * type Next = ApplyPatch<{ on: true; count: 42; mode: 'a' }, { count: 7; mode?: 'b' }>;
 * //=> { on: true; count: 7; mode: 'a' | 'b' }
 * ```
 */
export type ApplyPatch<
  Target extends NotModel<Target>,
  Changes,
  Options extends Checked<Options, MergeOptions> = {},
> = [Target, Changes, true] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? Spread<Target, Changes, IsOn<Options, 'deep'>, ListedLeaf<Options>>
    : FromEither<Target, Changes>
  : never;

/**
 * One nested object of a deep `ApplyPatch` or `MergePatches`. It is exported so that declaration files can name a
 * recursive result.
 *
 * @example
 * ```ts
 * type Merged = ApplyPatchObject<{ a: 1; b: 1 }, { b: 2 }>;
 * //=> { a: 1; b: 2 }
 * ```
 */
export type ApplyPatchObject<Target, Changes, in out Leaf = never> = {
  [Key in keyof MergedOutline<Target, Changes>]: MergedField<Target, Changes, Key, true, Leaf>;
};

export type Spread<Target, Changes, Deep, Leaf> = Anything extends Target | Changes
  ? Target | Changes
  : Spreading<Target, Changes, Deep, Leaf>[Stage<Target, Changes>];

interface Spreading<in out Target, in out Changes, in out Deep, in out Leaf> {
  known: SpreadEach<Target, Changes, AreLarge<Changes, Target>, Deep, Leaf>;
  generic: unknown;
}

/** A deep merge takes a list or a leaf whole, at the top too. */
type SpreadEach<Target, Changes, Large, Deep, Leaf> = Changes extends Primitive
  ? Changes extends string
    ? SpreadOnto<Target, Spreadable<Changes>, Deep, Leaf>
    : Untouched<Target>
  : [Deep, IsWhole<Changes>] extends [true, true]
    ? [Target] extends [never]
      ? never
      : Changes
    : SpreadOnto<Large extends true ? Covering<Target, Changes, Deep> : Target, Spreadable<Changes>, Deep, Leaf>;

type IsWhole<Changes> = FormOf<Changes> extends 'container' | 'scalar' ? true : Changes extends Function ? true : false;

type Untouched<Target> = Target extends unknown ? Spreadable<Target> : never;

type SpreadOnto<Target, Changes, Deep, Leaf> = Target extends unknown
  ? Laid<Spreadable<Target>, Changes, Deep, Leaf>
  : never;

type Laid<Target, Changes, Deep, Leaf> = [
  { [Key in keyof MergedOutline<Target, Changes>]: MergedField<Target, Changes, Key, Deep, Leaf> },
][0];

type MergedField<Target, Changes, Key, Deep, Leaf> = [ValueIfPresent<Changes, Key>] extends [never]
  ? ValueIfPresent<Target, Key>
  : Deep extends false
    ? ValueIfPresent<Changes, Key> | (Key extends SureKeys<Changes> ? never : ValueIfPresent<Target, Key>)
    : Key extends SureKeys<Changes>
      ? Merge<ValueOrUndefined<Target, Key>, ValueIfPresent<Changes, Key>, Leaf>
      : MaybeMerge<ValueIfPresent<Target, Key>, ValueOrUndefined<Target, Key>, ValueIfPresent<Changes, Key>, Leaf>;

type Merge<Old, New, Leaf, Large = AreLarge<New, Old>> = New extends unknown
  ? KindOf<New, Leaf> extends 'data'
    ? MergeOnto<Large extends true ? Covering<Old, New, true> : Old, New, Leaf>
    : New
  : never;

type MergeOnto<Old, New, Leaf> = Old extends unknown
  ? KindOf<Old, Leaf> extends 'data'
    ? ApplyPatchObject<Old, New, Leaf>
    : Anything extends Old
      ? Old
      : New
  : never;

/**
 * "Untouched or merged" is one object with the patch's fields optional, which reads better than a union of two.
 * That would untie the fields of a union's cases from their tags, so unions keep both outcomes.
 */
type MaybeMerge<Old, OldOrAbsent, New, Leaf> = [
  IsSingleObject<Defined<Old>, Leaf>,
  IsSingleObject<Defined<New>, Leaf>,
] extends [true, true]
  ? Equals<Defined<Old>, Defined<New>> extends true
    ? Old | Extract<New, Nullish>
    :
        | ApplyPatchObject<Defined<Old>, Loosened<Defined<New>>, Leaf>
        | Extract<Old | New, Nullish>
        | Merge<Extract<OldOrAbsent, Nullish>, Defined<New>, Leaf>
  : Old | Merge<OldOrAbsent, New, Leaf>;
