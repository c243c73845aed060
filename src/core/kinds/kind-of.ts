import type { AlwaysLeaf } from './always-leaf.js';
import type { FormOf, IdentifyingKey } from './form-of.js';
import type { KeysOnly, RequiresPrivateMembers } from './private-members.js';

/**
 * The one classification behind every recursive type. `Leaf` is what a `leaves` option lists.
 *
 * - `'data'`: an object whose fields are entered.
 * - `'container'`: an array, tuple, map, set or promise, whose items are entered.
 * - `'leaf'`: anything with an identity, which stays itself.
 *
 * It looks at keys before values. That is cheap, and it gives an answer while a field's type is still unknown, because
 * it is a type parameter or is being derived from `T`.
 */
export type KindOf<T, Leaf = never> = T extends AlwaysLeaf | Leaf
  ? 'leaf'
  : T extends PlainLiteral
    ? 'data'
    : FormOf<T> extends 'fields'
      ? T extends TypeLiteral
        ? 'data'
        : KindByPrivateMembers<T>
      : KindOfForm[FormOf<T>];

/**
 * `KindOf` for less, where `T` is no atom and was found inside another type, so that its fields may all be read.
 * Of what is not marked, `unknown` takes `void`, and a function does not take its copy.
 */
export type KindInField<T> = T extends PlainLiteral
  ? 'data'
  : T extends NeedsCloserLook
    ? T extends readonly unknown[]
      ? 'container'
      : KindAfterCloserLook<T>
    : {} extends T
      ? void extends T
        ? 'leaf'
        : 'data'
      : { [Key in keyof T]: never } extends T
        ? 'data'
        : 'leaf';

type KindAfterCloserLook<T> =
  FormOf<T> extends 'fields'
    ? T extends TypeLiteral
      ? 'data'
      : KeysOnly<T> extends T
        ? 'data'
        : 'leaf'
    : KindOfForm[FormOf<T>];

/** Whether the kind of `T` is `'container'`. Unlike `KindOf`, it reads no field. */
export type IsContainer<T, Leaf = never> = T extends AlwaysLeaf | Leaf | PlainLiteral
  ? false
  : FormOf<T> extends 'container'
    ? true
    : false;

/** What takes `{}` requires no private member. */
type KindByPrivateMembers<T> = {} extends T ? 'data' : RequiresPrivateMembers<T> extends true ? 'leaf' : 'data';

/**
 * Matches data that is written as a type literal or a mapped type, which is what generators and schema libraries give.
 * Only those have an implicit index signature, so no class, interface, array or function gets through. The named keys
 * hold back a scalar, and a mapped copy of a platform class such as `Readonly<Blob>`.
 */
export interface PlainLiteral extends TypeLiteral {
  addEventListener?: never;
  arrayBuffer?: never;
  stack?: never;
  toJSON?: never;
}

/** It has no private members, so its fields need no reading: in a derived type, one may be waiting for the answer. */
interface TypeLiteral {
  [key: symbol]: never;
}

/**
 * What needs a closer look, among inner types that are no `PlainLiteral`. A literal must match before a field of it is
 * read. 5.4 tries a union's members in the order that it made them, so the last is made here.
 */
type NeedsCloserLook = void | TypeLiteral | { [Key in IdentifyingKey]?: unknown };

/** The kind of each form of object. One with `'fields'` is data only if it has no private members. */
interface KindOfForm {
  fields: 'data';
  container: 'container';
  /** It serialises to a primitive. */
  scalar: 'leaf';
  /** A platform object, an error, or anything else that is iterable, thenable or tagged. */
  instance: 'leaf';
  /** A function, `object`, `unknown`, or a class with no public member. */
  keyless: 'leaf';
}
