import type { FormOf } from './form-of.js';
import type { PlatformBases } from './platform.js';

/**
 * The fields that spread and `JSON.stringify` find on an object that is no list: none of a built-in's, which live on
 * its prototype or are not enumerable. What a subclass of a platform class adds may be either, and so is optional.
 */
export type OwnFields<T> =
  FormOf<T> extends 'fields' | 'keyless'
    ? T
    : T extends ArrayBufferView & { [index: number]: infer Item }
      ? { [index: string]: Item }
      : [PlatformBases<T>] extends [never]
        ? FieldsBeyond<T, BuiltInBases<T, BuiltInObject>>
        : Partial<FieldsBeyond<T, PlatformBases<T>>>;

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
