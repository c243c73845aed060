import type { ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { Equals } from '../internal/compare.js';
import type { CachedKeys, FieldAt, KeyIn } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn } from '../internal/option.js';
import type { MergeOptions } from './apply-patch.js';
import type { IsPatchable, IsSingleObject, SureKeys, ValueOrUndefined } from './merging.js';

/**
 * The patch that turns the type `Before` into the type `After`: the fields of `After` that are new or declared
 * differently. A patch cannot remove a key, so removed keys do not show.
 *
 * It compares types, not values: two `string` fields are the same. The difference between two values of one type `T`
 * is a `Patch<T>`.
 *
 * @example
 * ```ts
 * type Changes = Diff<{ a: 1; b: 2 }, { a: 1; b: 3; c: 4 }>;
 * //=> { b: 3; c: 4 }
 * ```
 */
export type Diff<Before extends NotModel<Before>, After, Options extends Checked<Options, MergeOptions> = {}> =
  Equals<Before, After> extends true
    ? IsPatchable<After> extends true
      ? {}
      : After
    : After extends unknown
      ? [IsPatchable<Before>, IsPatchable<After>] extends [true, true]
        ? {
            [Key in keyof After as IsUnchanged<Before, After, Key> extends true ? never : Key]: IsOn<
              Options,
              'deep'
            > extends true
              ? FieldDiff<Before, After, Key, ListedLeaf<Options>>
              : After[Key];
          }
        : After
      : never;

/**
 * One nested object of a deep `Diff`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Changes = DiffObject<{ a: 1; b: 2 }, { a: 1; b: 3 }>;
 * //=> { b: 3 }
 * ```
 */
export type DiffObject<Before, After, in out Leaf = never> = {
  [Key in keyof After as IsUnchanged<Before, After, Key> extends true ? never : Key]: FieldDiff<
    Before,
    After,
    Key,
    Leaf
  >;
};

/** `Before` is taken whole: a field of a union is unchanged only if it is so in every member. */
type IsUnchanged<Before, After, Key extends keyof After> = Key extends unknown
  ? [KeyIn<CachedKeys<Before>, Key>] extends [never]
    ? false
    : Equals<[FieldAt<Before, Key>, IsSure<Before, Key>], [After[Key], IsSure<After, Key>]>
  : never;

type IsSure<T, Key> = T extends unknown ? (Key extends SureKeys<T> ? true : false) : never;

/** An object is described in part only if it was sure to be there before. */
type FieldDiff<Before, After, Key extends keyof After, Leaf> = [
  IsSingleObject<ValueOrUndefined<Before, Key>, Leaf>,
  IsSingleObject<After[Key], Leaf>,
] extends [true, true]
  ? DiffObject<FieldAt<Before, Key>, After[Key], Leaf>
  : After[Key];
