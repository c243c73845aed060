/*
 * Reading, comparing, subtracting and tabulating the keys of an object.
 */

import type { IsIndexKey } from '../../everyday/object-keys.js';
import type { OutlineOf } from './outline.js';

/** The phantom key that carries the name of a `Named` type. */
export type NameKey = '~name';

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
 * mapped type quadratic. A key that `T` lacks gives `unknown`.
 */
export type FieldAt<T, Key> = Indexed<T & {}, Key & PropertyKey>;

/** Every object meets this constraint as it is. An intersection with an index signature would become its `this`. */
type Indexed<T extends { [key: string | symbol]: any }, Key extends PropertyKey> = T[Key];

/** The keys of every member of a union, where `keyof` gives only those that all share. */
export type KeysOfEach<T> = T extends unknown ? keyof T : never;

/** `keyof T`, remembered. For a type mapped with `as`, the compiler otherwise visits every key each time. */
export type CachedKeys<T> = T | false extends unknown ? keyof T : never;

/** The named keys of each member of a union, without the phantom key of `Named`. */
export type FieldNames<T> = T extends unknown ? Exclude<FieldKeys<T>, NameKey> : never;

/**
 * The keys of `T` that are not among `Keys`, or `never` if each key must be tested instead.
 *
 * Inferring the remainder of a union costs the same whatever its size. It gives all the keys back when none or all of
 * them match, and it may leave some that should go.
 */
export type OtherKeys<T, Keys> = keyof T extends Keys | (infer Others extends keyof T)
  ? keyof T extends Others
    ? never
    : MissedKeys<Others, Keys> extends never
      ? Others
      : never
  : never;

/** What inference wrongly leaves among the `Others`: one of `Keys` in another spelling, or an index signature that hides one. */
export type MissedKeys<Others, Keys> = (Others & NoRealKey) | (KeyText<Others> & KeyText<Keys>);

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

/*
 * A key is the name that it has at run time. `200`, `'200'` and a member of an enum with that value are one key, but
 * the compiler keeps them apart in `keyof`, in `extends` and in an intersection. Only `T[Key]` goes by the name.
 *
 * - To test one key, write `Key extends Spellings<Keys>`.
 * - To intersect with `keyof T`, take `KeysAsIn<T, Keys>` or `KeysAmong`.
 * - To compare two sets of keys, take the `RunTimeNames` of both.
 *
 * Generic code reads each of these as the keys that it was given.
 */

/** Behind `infer`, generic code does not see the `true`, and so reads the other branch. */
export type TrueOnceKnown<T> = T | false extends unknown ? true : never;

/** Each key as text. A symbol has none. */
export type KeyText<Keys> = `${Keys & (string | number)}`;

/** Each key in the one spelling that it has at run time. `RunTimeNames<1 | 'a'>` gives `'1' | 'a'`. */
export type RunTimeNames<Keys> =
  TrueOnceKnown<Keys> extends infer Known ? (Known extends true ? KeyText<Keys> | (Keys & symbol) : Keys) : never;

/**
 * A type that takes each of `Keys`, however it is spelt. A member of an enum passes for its value. A numeric one is
 * replaced by that value, since every `number` would pass for it.
 * `Spellings<1 | '2' | 'a'>` gives `1 | '1' | 2 | '2' | 'a'`.
 */
export type Spellings<Keys> =
  TrueOnceKnown<Keys> extends infer Known
    ? Known extends true
      ? (Keys & (string | symbol)) | KeyText<Keys> | AsNumber<KeyText<Keys> & `${number}`>
      : Keys
    : never;

/** A text such as `1.0` is no number's name. */
type AsNumber<Text> = Text extends `${infer Value extends number}` ? (`${Value}` extends Text ? Value : never) : never;

/** The `Spellings` of the keys of `T`, remembered. */
export type KeySpellings<T> = T | false extends unknown ? Spellings<keyof T> : never;

/** Whether no key is a number, in quotes or not, or a member of an enum. An index signature hides any that is. */
type ArePlainWords<Keys> = string extends Keys
  ? true
  : KeyText<Keys> & `${number}` extends never
    ? KeyText<Keys> extends Keys
      ? true
      : false
    : false;

/** It is `never` only if the two sets have no name in common. */
export type SharedKeys<Left, Right> = (Left & Right) | (KeyText<Left> & KeyText<Right>);

/** Those of `Keys` that have the name of one of the `Others`. `KeysAmong<1 | 'a', '1' | 'b'>` gives `1`. */
export type KeysAmong<Keys, Others> =
  TrueOnceKnown<Keys | Others> extends infer Known
    ? Known extends true
      ? ArePlainWords<Keys> extends true
        ? Keys & RunTimeNames<Others>
        : EachKeyAmong<Keys, RunTimeNames<Others>>
      : Keys & Others
    : never;

type EachKeyAmong<Key, Names> = Key extends unknown ? (RunTimeNames<Key> extends Names ? Key : never) : never;

/**
 * `Keys`, each spelt as the object `T` spells it. One that is no field of `T` stays as it is.
 * `KeysAsIn<{ 1: 0; '2': 0 }, '1' | 2 | 3>` gives `1 | '2' | 3`.
 */
export type KeysAsIn<T, Keys> = RespeltKeys<FieldKeys<T>, Keys>;

type RespeltKeys<Own, Keys> = Keys | false extends false
  ? never
  : TrueOnceKnown<Own | Keys> extends infer Known
    ? Known extends true
      ? ArePlainWords<Keys> | ArePlainWords<Own> extends true
        ? Keys
        : Extract<Own, Spellings<Keys>> | Exclude<Keys, Spellings<Own>>
      : Keys
    : never;

/** The one of `Keys` that has this `Name`, from a table that is built once. */
export type KeyWithName<Keys, Name> = FieldAt<KeysByName<Keys>, Name>;

type KeysByName<Keys> = { [Key in Keys & PropertyKey as RunTimeNames<Key>]: Key };

/**
 * `Fields`, with the keys that `T` has too spelt as in `T`. An object that is built from both would otherwise have two
 * spellings in its `keyof`, and the compiler loses such a field after a `Pick`.
 */
export type SpeltLike<Fields, T, Own = FieldKeys<T>> =
  TrueOnceKnown<keyof Fields | Own> extends infer Known
    ? Known extends true
      ? ArePlainWords<FieldKeys<Fields>> | ArePlainWords<Own> extends true
        ? Fields
        : {
            [Key in keyof Fields as Key extends Spellings<Own>
              ? KeyWithName<Own, Key> & PropertyKey
              : Key]: Fields[Key];
          }
      : Fields
    : never;

/** A table whose `keyof` takes its keys however they are spelt. */
export type InEverySpelling<Table> = Table extends unknown
  ? ArePlainWords<keyof Table> extends true
    ? Table
    : { [Key in Spellings<keyof Table>]: FieldAt<Table, Key> }
  : never;
