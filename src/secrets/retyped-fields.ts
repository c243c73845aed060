/*
 * The fields to which `Redacted` gives the type of an `input` or `output` policy. Like a secret, such a field goes by
 * its name.
 *
 * 1. Of the models that declare the name, keep those whose field takes what the object holds.
 * 2. If the object's other fields rule some of those out, drop them.
 * 3. The field takes the type that the remaining models give it, if any does.
 */

import type { FieldAt, RunTimeNames, ValueWhenPresent } from '../core/basics/keys.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { NamesOf, TypeOfModel } from '../views/models/any-model.js';
import type { PoliciesOf } from '../views/models/inheritance.js';
import type { DeclaredAt, Replacement, TypeGiven } from '../views/models/retyping.js';
import type { AnyLeakRules } from './rules.js';

/** Of the `Key`s that some model retypes, those that are retyped in `T`. */
export type RetypedFields<T, Key, Rules extends AnyLeakRules> = Key extends unknown
  ? [TypeGivenByModels<ModelsOfField<T, Key, Rules>, Key, Rules>] extends [never]
    ? never
    : Key
  : never;

export type NewType<T, Key, Rules extends AnyLeakRules, Models = ModelsOfField<T, Key, Rules>> = Replacement<
  TypeGivenByModels<Models, Key, Rules>,
  ValueWhenPresent<T, Key>,
  DeclaredAt<TypeOfModel<Models>, Key>
>;

type TypeGivenByModels<Models, Key, Rules extends AnyLeakRules> = TypeGiven<
  PoliciesOf<Models>,
  Key,
  Rules['scope']['side']
>;

type ModelsOfField<T, Key, Rules extends AnyLeakRules> = LikeliestModels<
  RunTimeNames<keyof T>,
  ModelsThatTakeValue<Exclude<ValueWhenPresent<T, Key>, Nullish>, Key, FieldAt<Rules['declaring'], Key>>
>;

/** A field that is sealed, or that is always `null`, holds nothing of a model's. */
type ModelsThatTakeValue<Value, Key, Model> = [Value] extends [never]
  ? never
  : Model extends unknown
    ? [Value] extends [DeclaredAt<TypeOfModel<Model>, Key>]
      ? Model
      : never
    : never;

/** A join has fields of several models, and so rules out none. */
type LikeliestModels<Keys, Models, Fitting = ModelsWithAllKeys<Keys & NamesOf<TypeOfModel<Models>>, Models>> = [
  Fitting,
] extends [never]
  ? Models
  : Fitting;

type ModelsWithAllKeys<Keys, Model> = Model extends unknown
  ? [Keys] extends [NamesOf<TypeOfModel<Model>>]
    ? Model
    : never
  : never;
