import type { AreLarge, Covering } from '../cases/covering.js';
import type { KindOf } from '../deep/kind-of.js';
import type { IsAny } from '../internal/compare.js';
import type { Present, Spellings } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { OptionalOutline, OutlineWithout } from '../internal/outline.js';
import type { Anything } from '../internal/primitive.js';
import type {
  Defined,
  IsSingleObject,
  Loosened,
  MergedOutline,
  SureKeys,
  ValueIfPresent,
  ValueOrUndefined,
} from '../patches/merging.js';

/**
 * The result of applying a JSON merge patch (RFC 7396): `null` deletes a key, objects merge, and anything else
 * replaces the target. Where the types cannot tell, the result covers every outcome.
 *
 * @example
 * ```ts
 * type Next = ApplyJsonMergePatch<{ a: { b: 1; c: 2 }; d: 3 }, { a: { b: null }; d: [null] }>;
 * //=> { a: { c: 2 }; d: [null] }
 * ```
 */
export type ApplyJsonMergePatch<Target extends NotModel<Target>, Changes> = [Target, Changes] extends [unknown, unknown]
  ? Applied<Target, Changes>
  : never;

/**
 * One object of an `ApplyJsonMergePatch`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Next = ApplyJsonMergePatchObject<{ a: 1; b: 2 }, { b: null }>;
 * //=> { a: 1 }
 * ```
 */
export type ApplyJsonMergePatchObject<Target, Changes> = {
  [Key in keyof ResultOutline<Target, Changes>]: ResultField<Target, Changes, Key>;
};

type Applied<Target, Changes, Large = AreLarge<Changes, Target>> = Changes extends unknown
  ? KindOf<Changes> extends 'data'
    ? OntoEach<Large extends true ? Covering<Target, Changes, true> : Target, Changes>
    : Changes
  : never;

type OntoEach<Target, Changes> = Anything extends Target
  ? IsAny<Target> extends true
    ? Target
    : ApplyJsonMergePatchObject<{ [key: string]: unknown }, Changes>
  : Target extends unknown
    ? ApplyJsonMergePatchObject<KindOf<Target> extends 'data' ? Target : {}, Changes>
    : never;

/** A key that the patch may set to `null` becomes optional, and one that it surely does is gone. */
type ResultOutline<
  Target,
  Changes,
  Keys = OutlineWithout<MergedOutline<Target, Changes>, Spellings<Deleted<Target, Changes>>>,
> = OptionalOutline<Keys> & {
  [Key in keyof Keys as MayBeNull<ValueIfPresent<Changes, Key>> extends true ? never : Key]: unknown;
};

/** `null extends Value` would hold for every type without `strictNullChecks`. */
type MayBeNull<Value> = Anything extends Value ? true : [Extract<Value, null>] extends [never] ? false : true;

/** A `null` that may be absent still leaves nothing of a key that the target cannot have. */
type Deleted<Target, Changes> = keyof {
  [Key in keyof Changes as [Present<Changes, Key>] extends [null]
    ? IsAny<Changes[Key]> extends true
      ? never
      : Key extends SureKeys<Changes>
        ? Key
        : [ValueIfPresent<Target, Key>] extends [never]
          ? Key
          : never
    : never]: unknown;
};

type ResultField<Target, Changes, Key, Old = ValueIfPresent<Target, Key>, New = Defined<ValueIfPresent<Changes, Key>>> =
  Key extends SureKeys<Changes>
    ? Applied<ValueOrUndefined<Target, Key>, New>
    : [IsSingleObject<Old>, IsSingleObject<New>] extends [true, true]
      ? // "Untouched or merged" is one object with the patch's fields optional.
        ApplyJsonMergePatchObject<Old, Loosened<New>> | Applied<Extract<ValueOrUndefined<Target, Key>, undefined>, New>
      : Old | Applied<ValueOrUndefined<Target, Key>, New>;
