import type { VaryingTags } from '../cases/discriminant.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { RequiredKeySpellings } from './merging.js';

/**
 * The required keys of `T` that a value of type `Have` may lack: absent, optional, or `null` or `undefined` where `T`
 * does not allow it. For a union, the cases whose tag `Have` may carry count.
 *
 * Use it for a list of what a form or a builder still needs.
 *
 * @see {@link Completable}, for what must arrive.
 * @example
 * ```ts
 * type Missing = MissingKeys<{ name: string; email: string; age: number }, { name: 'Al'; email?: string }>;
 * //=> 'email' | 'age'
 * ```
 */
export type MissingKeys<T extends NotModel<T>, Have> = [T, Have] extends [unknown, unknown]
  ? IsAny<Have> extends true
    ? never
    : Have extends unknown
      ? MissingIn<PossibleCases<T, Have, VaryingTags<T>>, Have>
      : never
  : never;

type PossibleCases<T, Have, Tag> = [Tag] extends [RequiredKeySpellings<Have>]
  ? [Tag] extends [never]
    ? T
    : [WithTag<T, Have, Tag>] extends [never]
      ? T
      : WithTag<T, Have, Tag>
  : T;

type WithTag<T, Have, Tag> = T extends unknown
  ? [FieldAt<T, Tag> & FieldAt<Have, Tag>] extends [never]
    ? never
    : T
  : never;

type MissingIn<T, Have> = T extends unknown ? KeysLacking<T, Have, RequiredKeys<T>> : never;

type KeysLacking<T, Have, Key> =
  Key extends RequiredKeySpellings<Have>
    ? [Extract<FieldAt<Have, Key>, Nullish>] extends [FieldAt<T, Key>]
      ? never
      : Key
    : Key;
