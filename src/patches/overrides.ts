import type { IsRequiredKey, KeysOfEach } from '../core/basics/keys.js';
import type { OptionalOutline } from '../core/basics/outline.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { Settled, Stage } from '../core/generic/stage.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { IsSingleObject } from './merging.js';

/**
 * What may be laid over any whole `T`, so that the result is a whole `T` again. An object that is always there, in one
 * shape, may be given in part. Anything else must be given whole: an optional object, a list, a case, a record's entry.
 *
 * Use it for settings over defaults, and for a factory of fixtures. The merge must enter plain objects, replace
 * everything else, and skip `undefined`.
 *
 * Generic code may give `{}` or a whole `T` as an `Overrides<T>`. It may not give a `Partial<T>`, since `T` may have
 * cases.
 *
 * @see {@link PartialDeep}, for any part of a value, and {@link ApplyPatch}, for the type of the merge.
 * @example
 * ```ts
 * type Result = Overrides<{ db: { host: string; port: number }; tls?: { ca: string } }>;
 * //=> { db?: { host?: string; port?: number }; tls?: { ca: string } }
 * ```
 */
export type Overrides<T extends NotModel<T>, Options extends Checked<Options, OverridesOptions> = {}> = OverridesStages<
  T,
  ListedLeaf<Options>
>[Stage<T>];

/**
 * The options of `Overrides`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Point = { x: number; y: number };
 * type Result = Overrides<{ at: Point }, { leaves: Point }>;
 * //=> { at?: Point }
 * ```
 */
export interface OverridesOptions extends LeafOptions {}

interface OverridesStages<in out T, in out Leaf> {
  known: IsSingleObject<T, Leaf> extends true ? OverridesObject<T, Leaf> : T | NothingForCases<T, Leaf>;
  get generic(): T extends unknown ? OverridesValue<T, Leaf> : never;
  set generic(value: T | NoOverrides);
}

/** At the top there is no key to leave out, so a union of objects also takes an empty one. */
type NothingForCases<T, Leaf> = [T] extends [never]
  ? never
  : KindToWalk<T, Leaf> extends 'data'
    ? { [Key in KeysOfEach<T>]?: never }
    : never;

interface NoOverrides {
  [key: PropertyKey]: never;
}

/**
 * A step for declaration files: one object of an `Overrides`.
 *
 * @example
 * ```ts
 * type Result = OverridesObject<{ a: { b: 1 } }>;
 * //=> { a?: { b?: 1 } }
 * ```
 */
export type OverridesObject<T, in out Leaf = never> = {
  [Key in keyof OptionalOutline<T>]: [T[Key]] extends [NonObject]
    ? T[Key]
    : IsRequiredKey<T, Key> extends true
      ? OverridesValue<T[Key], Leaf>
      : T[Key];
};

/**
 * A step for declaration files: one required field of such an object.
 *
 * @example
 * ```ts
 * type Result = OverridesValue<{ a: 1 } | null>;
 * //=> { a: 1 } | null
 * ```
 */
export type OverridesValue<T, Leaf = never> = OverridesValueStages<T, Leaf>[Stage<T>];

interface OverridesValueStages<in out T, in out Leaf> {
  known: IsSingleObject<T, Leaf> extends true ? OverridesObject<T, Leaf> : T;
  get generic(): T extends unknown ? Settled<OverridesValueStages<T, Leaf>, Stage<T>> : never;
  set generic(value: T);
}
