import type { Equals, IsAny } from '../../everyday/type-tests.js';
import type { IsAmong } from '../basics/compare.js';
import type { WithKeysOptional } from '../basics/flat.js';
import type { KeysOfEach } from '../basics/keys.js';
import type { FormOf, HasErrorFields } from './form-of.js';
import type { GlobalInstance, GlobalParents, KeysOfPlatformParents, PlatformBases } from './platform.js';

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
        ? WithoutErrorMembers<T, FieldsBeyond<T, BuiltInBases<T, BuiltInObject>>>
        : Partial<FieldsBeyond<T, PlatformBases<T>>>;

/**
 * `OwnFields`, without the members of the platform's own subclasses, such as the `tagName` of an `Element`. They are
 * getters on a prototype, so `JSON.stringify` never writes them.
 */
export type FieldsToWrite<T, Own = OwnFields<T>> =
  FormOf<T> extends 'instance'
    ? [PlatformBases<T>] extends [never]
      ? Own
      : keyof Own extends never
        ? Own
        : FieldsBeyond<Own, GlobalParents<T, PlatformBases<T>>>
    : Own;

/**
 * `OwnFields`, but it trusts what the user declared, as the compiler's own type for a spread does. What a subclass adds
 * to a platform class is sure to be there. An interface with an error's fields and more may be data, and keeps them.
 */
export type SpreadFields<T> = FormOf<T> extends 'instance' ? SpreadFieldsOfInstance<T> : OwnFields<T>;

type SpreadFieldsOfInstance<T> = [PlatformBases<T>] extends [never]
  ? HasErrorFields<T> extends true
    ? true extends (keyof T extends keyof Error ? true : IsBuiltInError<T>)
      ? OwnFields<T>
      : T
    : OwnFields<T>
  : FieldsOfSubclass<T, FieldsBeyond<T, PlatformBases<T>>>;

/** Without the `infer`, a compiler before 6.0 reads every global class many times over to check this declaration. */
type FieldsOfSubclass<T, Added> = keyof Added extends never
  ? Added
  : KeysOfPlatformParents<T, PlatformBases<T>> extends infer Inherited
    ? WithKeysOptional<Added, Inherited>
    : never;

/**
 * The members that two of the language's errors add are not enumerable. Any other error that declares just the same
 * member may be a subclass or have a field of its own, so there the member is optional.
 */
type WithoutErrorMembers<T, Fields, Keys = HiddenErrorKeys<T>> = [Keys] extends [never]
  ? Fields
  : IsBuiltInError<T> extends true
    ? {}
    : WithKeysOptional<Fields, Keys>;

/** The names wait for `T`. Otherwise the compiler would answer `false` for the type parameter itself. */
type IsBuiltInError<T> = IsAmong<T, GlobalInstance<T extends unknown ? 'AggregateError' | 'SuppressedError' : never>>;

/** `HiddenErrorKeys<Error & { errors: any[] }>` gives `'errors'`. */
type HiddenErrorKeys<T> = T extends Error
  ?
      | (T extends { errors: infer Errors } ? (Equals<Errors, any[]> extends true ? 'errors' : never) : never)
      | (T extends { error: infer First; suppressed: infer Second }
          ? IsAny<First> | IsAny<Second> extends true
            ? 'error' | 'suppressed'
            : never
          : never)
  : never;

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
  : { [Key in keyof T as Exclude<Key, KeysOfEach<Bases>>]: T[Key] };
