/*
 * The fields to which `Redacted` gives the type of an `input` or `output` policy. Like a secret, such a field goes by
 * its name.
 *
 * 1. Of the models that declare the name, keep those whose field takes what the object holds.
 * 2. If the object's other fields rule some of those out, drop them.
 * 3. The field takes the type that the remaining models give it, if any does.
 */

import type { FieldAt, Present } from '../internal/keys.js';
import type { Nullish } from '../internal/primitive.js';
import type { TypeOf } from '../views/any-model.js';
import type { NamesOf } from '../views/candidates.js';
import type { PoliciesOf } from '../views/inheritance.js';
import type { DeclaredAt, Replacement, TypeGiven } from '../views/retyping.js';
import type { AnyRules } from './rules.js';

/** Of the `Key`s that some model retypes, those that are retyped in `T`. */
export type RetypedFields<T, Key, Rules extends AnyRules> = Key extends unknown
  ? [GivenBy<Owners<T, Key, Rules>, Key, Rules>] extends [never]
    ? never
    : Key
  : never;

export type NewType<T, Key, Rules extends AnyRules, Models = Owners<T, Key, Rules>> = Replacement<
  GivenBy<Models, Key, Rules>,
  Present<T, Key>,
  DeclaredAt<TypeOf<Models>, Key>
>;

type GivenBy<Models, Key, Rules extends AnyRules> = TypeGiven<PoliciesOf<Models>, Key, Rules['scope']['side']>;

type Owners<T, Key, Rules extends AnyRules> = Likeliest<
  keyof T,
  Taking<Exclude<Present<T, Key>, Nullish>, Key, FieldAt<Rules['declaring'], Key>>
>;

/** A field that is sealed, or that is always `null`, holds nothing of a model's. */
type Taking<Value, Key, Model> = [Value] extends [never]
  ? never
  : Model extends unknown
    ? [Value] extends [DeclaredAt<TypeOf<Model>, Key>]
      ? Model
      : never
    : never;

/** A join has fields of several models, and so rules out none. */
type Likeliest<Keys, Models, Fitting = HavingAll<Keys & NamesOf<TypeOf<Models>>, Models>> = [Fitting] extends [never]
  ? Models
  : Fitting;

type HavingAll<Keys, Model> = Model extends unknown ? ([Keys] extends [NamesOf<TypeOf<Model>>] ? Model : never) : never;
