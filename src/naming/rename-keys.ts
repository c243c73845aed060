import type {
  FieldAt,
  FieldKeys,
  KeyTable,
  KeyText,
  RunTimeNames,
  SharedKeys,
  Spellings,
} from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Mistake, Quoted, Refuse, UnknownKey } from '../core/errors/mistake.js';
import type { OrWhileGeneric } from '../core/generic/while-generic.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { KeysOf } from '../objects/keys-of.js';

/**
 * `T` with the keys of `Names` renamed to its values. An unknown key is an error, and so is a new name that two fields
 * would share or that is no single literal. A union of tables gives a union of results.
 *
 * Use it when a few fields have another name on the other side.
 *
 * @see {@link RenameAll}, to apply a naming convention.
 * @example
 * ```ts
 * type Row = RenameKeys<{ readonly _id: string; name?: string }, { _id: 'id' }>;
 * //=> { readonly id: string; name?: string }
 * ```
 */
export type RenameKeys<T, Names extends ValidNames<T, Names>> = T extends NonObject
  ? T
  : Names extends unknown
    ? SharedKeys<keyof Names, keyof T> extends never
      ? T
      : { [Key in keyof T as KeyFromTable<Key, Key, Names>]: T[Key] }
    : never;

/**
 * The constraint on the second argument of `RenameKeys`.
 *
 * Use it to pass a table of new names through your own generics.
 *
 * @example
 * ```ts
 * type Renamed<T, Names extends KeyNames<T>> = RenameKeys<T, Names>[];
 * type Rows = Renamed<{ _id: string }, { _id: 'id' }>;
 * //=> { id: string }[]
 * ```
 */
export type KeyNames<T> = OrWhileGeneric<T, Readonly<KeyTable<KeysOf<T>, PropertyKey>>, Record<string, PropertyKey>>;

/**
 * The compiler drops doc comments and go-to-definition from a key unless the new name looks assignable to the old.
 * It judges that by the widest keys, so those answer with `Original`.
 */
type KeyFromTable<Key, Original, Names> = Key extends unknown
  ? IsWidestKey<Key> extends true
    ? Original
    : Key extends Spellings<keyof Names>
      ? Extract<FieldAt<Names, Key>, PropertyKey>
      : Key
  : never;

type IsWidestKey<Key> = string extends Key
  ? true
  : `${number}` extends KeyText<Key>
    ? true
    : symbol extends Key
      ? true
      : false;

type ValidNames<T, Names> = Refuse<[Names] extends [infer Given] ? TableMistakes<T, Given> : never, KeyNames<T>>;

type TableMistakes<T, Names> = Names extends unknown
  ? [VagueNames<Names, keyof Names>] extends [never]
    ?
        | UnknownKey<Names, Exclude<keyof Names, Spellings<KeysOf<T>>>, 'key', KeysOf<T>>
        | SharedNameMistake<SharedNames<T, Names>>
    : VagueNames<Names, keyof Names>
  : never;

/** A table that was not declared `as const` has `string` for its names, which would make an index signature. */
type VagueNames<Names, Key extends keyof Names> = Key extends unknown
  ? IsOneName<Exclude<Names[Key], undefined>> extends true
    ? never
    : Mistake<`The new name of ${Quoted<Key>} must be one literal. Declare the table`, 'as const'>
  : never;

type IsOneName<Name> = [Name] extends [PropertyKey]
  ? IsIndexKey<Name> | IsUnion<Name> extends false
    ? true
    : false
  : false;

/** New names that are taken by a field that stays, or by another renamed one. */
type SharedNames<T, Names> = T extends NonObject
  ? never
  : TakenTwice<{
      [Key in RunTimeNames<FieldKeys<T>> as Key extends Spellings<keyof Names>
        ? RunTimeNames<FieldAt<Names, Key> & PropertyKey>
        : Key]: Key;
    }>;

type TakenTwice<OldKeys> = keyof {
  [Name in keyof OldKeys as IsUnion<OldKeys[Name]> extends true ? Name : never]: unknown;
};

type SharedNameMistake<Key> = `Two fields would be called ${Quoted<Key>}. Rename the other one too`;
