/*
 * What the public members of an object make it.
 *
 * 1. Most objects have none of the identifying keys, such as `toJSON` or `then`. They are just their fields.
 * 2. Only the keys that an object does have are followed up, each with its own test.
 */

import type { Equals } from '../../everyday/type-tests.js';
import type { FieldKeys } from '../basics/keys.js';
import type { Anything, NonObject, Nullish } from '../basics/primitive.js';
import type { UnlessGeneric } from '../generic/while-generic.js';
import type { IsInPlatformFamily, IsPlatformInstance, PlatformKey } from './platform.js';
import type { KeysOnly } from './private-members.js';

/**
 * The form of the object `T`:
 *
 * - `'fields'`: nothing but its fields. It may still have private members or call signatures.
 * - `'container'`: an array, tuple, map, set or promise.
 * - `'scalar'`: its `toJSON` returns a primitive.
 * - `'instance'`: an error, a React element, a platform object, or anything else that is iterable, thenable or tagged.
 * - `'opaque'`: it shows no member and may have any, as a plain function, `object` and `unknown` do.
 */
export type FormOf<T> = T extends readonly unknown[]
  ? 'container'
  : { [Key in keyof T]: never } extends HasIdentifyingKey | Nullish | void
    ? keyof T extends never
      ? FormWithoutKeys<T>
      : // With `infer`, the compiler does not try every identifying key in turn on a type parameter.
        IdentifyingKeysOf<T> extends infer Keys
        ? FormByIdentifyingKeys<T, Keys>
        : never
    : 'fields';

/** An empty interface takes a string, as `{}` does. So do `unknown` and `any`, which also take `void`. */
type FormWithoutKeys<T> = string extends T ? (Anything extends T ? 'opaque' : 'fields') : 'opaque';

/** The keys that may make an object something other than its fields. */
export type IdentifyingKey = ProtocolKey | SpecialKey | 'addEventListener' | 'toJSON' | PlatformKey;

type ProtocolKey = typeof Symbol.iterator | typeof Symbol.asyncIterator | typeof Symbol.toStringTag;

/** The keys of a React element, an error and a thenable. */
type SpecialKey = 'props' | 'stack' | 'then';

/**
 * Matches an object that has an identifying key, since a type whose fields are all optional takes no object that shares
 * none. That takes a fraction of the time that intersecting the keys does. TypeScript 5.4 reads the matching field, so
 * `FormOf` tests a copy of the keys.
 */
type HasIdentifyingKey = { [Key in IdentifyingKey]?: unknown };

/**
 * Once a type parameter was tested against `HasIdentifyingKey`, the compiler tries that type in its place. This
 * recognises it by its keys. Working out a true answer for so many keys would be costly, and of no use.
 */
export type HasEveryIdentifyingKey<Keys> = string extends Keys ? false : [IdentifyingKey] extends [Keys] ? true : false;

/** Only an index signature for strings, branded or not, has the key `'\0'`. */
type IdentifyingKeysOf<T> = (keyof T & '\0' extends never ? keyof T : FieldKeys<T>) & IdentifyingKey;

type FormByIdentifyingKeys<T, Keys> = true extends ('toJSON' extends Keys ? IsScalar<T> : false)
  ? 'scalar'
  : Keys & (ProtocolKey | SpecialKey) extends never
    ? FormOfPlatform<T, Keys>
    : FormByProtocol<T, Keys>;

type FormOfPlatform<T, Keys> = IsPlatformInstance<T, Keys> extends true ? 'instance' : 'fields';

/**
 * A `toJSON` that returns `any` passes both tests, and makes no scalar. So does one whose result is being derived from
 * `T`: a comparison takes that for `any`, where `infer` would report a cycle.
 */
type IsScalar<T> = T extends { toJSON(...parameters: never): NonObject }
  ? T extends { toJSON(...parameters: never): { '~any': true } }
    ? false
    : true
  : false;

/** `FormByProtocol<Set<1>, keyof Set<1>>` gives `'container'`. */
type FormByProtocol<T, Keys> =
  KeysOnly<T> extends FollowsProtocol
    ? T extends ReadonlyMap<any, any> | ReadonlySet<any> | Promise<any>
      ? // `URLSearchParams` happens to have every member of a `ReadonlyMap`.
        IsInPlatformFamily<T, Keys> extends true
        ? 'instance'
        : 'container'
      : 'instance'
    : IsThenable<T> | IsError<T> | IsReactElement<T> extends false
      ? HasEveryIdentifyingKey<Keys> extends true
        ? 'fields'
        : FormOfPlatform<T, Keys>
      : 'instance';

type FollowsProtocol =
  { [Symbol.iterator]: never } | { [Symbol.asyncIterator]: never } | { [Symbol.toStringTag]: never };

type IsThenable<T> = KeysOnly<T> extends { then: never } ? (T extends { then: Function } ? true : false) : false;

/** A type literal with an error's fields is data, unless it is just `Readonly<Error>`. */
type IsError<T> = HasErrorFields<T> extends true ? (T extends TypeLiteral ? Equals<T, Readonly<Error>> : true) : false;

/** Any object with a `name` and a `message` extends `Error`, so this also asks for the optional members. */
export type HasErrorFields<T> =
  Required<KeysOnly<T>> extends Record<keyof Error, never> ? (T extends Error ? true : false) : false;

/**
 * Data may have these three fields too. In an element, the `key` may be `null` and the `type` may be a component. If
 * either is a type parameter, the object counts as data, so that generic code can use it.
 */
type IsReactElement<T> =
  KeysOnly<T> extends Record<'key' | 'props' | 'type', never>
    ? UnlessGeneric<HasElementFields<T['key' & keyof T], T['type' & keyof T]>, keyof T>
    : false;

type HasElementFields<Key, Type> = Extract<Type, Function> extends never ? false : null extends Key ? true : false;

/*
 * Patterns that match an object type which is written as a literal or a mapped type, as generators and schema libraries
 * write them. Only those have an implicit index signature, so no class, interface, array or function matches.
 */

/** Any such object. It has no private members, so none of its fields has to be read. */
export interface TypeLiteral {
  [key: symbol]: never;
}

/** A literal that is no scalar, and no mapped copy of a built-in object such as `Readonly<Blob>`. */
export interface PlainLiteral extends TypeLiteral {
  addEventListener?: never;
  arrayBuffer?: never;
  stack?: never;
  toJSON?: never;
}

/** A literal that is surely data, since it is no React element either. */
export interface DataLiteral extends PlainLiteral, WithoutProps {}

/**
 * An object that has `props` fails against a private member before the type of that field is read. So the field may be
 * a type parameter, or be derived from its own object. Testing `keyof` instead adds 6% to the cost of a deep type.
 */
declare class WithoutProps {
  private props?: never;
}
