import type { IsPlatformInstance, PlatformBase, PlatformRecord } from './platform.js';
import type { Primitive } from './primitive.js';

/**
 * The one classification behind every recursive type.
 *
 * - `'data'`: an object whose fields are entered.
 * - `'container'`: an array, tuple, map, set or promise, whose items are entered.
 * - `'leaf'`: anything with an identity, which stays itself.
 */
export type KindOf<T> = T extends Primitive ? 'leaf' : KindOfObject<T>;

/** `KindOf` for callers that have ruled out primitives. The order keeps plain data on the cheapest path. */
export type KindOfObject<T> = T extends PlainLiteral ? 'data' : T extends Marked ? KindOfMarked<T> : KindOfUnmarked<T>;

/**
 * Matches data that is written as a type literal or a mapped type, which is what generators and schema libraries give.
 * Only those have an implicit index signature, so no class, interface, array or function gets through. The named keys
 * hold back a mapped copy of a platform class, such as `Readonly<URL>`. The deep types test
 * `T | keyof Options` against it, which in one step also tells that no options were given.
 */
export interface PlainLiteral {
  [key: symbol]: never;
  addEventListener?: never;
  arrayBuffer?: never;
  stack?: never;
  toJSON?: never;
}

/** One cheap test that spares plain data the structural comparisons with `Map`, `Set` and `Promise`. */
type Marked =
  | { [Symbol.iterator]: unknown }
  | { [Symbol.asyncIterator]: unknown }
  | { [Symbol.toStringTag]: string }
  | { then: Function }
  | Function
  | PlatformRecord
  | Error;

type KindOfMarked<T> = T extends readonly unknown[]
  ? 'container'
  : T extends ReadonlyMap<any, any> | ReadonlySet<any> | Promise<any>
    ? // `URLSearchParams` happens to have every member of a `ReadonlyMap`.
      T extends PlatformBase
      ? 'leaf'
      : 'container'
    : T extends Function
      ? 'leaf'
      : T extends Error
        ? KindOfErrorLike<T>
        : 'leaf';

/** Any object with a `name` and a `message` extends `Error`; a real one also declares the optional members. */
type KindOfErrorLike<T> = string extends keyof T
  ? KindOfUnmarked<T>
  : keyof Error extends keyof T
    ? 'leaf'
    : KindOfUnmarked<T>;

type KindOfUnmarked<T> = keyof T extends never
  ? 'leaf'
  : // Private members are what a copy of the keys lacks. This is `HasPrivateMembers`, spelt out for its cost.
    { [Key in keyof T]: never } extends T
    ? true extends MayBeFunction<T[keyof T]>
      ? KindOfMethodHolder<T>
      : 'data'
    : 'leaf';

export type HasPrivateMembers<T> = { [Key in keyof T]: never } extends T ? false : true;

/** It compares no signatures: a method may take a type that is derived from `T`, and is waiting for this answer. */
type MayBeFunction<Value> = Value extends Function ? true : unknown extends Value ? true : never;

type KindOfMethodHolder<T> = keyof {
  [Key in keyof T as unknown extends T[Key] ? never : T[Key] extends Function ? Key : never]: unknown;
} extends never
  ? 'data'
  : IsPlatformInstance<T> extends true
    ? 'leaf'
    : 'data';

/** What a container holds: elements, a map's values, or a promise's result. */
export type ItemOf<Container> = Container extends readonly unknown[]
  ? Container[number]
  : Container extends ReadonlyMap<any, infer Item>
    ? Item
    : Container extends ReadonlySet<infer Item>
      ? Item
      : Container extends Promise<infer Item>
        ? Item
        : never;
