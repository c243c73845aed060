import type { FieldNames, ListFields } from '../core/basics/keys.js';
import type { OutlineOf } from '../core/basics/outline.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Access } from '../core/walk/step.js';
import type { Equals } from '../everyday/type-tests.js';

/**
 * The keys that are declared `readonly`, or that have only a getter, in any member of `T`. Index signatures are left
 * out, and so are the `length` and the methods of a list.
 *
 * Use it to find the fields that an update must leave out.
 *
 * @see {@link WritableKeys} for the others.
 * @example
 * ```ts
 * type Fixed = ReadonlyKeys<{ readonly id: number; name: string }>;
 * //=> 'id'
 * ```
 */
export type ReadonlyKeys<T extends NotModel<T>> = T extends NonObject ? never : KeysWithAccess<T, 'readonly'> & keyof T;

/**
 * The keys that are declared without `readonly`, in any member of `T`. Index signatures are left out, and so are the
 * `length` and the methods of a list.
 *
 * Use it for the key of a setter.
 *
 * @see {@link ReadonlyKeys} for the others.
 * @example
 * ```ts
 * type Editable = WritableKeys<{ readonly id: number; name: string }>;
 * //=> 'name'
 * ```
 */
export type WritableKeys<T extends NotModel<T>> = T extends NonObject ? never : KeysWithAccess<T, 'writable'> & keyof T;

export type KeysWithAccess<T, Wanted extends Access> = T extends readonly unknown[]
  ? NamedKeysWithAccess<ListFields<T>, FieldNames<ListFields<T>>, Wanted>
  : NamedKeysWithAccess<T, FieldNames<T>, Wanted>;

type NamedKeysWithAccess<T, Key, Wanted extends Access> = Key extends keyof T
  ? AccessAt<T, Key> extends Wanted
    ? Key
    : never
  : never;

/** `readonly` does not change what is assignable, so only a test of identity sees it. */
type AccessAt<T, Key extends keyof T> =
  Equals<OutlineOf<T, Key>, WritableOutline<OutlineOf<T, Key>>> extends true ? 'writable' : 'readonly';

type WritableOutline<T> = { -readonly [Key in keyof T]: unknown };
