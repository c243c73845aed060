/*
 * Private members are what a copy of a type's keys lacks, so a type has some if the copy is not assignable to it.
 * The comparison reads the type of every field that the copy has.
 */

import type { IsRequiredKey } from './keys.js';

export type Blank<T> = { [Key in keyof T]: never };

export type HasPrivateMembers<T> = Blank<T> extends T ? false : true;

/**
 * A copy that leaves the optional fields unread, so that they may hold a type derived from `T` itself. Filtering costs
 * a few instantiations a key, which is why only the outermost type gets it.
 */
export type RequiredBlank<T> = undefined extends 0
  ? RequiredOnlyLoosely<T> & Inherited<T>
  : Blank<T>[keyof T] extends never
    ? Blank<T>
    : RequiredOnly<Blank<T>> & Inherited<T>;

/** Without `strictNullChecks`, an optional field has no `undefined` to tell it by. */
type RequiredOnlyLoosely<T> = { [Key in keyof T as IsRequiredKey<T, Key> extends true ? Key : never]: never };

/** `keyof` is every key for `never`, and none for the `undefined` of an optional field. */
type RequiredOnly<Copy> = { [Key in keyof Copy as Key & keyof Copy[Key]]: never };

/** Without these, an optional `valueOf` would be compared with the one that every object inherits. */
type Inherited<T> = { [Key in keyof T & keyof Object]: never };
