/*
 * Private members are what a copy of a type's keys lacks, so a type has some if the copy is not assignable to it.
 * The comparison reads the type of every field that the copy has.
 */

import type { IsRequiredKey } from '../basics/keys.js';

/**
 * A copy of the keys of `T`, in which every field holds `never`. The fast path writes it in place, to save the call.
 */
export type KeysOnly<T> = [{ [Key in keyof T]: never }][0];

export type HasPrivateMembers<T> = KeysOnly<T> extends T ? false : true;

/**
 * As `HasPrivateMembers`, but the optional fields stay unread, so that they may hold a type derived from `T` itself.
 * That costs a few instantiations a key, which is why only the outermost type gets it.
 */
export type RequiresPrivateMembers<T> = undefined extends 0
  ? RequiredOnlyLoosely<T> & InheritedMembers<T> extends T
    ? false
    : true
  : RequiresMoreThan<T, KeysOnly<T>, keyof T>;

/** The cheap copy misses the fields beside an index signature, so its refusal is confirmed by an exact one. */
type RequiresMoreThan<T, Copy, Keys extends keyof Copy> = (
  Copy[Keys] extends never
    ? Copy
    : { [Key in Keys extends unknown ? (Copy[Keys] extends never ? Keys : never) : never]: never }
) extends T
  ? false
  : RequiredOnly<Copy> & InheritedMembers<T> extends T
    ? false
    : true;

/** Without `strictNullChecks`, an optional field has no `undefined` to tell it by. */
type RequiredOnlyLoosely<T> = { [Key in keyof T as IsRequiredKey<T, Key> extends true ? Key : never]: never };

/** `keyof` is every key for `never`, and none for the `undefined` of an optional field. */
type RequiredOnly<Copy> = { [Key in keyof Copy as Key & keyof Copy[Key]]: never };

/** Without these, an optional `valueOf` would be compared with the one that every object inherits. */
type InheritedMembers<T> = { [Key in keyof T & keyof Object]: never };
