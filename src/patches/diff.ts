import type { FieldAt, KeySpellings } from '../core/basics/keys.js';
import type { IsOn } from '../core/basics/option.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { IsPatchable } from '../core/kinds/kind-to-walk.js';
import type { ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { Equals } from '../everyday/type-tests.js';
import type { MergeOptions } from './apply-patch.js';
import type { IsSingleObject, RequiredKeySpellings, ValueOrUndefined } from './merging.js';

/**
 * The patch that turns the type `Before` into the type `After`: the fields of `After` that are new or declared
 * differently. A patch cannot remove a key, so removed keys do not show.
 *
 * Use it for the data that moves a value from one state to the next.
 *
 * It compares types, not values: two `string` fields are the same. The difference between two values of one type `T` is
 * a `Patch<T>`.
 *
 * @see {@link Patch}, for a change within one type.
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
            [Key in keyof After as IsFieldUnchanged<Before, After, Key> extends true ? never : Key]: IsOn<
              Options,
              'deep'
            > extends true
              ? FieldDiff<Before, After, Key, ListedLeaf<Options>>
              : After[Key];
          }
        : After
      : never;

/**
 * A step for declaration files: one nested object of a deep `Diff`.
 *
 * @example
 * ```ts
 * type Changes = DiffObject<{ a: 1; b: 2 }, { a: 1; b: 3 }>;
 * //=> { b: 3 }
 * ```
 */
export type DiffObject<Before, After, in out Leaf = never> = {
  [Key in keyof After as IsFieldUnchanged<Before, After, Key> extends true ? never : Key]: FieldDiff<
    Before,
    After,
    Key,
    Leaf
  >;
};

/** `Before` is taken whole: a field of a union is unchanged only if it is so in every member. */
type IsFieldUnchanged<Before, After, Key extends keyof After> =
  Key extends KeySpellings<Before>
    ? Equals<[FieldAt<Before, Key>, IsRequiredInEach<Before, Key>], [After[Key], IsRequiredInEach<After, Key>]>
    : false;

type IsRequiredInEach<T, Key> = T extends unknown ? (Key extends RequiredKeySpellings<T> ? true : false) : never;

/** An object is described in part only if it was sure to be there before. */
type FieldDiff<Before, After, Key extends keyof After, Leaf> = [
  IsSingleObject<ValueOrUndefined<Before, Key>, Leaf>,
  IsSingleObject<After[Key], Leaf>,
] extends [true, true]
  ? DiffObject<FieldAt<Before, Key>, After[Key], Leaf>
  : After[Key];
