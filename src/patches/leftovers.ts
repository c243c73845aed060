/*
 * A merge patch that changes an object's case leaves the old case's other fields behind. These types say which of them
 * it may delete, and which it must set or delete for the result to be valid.
 */

import type { DataIn, ValuesByKey } from '../cases/large-unions.js';
import type {
  CachedKeys,
  FieldAt,
  FieldKeys,
  KeySpellings,
  NameKey,
  Spellings,
  SpeltLike,
  ValueWhenPresent,
} from '../core/basics/keys.js';
import type { Outline } from '../core/basics/outline.js';
import type { Anything } from '../core/basics/primitive.js';
import type { OmitIndexSignature } from '../everyday/object-keys.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { OptionalKeys } from '../objects/optional-keys.js';

/** The objects that a target of type `Old` may be. */
export type OldObjects<Old> = Anything extends Old
  ? IsAny<Old> extends true
    ? never
    : { [key: string]: unknown }
  : DataIn<Old>;

/** What any of the `Old` objects may hold at `Key`. */
export type LeftOverAt<Old, Key> = [Old] extends [never]
  ? never
  :
      | (Key extends KeySpellings<NamedOldValues<Old>> ? FieldAt<NamedOldValues<Old>, Key> : never)
      | ValueInIndexSignature<RecordsAmong<Old>, Key>;

type NamedOldValues<Old> = ValuesByKey<WithoutIndexes<Old>>;

type WithoutIndexes<T> = T extends unknown ? (keyof T extends FieldKeys<T> ? T : OmitIndexSignature<T>) : never;

type RecordsAmong<T> = T extends unknown ? (keyof T extends FieldKeys<T> ? never : T) : never;

type ValueInIndexSignature<Table, Key> = Table extends unknown
  ? Key extends Spellings<FieldKeys<Table>>
    ? never
    : Key extends KeySpellings<Table>
      ? FieldAt<Table, Key>
      : never
  : never;

/** The keys of a patch for the case `T`: its own, those of the `Old` cases as optional, and the unfit as required. */
export type WholeOutline<T, Old> = [Old] extends [never]
  ? T
  : Outline<T> &
      SpeltLike<OptionalDeletions<Old>, T> & {
        readonly [Key in KeysWithUnfitLeftovers<T, Old, KeysThatMayBeLeftOut<T, Old>> & PropertyKey]: unknown;
      };

/** Every case has the same one, so that it is built once. It is readonly to yield to a case's own modifiers. */
type OptionalDeletions<Old> = {
  readonly [Key in Exclude<CachedKeys<NamedOldValues<Old>>, NameKey> & PropertyKey]?: unknown;
};

/** The keys that `T` has a type for, and that a patch need not send. */
type KeysThatMayBeLeftOut<T, Old> =
  | OptionalKeys<T>
  | (keyof T extends FieldKeys<T>
      ? never
      : Exclude<Extract<CachedKeys<NamedOldValues<Old>>, KeySpellings<T>>, Spellings<FieldKeys<T>>>);

type KeysWithUnfitLeftovers<T, Old, Key> = Key extends unknown
  ? [LeftOverAt<Old, Key>] extends [ValueWhenPresent<T, Key> | undefined]
    ? never
    : Key
  : never;

/** No patch can delete the entries of a record, whose keys it does not know, to make it a record of something else. */
export type CanReplace<T, Old> =
  keyof T extends FieldKeys<T> ? true : [RecordValues<RecordsAmong<Old>, keyof T>] extends [T[keyof T]] ? true : false;

type RecordValues<Table, Keys> = Table extends unknown ? Table[Exclude<keyof Table, FieldKeys<Table>> & Keys] : never;
