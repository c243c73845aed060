import type { KindOf } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { IsRequiredKey } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn } from '../internal/option.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { Nullish } from '../internal/primitive.js';
import type { Defined, IsSingleObject } from '../patches/merging.js';

/**
 * The options of `JsonMergePatch`.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatch<{ home?: { city: string; zip: string } }, { assumePresent: true }>;
 * //=> { home?: { city?: string; zip?: string } | null }
 * ```
 */
export interface JsonMergePatchOptions extends LeafOptions {
  /** Vouch that optional and nullable objects are there in the target, so that they may be patched in part. */
  assumePresent?: boolean;
}

/**
 * The body of an `application/merge-patch+json` request (RFC 7396) that leaves the target a valid `T`.
 *
 * `null` deletes, so only a field that may be absent takes it. An object that may be absent, or that is one of
 * several cases, must arrive complete. Arrays are replaced whole.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatch<{ title: string; memo?: string; size: { w: number; h: number } }>;
 * //=> { title?: string; memo?: string | null; size?: { w?: number; h?: number } }
 * ```
 */
export type JsonMergePatch<T extends NotModel<T>, Options extends Checked<Options, JsonMergePatchOptions> = {}> = [
  T,
] extends [infer Given]
  ? unknown extends Given
    ? Given
    : PatchOf<Given, Options> | Extract<Given, null>
  : never;

/**
 * One object of a `JsonMergePatch` that may be sent in part. It is exported so that declaration files can name a
 * recursive result.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatchObject<{ city: string; floor?: number }, {}>;
 * //=> { city?: string; floor?: number | null }
 * ```
 */
export type JsonMergePatchObject<T, in out Options> = {
  [Key in keyof OptionalOutline<T>]: IsRequiredKey<T, Key> extends true
    ? PatchOf<T[Key], Options>
    : OrDelete<
        T[Key],
        IsOn<Options, 'assumePresent'> extends true ? PatchOf<T[Key], Options> : Whole<T[Key], ListedLeaf<Options>>
      >;
};

/**
 * One object of a `JsonMergePatch` that must be sent complete. It is exported so that declaration files can name a
 * recursive result.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatchWhole<{ city: string | null; floor?: number }>;
 * //=> { city: string; floor?: number | null }
 * ```
 */
export type JsonMergePatchWhole<T, in out Leaf = never> = {
  [Key in keyof T]: IsRequiredKey<T, Key> extends true ? Whole<T[Key], Leaf> : OrDelete<T[Key], Whole<T[Key], Leaf>>;
};

/** The target is sure to be this very object only if nothing else is declared beside it. */
type PatchOf<Value, Options> =
  IsSingleObject<IsOn<Options, 'assumePresent'> extends true ? Defined<Value> : Value, ListedLeaf<Options>> extends true
    ? JsonMergePatchObject<Defined<Value>, Options>
    : Whole<Value, ListedLeaf<Options>>;

type Whole<Value, Leaf> = unknown extends Value
  ? NonNullable<Value>
  : Value extends Nullish
    ? never
    : KindOf<Value, Leaf> extends 'data'
      ? JsonMergePatchWhole<Value, Leaf>
      : Value;

type OrDelete<Declared, Value> = unknown extends Declared ? Declared : Value | null;
