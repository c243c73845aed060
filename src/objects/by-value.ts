import type { FieldKeys, ListFields, NameKey, ValueWhenPresent } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { AcceptWhileGeneric } from '../core/generic/while-generic.js';

/**
 * The options of `KeysByValue`, `PickByValue` and `OmitByValue`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Nullable = KeysByValue<{ id: number; due: Date | null }, null, { match: 'some' }>;
 * //=> 'due'
 * ```
 */
export interface ByValueOptions {
  /**
   * Whether all of a field's type must fit, which is the default, or some member of it.
   * @default 'all'
   */
  match?: 'all' | 'some';
}

/**
 * The keys of the fields that are declared as `Value`, in any member of `T`. The `undefined` that `?` adds does not
 * count. The fields of a list are its elements.
 *
 * Use it for a parameter that names a field of one type, such as a numeric column to sort by.
 *
 * A field matches if it is assignable. So a `number` matches a numeric enum, and `any` matches everything. To keep
 * fields of type `any` out, exclude `KeysByValue<T, { any: true }>` from the keys.
 *
 * @see {@link PickByValue}, for the fields, and {@link Paths} with `to`, for nested fields.
 * @example
 * ```ts
 * type Texts = KeysByValue<{ id: number; title: string; note?: string }, string>;
 * //=> 'title' | 'note'
 * ```
 */
export type KeysByValue<
  T extends NotModel<T>,
  Value,
  Options extends Checked<Options, ByValueOptions> = {},
> = T extends NonObject ? never : AllKeysWithValue<FieldsToChoose<T>, Value, Options> & keyof T;

/**
 * The fields of `T` that are declared as `Value`, each member of a union on its own.
 *
 * Use it to collect all the flags or all the callbacks of a type.
 *
 * @see {@link OmitByValue}, for the reverse, and {@link KeysByValue}, for the keys alone.
 * @example
 * ```ts
 * type Texts = PickByValue<{ id: number; readonly title: string; note?: string }, string>;
 * //=> { readonly title: string; note?: string }
 * ```
 */
export type PickByValue<T extends NotModel<T>, Value, Options extends Checked<Options, ByValueOptions> = {}> =
  | T
  | false extends unknown
  ? PickedByValue<T, Value, Options> | AcceptWhileGeneric<T, T>
  : never;

/**
 * `T` without the fields that are declared as `Value`, each member of a union on its own.
 *
 * Use it to drop the methods of a class, or any other fields of one type.
 *
 * @see {@link PickByValue}, for the reverse, and {@link OmitNamed}, to omit by key.
 * @example
 * ```ts
 * type Data = OmitByValue<{ id: number; save(): void; load?(): void }, Function>;
 * //=> { id: number }
 * ```
 */
export type OmitByValue<T extends NotModel<T>, Value, Options extends Checked<Options, ByValueOptions> = {}> =
  | T
  | false extends unknown
  ? OmittedByValue<T, Value, Options> | AcceptWhileGeneric<T, T>
  : never;

type PickedByValue<T, Value, Options> = T extends NonObject ? T : PickedFields<FieldsToChoose<T>, Value, Options>;

type PickedFields<T, Value, Options> = [
  { [Key in keyof T as [KeysWithValue<T, Key, Value, Options>] extends [never] ? never : Key]: T[Key] },
][0];

type OmittedByValue<T, Value, Options> = Anything extends T
  ? T
  : T extends NonObject
    ? T
    : FieldsLeft<FieldsToChoose<T>, Value, Options>;

type FieldsLeft<T, Value, Options> = [
  { [Key in keyof T as Key extends NameKey | KeysWithValue<T, Key, Value, Options> ? never : Key]: T[Key] },
][0];

/** An index signature hides the named keys from `keyof`. */
type AllKeysWithValue<T, Value, Options> =
  KeysWithValue<T, FieldKeys<T>, Value, Options> | KeysWithValue<T, keyof T, Value, Options>;

/** The fields to choose among. Behind a test of its own, the compiler does not try a list in the place of `object`. */
type FieldsToChoose<T> = (T extends readonly unknown[] ? true : false) extends true
  ? ListFields<Extract<T, readonly unknown[]>>
  : T;

type KeysWithValue<T, Key, Value, Options> = Key extends NameKey
  ? never
  : FitsValue<ValueWhenPresent<T, Key>, Value, Options> extends true
    ? Key
    : never;

/**
 * A field that holds nothing, such as a sealed one, would otherwise fit every type.
 * `FitsValue<Date | null, null, { match: 'some' }>` gives `true`.
 */
type FitsValue<Declared, Value, Options> = [Declared] extends [never]
  ? [Value] extends [never]
    ? true
    : false
  : Options extends { match: 'some' }
    ? [Extract<Declared, Value>] extends [never]
      ? false
      : true
    : [Declared] extends [Value]
      ? true
      : false;
