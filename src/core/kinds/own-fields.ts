import type { OptionalOutline, OutlineWithout } from '../basics/outline.js';
import type { FormOf, HasErrorFields } from './form-of.js';
import type { KeysOfPlatformParents, PlatformBases } from './platform.js';

/**
 * The fields that spread and `JSON.stringify` find on an object that is no list: none of a built-in's, which live on
 * its prototype or are not enumerable. What a subclass of a platform class adds may be either, and so is optional.
 */
export type OwnFields<T> =
  FormOf<T> extends 'fields' | 'opaque'
    ? T
    : T extends ArrayBufferView & { [index: number]: infer Item }
      ? { [index: string]: Item }
      : [PlatformBases<T>] extends [never]
        ? FieldsBeyond<T, BuiltInBases<T, BuiltInObject>>
        : Partial<FieldsBeyond<T, PlatformBases<T>>>;

/**
 * `OwnFields`, but it trusts what the user declared, as the compiler's own type for a spread does. What a subclass adds
 * to a platform class is sure to be there. An interface with an error's fields and more may be data, and keeps them.
 */
export type SpreadFields<T> = FormOf<T> extends 'instance' ? SpreadFieldsOfInstance<T> : OwnFields<T>;

type SpreadFieldsOfInstance<T> =
  HasErrorFields<T> extends true
    ? keyof T extends keyof Error
      ? OwnFields<T>
      : T
    : [PlatformBases<T>] extends [never]
      ? OwnFields<T>
      : FieldsOfSubclass<T, FieldsBeyond<T, PlatformBases<T>>>;

type FieldsOfSubclass<T, Added> = keyof Added extends never
  ? Added
  : WithKeysOptional<Added, KeysOfPlatformParents<T, PlatformBases<T>>>;

type WithKeysOptional<T, Keys> = [{ [Key in keyof (OptionalOutline<T> & OutlineWithout<T, Keys>)]: T[Key] }][0];

type BuiltInObject =
  | ArrayBuffer
  | DataView
  | Date
  | Error
  | Generator
  | AsyncGenerator
  | Map<unknown, unknown>
  | Promise<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Set<unknown>
  | SharedArrayBuffer
  | Symbol
  | WeakMap<object, unknown>
  | WeakSet<object>;

type BuiltInBases<T, Each> = Each extends unknown ? (keyof Each extends keyof T ? Each : never) : never;

type FieldsBeyond<T, Bases> = [Bases] extends [never]
  ? T
  : { [Key in keyof T as Exclude<Key, KeysOfEachBase<Bases>>]: T[Key] };

type KeysOfEachBase<T> = T extends unknown ? keyof T : never;
