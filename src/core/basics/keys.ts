/*
 * Reading, subtracting and tabulating the keys of an object.
 */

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

/** The keys of every member of a union, where `keyof` gives only those that all share. */
export type KeysOfEach<T> = T extends unknown ? keyof T : never;

/** `keyof T`, remembered. For a type mapped with `as`, the compiler otherwise visits every key each time. */
export type CachedKeys<T> = T | false extends unknown ? keyof T : never;

/**
 * The one of `Keys` that is `Key` at run time, where `1` and `'1'` are one key; `never` if there is none.
 * `KeyIn<1 | 'a', '1'>` gives `1`.
 */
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

/**
 * The keys of `T` that are not among `Keys`, or `never` if each key must be tested instead.
 *
 * Inferring the remainder of a union costs the same whatever its size. It gives all the keys back when none or all of
 * them match, and it misses the names that an index signature hides from `keyof`.
 */
export type OtherKeys<T, Keys> = keyof T extends Keys | (infer Others extends keyof T)
  ? keyof T extends Others
    ? never
    : Others & NoRealKey extends never
      ? Others
      : never
  : never;

/** No field has such a key, so only index signatures survive an intersection with it. */
export type NoRealKey = `${string}\0` | NoRealNumberOrSymbol;

export type NoRealNumberOrSymbol = 5e-324 | typeof Symbol.unscopables;

/** `Exclude` for literals that are all among `All`, at a cost that does not grow with them. */
export type Remainder<All, Taken> = [All] extends [Taken]
  ? 0 extends 1 & All
    ? All
    : never
  : [All] extends [Taken | infer Others]
    ? Others
    : never;

/**
 * A table that may give a `Value` for each of `Keys`. A table that says nothing of `toString` or `constructor` still
 * inherits one, so such a key also takes what every object has.
 */
export type KeyTable<Keys extends PropertyKey, Value> = [{ [Key in Keys]?: Value | InheritedAt<Key> }][0];

export type InheritedAt<Key> = Key extends keyof Object ? Object[Key] : never;

/**
 * A list as an object: its positions, its other elements, and what a subclass adds. `length` and the methods are left out.
 * `ListFields<[1, 2]>` gives `{ 0: 1; 1: 2 }`.
 */
export type ListFields<T extends readonly unknown[]> = [
  {
    [Key in keyof T as Key extends `${number}`
      ? Key
      : Key extends number
        ? number extends T['length']
          ? Key
          : never
        : Key extends keyof unknown[]
          ? never
          : Key]: T[Key];
  },
][0];
