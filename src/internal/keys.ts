import type { OutlineOf } from './outline.js';

/** The phantom key that carries the name of a `Named` type. */
export type NameKey = '~name';

/** Whether `Key` stands for an index signature (`string`, `` `x-${string}` ``) rather than for one field. */
export type IsIndexKey<Key> = {} extends { [Name in Key & PropertyKey]: 0 } ? true : false;

/** The keys of `T` that have a name. `keyof` alone loses them beside an index signature. */
export type FieldKeys<T> = keyof {
  [Key in keyof T as IsIndexKey<Key> extends true ? never : Key]: unknown;
} &
  keyof T;

/** Whether one of the keys that `T` declares is a field without `?`. */
export type IsRequiredKey<T, Key extends keyof T> =
  { [Name in Key]?: unknown } extends OutlineOf<T, Key> ? false : true;

/** The type of a field without the `undefined` that `?` adds. */
export type Present<T, Key> = FieldAt<Required<T>, Key>;

/**
 * `T[Key]` for a key that is known to exist. `T[Key & keyof T]` would take time in the number of keys, and so make a
 * mapped type quadratic.
 */
export type FieldAt<T, Key> = (T & Indexable)[Key & PropertyKey];

type Indexable = { [key: PropertyKey]: unknown };

/** `keyof T`, remembered. For a type mapped with `as`, the compiler otherwise visits every key each time. */
export type CachedKeys<T> = T | undefined extends unknown ? keyof T : never;
