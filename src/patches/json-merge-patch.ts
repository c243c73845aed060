import type { IsSameType } from '../core/basics/compare.js';
import type { FieldAt, IsRequiredKey, KeySpellings } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { OptionalOutline } from '../core/basics/outline.js';
import type { Anything, Nullish } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { CanReplace, LeftOverAt, OldObjects, WholeOutline } from './leftovers.js';
import type { Defined, IsSingleObject, RequiredKeySpellings } from './merging.js';

/**
 * The options of `JsonMergePatch`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatch<{ home?: { city: string; zip: string } }, { assumePresent: true }>;
 * //=> { home?: { city?: string; zip?: string } | null }
 * ```
 */
export interface JsonMergePatchOptions extends LeafOptions {
  /**
   * Vouch that optional and nullable objects are there in the target, so that they may be patched in part.
   * @default false
   */
  assumePresent?: boolean;
}

/**
 * The body of an `application/merge-patch+json` request (RFC 7396) that leaves the target a valid `T`.
 *
 * Use it for a PATCH endpoint that follows that standard.
 *
 * `null` deletes, so only a field that may be absent takes it. An object that may be absent, or that is one of several
 * cases, must arrive complete. It may delete another case's fields, and must set or delete those that would not fit.
 * Arrays are replaced whole.
 *
 * A listed leaf that is a plain object must arrive complete. A `null` inside it still deletes. A merge patch cannot say
 * everything:
 *
 * - It cannot set a field to `null` or `undefined`. A required field that holds only one of those can never be sent.
 *   Nor can an object that has such a field and must arrive complete.
 * - **It cannot set a required `unknown` field to every value.** Such a field takes any value but `null` and
 *   `undefined`. A `null` further inside that value still deletes.
 * - **It cannot turn a record into a record of other values,** because the old keys are not known. The type leaves such
 *   a case out.
 *
 * @see {@link ApplyJsonMergePatch}, for the result, and {@link Patch}, in which `null` is a value.
 * @example
 * ```ts
 * type Body = JsonMergePatch<{ title: string; memo?: string; size: { w: number; h: number } }>;
 * //=> { title?: string; memo?: string | null; size?: { w?: number; h?: number } }
 * ```
 */
export type JsonMergePatch<T extends NotModel<T>, Options extends Checked<Options, JsonMergePatchOptions> = {}> = [
  T,
] extends [infer Given]
  ? Anything extends Given
    ? Given
    : MergePatchOf<Given, Options> | Extract<Given, null>
  : never;

/**
 * A step for declaration files: one object of a `JsonMergePatch` that may be sent in part.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatchObject<{ city: string; floor?: number }, {}>;
 * //=> { city?: string; floor?: number | null }
 * ```
 */
export type JsonMergePatchObject<T, in out Options> = {
  [Key in keyof OptionalOutline<T>]: IsRequiredKey<T, Key> extends true
    ? MergePatchOf<T[Key], Options>
    : OrDelete<
        T[Key],
        IsOn<Options, 'assumePresent'> extends true
          ? MergePatchOf<T[Key], Options>
          : WholeMergePatch<T[Key], ListedLeaf<Options>>
      >;
};

/**
 * A step for declaration files: one object of a `JsonMergePatch` that must be sent complete, over any of the `Old`
 * ones.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatchWhole<{ city: string | null; floor?: number }>;
 * //=> { city: string; floor?: number | null }
 * ```
 */
export type JsonMergePatchWhole<T, in out Leaf = never, in out Old = never> = {
  [Key in keyof WholeOutline<T, Old>]: WholeMergePatchField<T, Key, Leaf, LeftOverAt<Old, Key>>;
};

/** The target is sure to be this very object only if nothing else is declared beside it. */
type MergePatchOf<Value, Options> =
  IsSingleObject<IsOn<Options, 'assumePresent'> extends true ? Defined<Value> : Value, ListedLeaf<Options>> extends true
    ? JsonMergePatchObject<Defined<Value>, Options>
    : WholeMergePatch<Value, ListedLeaf<Options>>;

/** `Old` is what else the target may hold in this place. The patch is merged into it, and leaves the rest there. */
type WholeMergePatch<Value, Leaf, Old = never> = Anything extends Value
  ? NonNullable<Value>
  : WholeMergePatchOfEach<Value, Leaf, OldObjects<Old | Value>>;

type WholeMergePatchOfEach<Value, Leaf, Old> = Value extends Nullish
  ? never
  : KindToWalk<Value, Leaf> extends 'data'
    ? IsSameType<Value, Old> extends true
      ? JsonMergePatchWhole<Value, Leaf>
      : CanReplace<Value, Old> extends true
        ? JsonMergePatchWhole<Value, Leaf, Old>
        : never
    : KindToWalk<Value> extends 'data'
      ? LeafWithoutDeletions<Value>
      : Value;

/** A listed leaf is still an object on the wire, so a `null` in it deletes that field. */
type LeafWithoutDeletions<Value> = Value extends JsonMergePatchWhole<Value> ? Value : JsonMergePatchWhole<Value>;

/** The last branch is never taken. It lets `T` be inferred from a plain value. */
type WholeMergePatchField<T, Key, Leaf, Left> = Key extends unknown
  ? Key extends KeySpellings<T>
    ? Key extends RequiredKeySpellings<T>
      ? WholeMergePatch<FieldAt<T, Key>, Leaf, Left>
      : OrDelete<FieldAt<T, Key>, WholeMergePatch<FieldAt<T, Key>, Leaf, Left>>
    : null
  : Key extends keyof T
    ? T[Key]
    : never;

type OrDelete<Declared, Value> = Anything extends Declared ? Declared : Value | null;
