/*
 * A merge patch that changes an object's case leaves the old case's other fields behind. These types say which of them
 * it may delete, and which it must set or delete for the result to be valid.
 */

import type { DataIn, ValuesByKey } from '../cases/covering.js';
import type { IsAny } from '../internal/compare.js';
import type { CachedKeys, FieldAt, FieldKeys, IsIndexKey, NameKey, Present } from '../internal/keys.js';
import type { Outline } from '../internal/outline.js';
import type { Anything } from '../internal/primitive.js';
import type { OptionalKeys } from '../objects/optional-keys.js';

/** The objects that a target of type `Old` may be. */
export type OldObjects<Old> = Anything extends Old
  ? IsAny<Old> extends true
    ? never
    : { [key: string]: unknown }
  : DataIn<Old>;

/** What any of the `Old` objects may hold at `Key`. */
export type LeftAt<Old, Key> = [Old] extends [never]
  ? never
  : (Key extends CachedKeys<Named<Old>> ? FieldAt<Named<Old>, Key> : never) | InIndex<Records<Old>, Key>;

type Named<Old> = ValuesByKey<WithoutIndexes<Old>>;

type WithoutIndexes<T> = T extends unknown
  ? keyof T extends FieldKeys<T>
    ? T
    : { [Key in keyof T as IsIndexKey<Key> extends true ? never : Key]: T[Key] }
  : never;

type Records<T> = T extends unknown ? (keyof T extends FieldKeys<T> ? never : T) : never;

type InIndex<Table, Key> = Table extends unknown
  ? Key extends FieldKeys<Table>
    ? never
    : Key extends keyof Table
      ? Table[Key]
      : never
  : never;

/** The keys of a patch for the case `T`: its own, those of the `Old` cases as optional, and the unfit as required. */
export type WholeOutline<T, Old> = [Old] extends [never]
  ? T
  : Outline<T> & Deletions<Old> & { readonly [Key in Unfit<T, Old, Leavable<T, Old>> & PropertyKey]: unknown };

/** Every case has the same one, so that it is built once. It is readonly to yield to a case's own modifiers. */
type Deletions<Old> = { readonly [Key in Exclude<CachedKeys<Named<Old>>, NameKey> & PropertyKey]?: unknown };

/** The keys that `T` has a type for, and that a patch need not send. */
type Leavable<T, Old> =
  | OptionalKeys<T>
  | (keyof T extends FieldKeys<T> ? never : Exclude<Extract<CachedKeys<Named<Old>>, keyof T>, FieldKeys<T>>);

type Unfit<T, Old, Key> = Key extends unknown
  ? [LeftAt<Old, Key>] extends [Present<T, Key> | undefined]
    ? never
    : Key
  : never;

/** No patch can delete the entries of a record, whose keys it does not know, to make it a record of something else. */
export type CanReplace<T, Old> =
  keyof T extends FieldKeys<T> ? true : [Entries<Records<Old>, keyof T>] extends [T[keyof T]] ? true : false;

type Entries<Table, Keys> = Table extends unknown ? Table[Exclude<keyof Table, FieldKeys<Table>> & Keys] : never;
