import type { NameKey } from '../core/basics/keys.js';
import type { Primitive } from '../core/basics/primitive.js';
import type { GenericKey } from '../core/generic/while-generic.js';

/**
 * The keys of any member of `T`, where `keyof` gives only those that all members share. Primitive members add none.
 * It is the constraint on every key argument, so use it to pass keys through your own generics.
 *
 * @example
 * ```ts
 * type Keys = KeysOf<{ via: 'card'; pan: string } | { via: 'bank'; iban: string } | null>;
 * //=> 'via' | 'pan' | 'iban'
 * ```
 */
export type KeysOf<T> = T | false extends unknown
  ? (MemberKeys<T> | { generic: keyof T }[GenericKey<T>]) & PropertyKey
  : never;

// The `& PropertyKey` above makes errors list the keys, and makes a key argument be inferred as a literal.
type MemberKeys<T> = T extends PrimitiveOrNamed ? (T extends Primitive ? never : Exclude<keyof T, NameKey>) : keyof T;

type PrimitiveOrNamed = Primitive | { [Key in NameKey]?: unknown };

/** `T` if keys were given. A type that waits on it keeps its own name, and without keys is the built-in at once. */
export type IfKeyed<T, Keys> = unknown extends Keys ? never : T;
