import type { InnerKindOf } from '../deep/kind-of.js';
import type { Anonymous } from '../internal/anonymous.js';
import type { IsAny } from '../internal/compare.js';
import type { ItemOf } from '../internal/item-of.js';
import type { InheritedAt } from '../internal/key-table.js';
import type { CachedKeys, FieldAt } from '../internal/keys.js';
import type { Mistake, Quoted, Refuse, Unknown } from '../internal/mistake.js';
import type { Primitive } from '../internal/primitive.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ModelOf } from './any-model.js';
import type { IsModelled } from './is-modelled.js';
import type { FieldModes, FieldPolicy, ModelPolicies } from './policies.js';

/** Refuses unknown fields, modes and policies, and links to a model of another type. */
export type ValidPolicies<T, Policies> = Anonymous<
  Refuse<[Policies] extends [infer Given] ? Mistakes<T, Given, keyof Given> : never> &
    (([Policies] extends [infer Given] ? Offered<T, Given> : never) | WhileGeneric<T | Policies, ModelPolicies<T>>)
>;

/** The source of completions. An object is offered no shorthand, since a string's methods would show. */
type Offered<T, Policies> = [
  {
    [Key in KeysOf<T>]?: Key extends keyof Policies
      ? Policies[Key] extends object
        ? FieldModes
        : FieldPolicy
      : FieldPolicy | InheritedAt<Key>;
  },
][0];

type Mistakes<T, Policies, Key extends keyof Policies, Known = KeysOf<T>> = Key extends Known
  ? PolicyMistakes<Exclude<Policies[Key], undefined>, T, Key>
  : Unknown<Key, 'field', Known>;

type PolicyMistakes<Policy, T, Key> = Policy extends Primitive
  ? Policy extends FieldPolicy
    ? never
    : Unknown<Policy, 'policy', Extract<FieldPolicy, string>>
  : { [Name in keyof Policy]-?: ModeMistake<Name, Policy[Name], T, Key> }[keyof Policy];

type ModeMistake<Name, Value, T, Key> = Name extends 'model'
  ? LinkMistake<FieldOf<T, Key>, Value, Key>
  : Name extends keyof FieldModes
    ? Value extends FieldModes[Name] | undefined
      ? never
      : Unknown<Value, 'policy', NonNullable<FieldModes[Name]>>
    : Unknown<Name, 'mode', keyof FieldModes>;

type FieldOf<T, Key> = T extends unknown ? (Key extends CachedKeys<T> ? FieldAt<T, Key> : never) : never;

type LinkMistake<Field, Linked, Key> = [Linked] extends [ModelOf<infer T>]
  ? IsAny<Field | T> extends true
    ? never
    : [Held<Field, T>, Exclude<T, Primitive>, KeysOf<T>] extends [T, Held<Field, T>, KeysOf<Held<Field, T>>]
      ? never
      : Mistake<`Field ${Quoted<Key>} does not hold the type of its model`, T>
  : Mistake<`Field ${Quoted<Key>} is linked to something that is no model. Write`, 'Model<T>'>;

/** The objects that a field holds, looking through containers and records as a view will. `Levels` ends a cycle. */
type Held<Value, T, Levels extends unknown[] = []> = Value extends Primitive
  ? never
  : IsModelled<Value, T> extends true
    ? Value
    : Levels['length'] extends 8
      ? never
      : InnerKindOf<Value> extends 'container'
        ? Held<ItemOf<Value>, T, [...Levels, unknown]>
        : IsRecord<Value> extends true
          ? Held<Value[keyof Value], T, [...Levels, unknown]>
          : Value;

/** An object whose values all have one type, with an index signature or a fixed set of keys. */
type IsRecord<Value> =
  InnerKindOf<Value> extends 'data'
    ? Value extends { [Key in keyof Value]: Value[keyof Value] }
      ? { [Key in keyof Value]: Required<Value>[keyof Value] } extends Value
        ? true
        : false
      : false
    : false;
