import type { IsRequiredKey } from '../internal/keys.js';
import type { KindOf } from '../internal/kind-of.js';
import type { Checked } from '../internal/mistake.js';
import type { IsOn } from '../internal/option.js';
import type { OptionalOutline, Outline } from '../internal/outline.js';
import type { IsSingleObject } from './merging.js';

/**
 * The options of `JsonMergePatch`.
 *
 * @example
 * ```ts
 * type Body = JsonMergePatch<{ home?: { city: string; zip: string } }, { assumePresent: true }>;
 * //=> { home?: { city?: string; zip?: string } | null }
 * ```
 */
export interface JsonMergePatchOptions {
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
export type JsonMergePatch<T, Options extends Checked<Options, JsonMergePatchOptions> = {}> = unknown extends T
  ? T
  : PatchOf<T, IsOn<Options, 'assumePresent'> extends true ? 'assumed' : 'present'> | Extract<T, null>;

/**
 * One object of a `JsonMergePatch`, for a target that is `'present'`, `'assumed'` present with all below it, or maybe
 * `'absent'`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Complete = JsonMergePatchObject<{ city: string; floor?: number }, 'absent'>;
 * //=> { city: string; floor?: number | null }
 * ```
 */
export type JsonMergePatchObject<T, Target extends 'present' | 'assumed' | 'absent'> = {
  [Key in keyof (OptionalOutline<T> & (Target extends 'absent' ? Outline<T> : unknown))]: FieldOfPatch<
    T,
    Key & keyof T,
    Target
  >;
};

type Presence = 'present' | 'assumed' | 'absent';

type FieldOfPatch<T, Key extends keyof T, Target extends Presence> =
  IsRequiredKey<T, Key> extends true
    ? PatchOf<T[Key], Target>
    : unknown extends T[Key]
      ? T[Key]
      : PatchOf<T[Key], Target extends 'assumed' ? Target : 'absent'> | null;

/** The target is sure to be this very object only if nothing else is declared beside it. */
type PatchOf<Value, Target extends Presence> = EachMember<
  NonNullable<Value>,
  IsSingleObject<Target extends 'assumed' ? NonNullable<Value> : Value> extends true ? Target : 'absent'
>;

type EachMember<Value, Target extends Presence> = Value extends unknown
  ? KindOf<Value> extends 'data'
    ? JsonMergePatchObject<Value, Target>
    : Value
  : never;
