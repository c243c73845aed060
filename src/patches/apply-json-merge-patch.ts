import type { AreLargeUnions, CollapsedUnion } from '../cases/large-unions.js';
import type { Spellings, ValueWhenPresent } from '../core/basics/keys.js';
import type { OptionalOutline, OutlineWithout } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { IsAny } from '../everyday/type-tests.js';
import type {
  Defined,
  IsSingleObject,
  MergedOutline,
  PatchThatMayBeAbsent,
  RequiredKeySpellings,
  ValueIfPresent,
  ValueOrUndefined,
} from './merging.js';

/**
 * The result of applying a JSON merge patch (RFC 7396): `null` deletes a key, objects merge, and anything else replaces
 * the target. Where the types cannot tell, the result covers every outcome.
 *
 * Use it as the result of a library that applies such a patch.
 *
 * @see {@link JsonMergePatch}, for the body, and {@link ApplyPatch}, in which `null` is a value.
 * @example
 * ```ts
 * type Next = ApplyJsonMergePatch<{ a: { b: 1; c: 2 }; d: 3 }, { a: { b: null }; d: [null] }>;
 * //=> { a: { c: 2 }; d: [null] }
 * ```
 */
export type ApplyJsonMergePatch<Target extends NotModel<Target>, Changes> = [
  Target,
  Changes,
  // It makes the compiler compare two types that hold a result field by field, as `UnknownVariance` does.
  Required<Target>,
] extends [unknown, unknown, unknown]
  ? MergePatchApplied<Target, Changes>
  : never;

/**
 * A step for declaration files: one object of an `ApplyJsonMergePatch`.
 *
 * @example
 * ```ts
 * type Next = ApplyJsonMergePatchObject<{ a: 1; b: 2 }, { b: null }>;
 * //=> { a: 1 }
 * ```
 */
export type ApplyJsonMergePatchObject<Target, Changes> = {
  [Key in keyof PatchedOutline<Target, Changes>]: PatchedField<Target, Changes, Key>;
};

type MergePatchApplied<Target, Changes, Large = AreLargeUnions<Changes, Target>> = Changes extends unknown
  ? KindToWalk<Changes> extends 'data'
    ? MergePatchOntoEach<Large extends true ? CollapsedUnion<Target, Changes, true> : Target, Changes>
    : Changes
  : never;

type MergePatchOntoEach<Target, Changes> = Anything extends Target
  ? IsAny<Target> extends true
    ? Target
    : ApplyJsonMergePatchObject<{ [key: string]: unknown }, Changes>
  : Target extends unknown
    ? ApplyJsonMergePatchObject<KindToWalk<Target> extends 'data' ? Target : {}, Changes>
    : never;

/** A key that the patch may set to `null` becomes optional, and one that it surely does is gone. */
type PatchedOutline<
  Target,
  Changes,
  Keys = OutlineWithout<MergedOutline<Target, Changes>, Spellings<DeletedKeys<Target, Changes>>>,
> = OptionalOutline<Keys> & {
  [Key in keyof Keys as MayBeNull<ValueIfPresent<Changes, Key>> extends true ? never : Key]: unknown;
};

/** `null extends Value` would hold for every type without `strictNullChecks`. */
type MayBeNull<Value> = Anything extends Value ? true : [Extract<Value, null>] extends [never] ? false : true;

/**
 * A `null` that may be absent still leaves nothing of a key that the target cannot have.
 * `DeletedKeys<{ a: 1; b: 1 }, { a: null; b?: null; c?: null }>` gives `'a' | 'c'`.
 */
type DeletedKeys<Target, Changes> = keyof {
  [Key in keyof Changes as [ValueWhenPresent<Changes, Key>] extends [null]
    ? IsAny<Changes[Key]> extends true
      ? never
      : Key extends RequiredKeySpellings<Changes>
        ? Key
        : [ValueIfPresent<Target, Key>] extends [never]
          ? Key
          : never
    : never]: unknown;
};

type PatchedField<
  Target,
  Changes,
  Key,
  Old = ValueIfPresent<Target, Key>,
  New = Defined<ValueIfPresent<Changes, Key>>,
> =
  Key extends RequiredKeySpellings<Changes>
    ? MergePatchApplied<ValueOrUndefined<Target, Key>, New>
    : [IsSingleObject<Old>, IsSingleObject<New>] extends [true, true]
      ? // "Untouched or merged" is one object with the patch's fields optional.
          | ApplyJsonMergePatchObject<Old, PatchThatMayBeAbsent<New>>
          | MergePatchApplied<Extract<ValueOrUndefined<Target, Key>, undefined>, New>
      : Old | MergePatchApplied<ValueOrUndefined<Target, Key>, New>;
