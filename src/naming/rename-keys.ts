import type { IsUnion } from '../internal/compare.js';
import type { KeyTable } from '../internal/key-table.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Mistake, Quoted, Refuse, Unknown } from '../internal/mistake.js';
import type { Primitive } from '../internal/primitive.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';

/**
 * `T` with the keys of `Names` renamed to its values. An unknown key is an error, and so is a new name that two
 * fields would share.
 *
 * @example
 * ```ts
 * type Row = RenameKeys<{ readonly _id: string; name?: string }, { _id: 'id' }>;
 * //=> { readonly id: string; name?: string }
 * ```
 */
export type RenameKeys<T, Names extends ValidNames<T, Names> & KeyNames<T>> = T extends Primitive
  ? T
  : keyof Names & keyof T extends never
    ? T
    : { [Key in keyof T as NewName<Key, Key, Names>]: T[Key] };

/**
 * The constraint on the second argument of `RenameKeys`.
 *
 * @example
 * ```ts
 * type Renamed<T, Names extends KeyNames<T>> = RenameKeys<T, Names>[];
 * type Rows = Renamed<{ _id: string }, { _id: 'id' }>;
 * //=> { id: string }[]
 * ```
 */
export type KeyNames<T> = Readonly<KeyTable<KeysOf<T>, PropertyKey>> | WhileGeneric<T, Record<string, PropertyKey>>;

/**
 * The compiler drops doc comments and go-to-definition from a key unless the new name looks assignable to the old.
 * It judges that by the widest keys, so those answer with `Original`.
 */
type NewName<Key, Original, Names> = Key extends unknown
  ? IsWidestKey<Key> extends true
    ? Original
    : Key extends keyof Names
      ? Extract<Names[Key], PropertyKey>
      : Key
  : never;

type IsWidestKey<Key> = string extends Key ? true : number extends Key ? true : symbol extends Key ? true : false;

type ValidNames<T, Names> = Refuse<
  [Names] extends [infer Given]
    ? Unknown<Exclude<keyof Given, KeysOf<T>>, 'key', KeysOf<T>> | Shared<SharedNames<T, Given>>
    : never
>;

/** New names that are taken by a field that stays, or by another renamed one. */
type SharedNames<T, Names> = T extends Primitive
  ? never
  : TakenTwice<{ [Key in FieldKeys<T> as Key extends keyof Names ? Names[Key] & PropertyKey : Key]: Key }>;

type TakenTwice<OldKeys> = keyof {
  [Name in keyof OldKeys as IsUnion<OldKeys[Name]> extends true ? Name : never]: unknown;
};

type Shared<Key> = Key extends unknown
  ? Mistake<`Two fields would be called ${Quoted<Key>}`, 'Rename the other one too'>
  : never;
