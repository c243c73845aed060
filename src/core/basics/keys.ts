import type { NoRealKey } from './other-keys.js';
import type { OutlineOf } from './outline.js';

/** The phantom key that carries the name of a `Named` type. */
export type NameKey = '~name';

/** Whether `Key` stands for an index signature (`string`, `` `x-${string}` ``) rather than for one field. */
export type IsIndexKey<Key> = {} extends { [Name in Key & PropertyKey]: 0 } ? true : false;

/**
 * The keys of `T` that have a name. `keyof` alone loses them beside an index signature. It is remembered, like
 * `CachedKeys`.
 */
export type FieldKeys<T> = T | false extends unknown
  ? keyof T & NoRealKey extends never
    ? keyof T
    : keyof { [Key in keyof T as IsIndexKey<Key> extends true ? never : Key]: unknown } & keyof T
  : never;

/** Whether one of the keys that `T` declares is a field without `?`. */
export type IsRequiredKey<T, Key extends keyof T> =
  { [Name in Key]?: unknown } extends OutlineOf<T, Key> ? false : true;

/** The type of a field without the `undefined` that `?` adds. */
export type ValueWhenPresent<T, Key> = FieldAt<Required<T>, Key>;

/**
 * `T[Key]` for a key that is known to exist. `T[Key & keyof T]` would take time in the number of keys, and so make a
 * mapped type quadratic.
 */
export type FieldAt<T, Key> = (T & Indexable)[Key & PropertyKey];

/** With a signature for numbers, a record of strings would give `unknown` at a number. */
type Indexable = { [key: string | symbol]: unknown };

/** `keyof T`, remembered. For a type mapped with `as`, the compiler otherwise visits every key each time. */
export type CachedKeys<T> = T | false extends unknown ? keyof T : never;

/** The one of `Keys` that is `Key` at run time, where `1` and `'1'` are one key; `never` if there is none. */
export type KeyIn<Keys, Key> = Key extends Keys
  ? Key
  : Key extends number
    ? `${Key}` extends Keys
      ? `${Key}`
      : never
    : Key extends `${infer Index extends number}`
      ? [Index, `${Index}`] extends [Keys, Key]
        ? Index
        : never
      : never;

/** `Keys`, with each number both as a number and as text. */
export type NumberSpellings<Keys> = Keys | `${Keys & number}` | AsNumber<Keys & `${number}`>;

type AsNumber<Text> = Text extends `${infer Index extends number}` ? (number extends Index ? never : Index) : never;

/** The named keys of each member of a union, without the phantom key of `Named`. */
export type FieldNames<T> = T extends unknown ? Exclude<FieldKeys<T>, NameKey> : never;
