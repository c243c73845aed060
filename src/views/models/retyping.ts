/*
 * The policy keys `input` and `output`, which give a field another type on its way in or out.
 */

import type { KeySpellings, ValueWhenPresent } from '../../core/basics/keys.js';
import type { Nullish } from '../../core/basics/primitive.js';
import type { ViewName } from './policy-keys.js';

export type Direction = 'input' | 'output';

/** The policy key that a view obeys. A free-form view has one only through its preset. */
export type DirectionOf<Which extends ViewName, Preset> = Which extends 'get'
  ? 'output'
  : Which extends 'view'
    ? (Preset extends 'read' ? 'output' : never) | (Preset extends 'write' ? 'input' : never)
    : 'input';

/** The type that the policies give the field `Key` in one direction, or `never`. */
export type TypeGiven<Policies, Key, InDirection> = Policies extends unknown
  ? Key extends keyof Policies
    ? TypeIn<Policies[Key], InDirection>
    : never
  : never;

type TypeIn<Policy, InDirection> = Policy extends string
  ? never
  : InDirection extends keyof Policy
    ? Policy[InDirection]
    : never;

/** What a field holds in those members of `Own` that have it. */
export type DeclaredAt<Own, Key> = Own extends unknown
  ? Key extends KeySpellings<Own>
    ? ValueWhenPresent<Own, Key>
    : never
  : never;

/**
 * The type of a field that a policy retypes as `Given`. A query may add a `null` that the model's `Declared` type
 * lacks, as a left join does. The policy cannot have meant to replace that, so it stays.
 */
export type Replacement<Given, Value, Declared> = Given | Exclude<Extract<Value, Nullish> & Nullish, Declared>;

/** `T`, with the types that the policies give to the fields `Keys`. `Own` is the type of their models. */
export type Retyped<T, Keys, Policies, InDirection, Own> = [
  {
    [Key in keyof T]: Key extends Keys
      ? Replacement<TypeGiven<Policies, Key, InDirection>, ValueWhenPresent<T, Key>, DeclaredAt<Own, Key>>
      : T[Key];
  },
][0];
