import type { FieldKeys } from '../basics/keys.js';
import type { Primitive } from '../basics/primitive.js';
import type { IsInPlatformFamily, IsPlatformInstance, PlatformKey } from './platform.js';
import type { KeysOnly } from './private-members.js';

/** What the public members of an object make it. */
export type FormOf<T> = T extends readonly unknown[]
  ? 'container'
  : { [Key in keyof T]: never } extends HasIdentifyingKey
    ? keyof T extends never
      ? 'keyless'
      : FormByKeys<T>
    : 'fields';

/**
 * Matches an object that has a telltale, or no field at all: a type whose fields are all optional takes nothing else.
 * That takes a fraction of the time that intersecting the keys does. On 5.4 it reads the telltale's field, so where
 * a field may be waiting for the answer, a `KeysOnly` is tested.
 */
type HasIdentifyingKey = { [Key in IdentifyingKey]?: unknown };

/** The keys that may make an object something other than its fields. */
export type IdentifyingKey = ProtocolKey | 'addEventListener' | 'stack' | 'then' | 'toJSON' | PlatformKey;

/**
 * Whether these are the keys of `HasIdentifyingKey` itself, which the compiler tries in place of a type parameter that was
 * tested against it. Working out a true answer for so many keys would be costly, and of no use.
 */
export type HasEveryIdentifyingKey<Keys> = string extends Keys ? false : [IdentifyingKey] extends [Keys] ? true : false;

type ProtocolKey = typeof Symbol.iterator | typeof Symbol.asyncIterator | typeof Symbol.toStringTag;

/** With `infer`, the compiler does not try every telltale in turn on a type parameter. */
type FormByKeys<T> = (string extends keyof T ? FieldKeys<T> : keyof T) & IdentifyingKey extends infer Telltales
  ? FormByIdentifyingKeys<T, Telltales>
  : never;

type FormByIdentifyingKeys<T, Telltales> = true extends ('toJSON' extends Telltales ? IsScalar<T> : false)
  ? 'scalar'
  : Telltales & (ProtocolKey | 'stack' | 'then') extends never
    ? FormOfPlatform<T, Telltales>
    : FormByProtocol<T, Telltales>;

type FormOfPlatform<T, Telltales> = IsPlatformInstance<T, Telltales> extends true ? 'instance' : 'fields';

/**
 * A `toJSON` that returns `any` passes both tests, and makes no scalar. So does one whose result is being derived from
 * `T`: a comparison takes that for `any`, where `infer` would report a cycle.
 */
type IsScalar<T> = T extends { toJSON(...parameters: never): Primitive }
  ? T extends { toJSON(...parameters: never): { '~any': true } }
    ? false
    : true
  : false;

type FormByProtocol<T, Telltales> =
  KeysOnly<T> extends FollowsProtocol
    ? T extends ReadonlyMap<any, any> | ReadonlySet<any> | Promise<any>
      ? // `URLSearchParams` happens to have every member of a `ReadonlyMap`.
        IsInPlatformFamily<T, Telltales> extends true
        ? 'instance'
        : 'container'
      : 'instance'
    : IsThenable<T> | IsError<T> extends false
      ? HasEveryIdentifyingKey<Telltales> extends true
        ? 'fields'
        : FormOfPlatform<T, Telltales>
      : 'instance';

type FollowsProtocol =
  { [Symbol.iterator]: never } | { [Symbol.asyncIterator]: never } | { [Symbol.toStringTag]: never };

type IsThenable<T> = KeysOnly<T> extends { then: never } ? (T extends { then: Function } ? true : false) : false;

/** Any object with a `name` and a `message` extends `Error`; a real one also declares the optional members. */
type IsError<T> = Required<KeysOnly<T>> extends Record<keyof Error, never> ? (T extends Error ? true : false) : false;
