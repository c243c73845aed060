import type { NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';

/**
 * The keys of any member of `T`, where `keyof` gives only those that all members share. Primitive members add none. It
 * is the constraint on every key argument, so use it to pass keys through your own generics.
 *
 * In generic code a `KeysOf<T>` passes for a `keyof T`. If `T` turns out to be a union, `value[key]` may then read a
 * field that this member lacks, and give `undefined`.
 *
 * @see {@link RequiredKeys}, {@link OptionalKeys} and {@link KeysByValue}, for some of the keys.
 * @example
 * ```ts
 * type Keys = KeysOf<{ via: 'card'; pan: string } | { via: 'bank'; iban: string } | null>;
 * //=> 'via' | 'pan' | 'iban'
 * ```
 */
export type KeysOf<T> = T | false extends false
  ? KeysOfAnyUnion<T>
  : // Mostly all members have the same keys. This short cut saves a tenth of the cost of `OmitNamed`.
    (T extends PrimitiveOrNamed ? unknown : keyof T) extends keyof T
    ? keyof T & {}
    : KeysOfAnyUnion<T>;

type KeysOfAnyUnion<T> = KeysOfStages<T>[Stage<T>] & PropertyKey;

/** Each intersection above makes errors list the keys, and makes a key argument be inferred as a literal. */
interface KeysOfStages<in out T> {
  known: MemberKeys<T>;
  generic: keyof T;
}

type MemberKeys<T> = T extends PrimitiveOrNamed ? (T extends NonObject ? never : KeysUnlessModel<T>) : keyof T;

/** The keys of a model are no fields, so a constraint names the cure instead. */
export type KeysUnlessModel<T> = [NotModel<T>] extends [infer Verdict]
  ? Verdict extends string
    ? Verdict
    : Exclude<keyof T, NameKey>
  : never;

type PrimitiveOrNamed = NonObject | { [Key in NameKey | '~policies']?: unknown };

/** `T` if keys were given. A type that waits on it keeps its own name, and without keys is the built-in at once. */
export type IfKeyed<T, Keys> = unknown extends Keys ? never : T;
