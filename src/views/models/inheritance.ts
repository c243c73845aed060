/*
 * A model's policies and settings, with those of the model it `extends` filled in.
 * `infer Parent` keeps the compiler from following a chain of parents for ever when the model is a type parameter.
 * The parent of `any` is `any` again, so the chain ends there too.
 */

import type { FieldAt, InEverySpelling } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { IsAny } from '../../everyday/type-tests.js';
import type { ModelOf } from './any-model.js';
import type { SummedOption } from './option-rules.js';
import type { PolicyIn } from './policy-keys.js';
import type { Direction } from './retyping.js';

/**
 * One table for each model, with its keys in every spelling. Two tables that contradict each other intersect to
 * `never`, which hides every field.
 * `PoliciesOf<Model<User, { id: 'readOnly' }, { extends: UserModel }>>` gives `{ id: 'readOnly'; hash: 'hidden' }`.
 */
export type PoliciesOf<Models> = Models extends ModelOf
  ? [Models['~policies']] extends [never]
    ? Record<PropertyKey, 'hidden'>
    : 'extends' extends keyof Models['~settings']
      ? Option<Models['~settings'], 'extends'> extends infer Parent
        ? IsAny<Parent> extends true
          ? InEverySpelling<Models['~policies']>
          : InheritPolicies<PoliciesOf<Parent>, InEverySpelling<Models['~policies']>>
        : never
      : InEverySpelling<Models['~policies']>
  : never;

export type SettingsOf<Models> = Models extends ModelOf
  ? 'extends' extends keyof Models['~settings']
    ? Option<Models['~settings'], 'extends'> extends infer Parent
      ? IsAny<Parent> extends true
        ? Models['~settings']
        : InheritSettings<SettingsOf<Parent>, Models['~settings']>
      : never
    : Models['~settings']
  : never;

type InheritPolicies<Parent, Own> = Parent extends unknown
  ? Own extends unknown
    ? {
        [Key in keyof Parent | keyof Own]: Key extends keyof Own
          ? InheritPolicy<Own[Key], Key extends keyof Parent ? Parent[Key] : unknown>
          : FieldAt<Parent, Key>;
      }
    : never
  : never;

/** A policy that only gives a type says nothing of who may read or write, and so keeps all the rest. */
type InheritPolicy<Own, Inherited> =
  IsOnlyRetyping<Own> extends true
    ? KeepInheritedKeys<Own, Inherited, string>
    : KeepInheritedKeys<KeepInheritedSecrecy<Own, Inherited>, Inherited, LastingPolicyKey>;

type IsOnlyRetyping<Policy> = keyof Policy extends never ? false : keyof Policy extends Direction ? true : false;

/** A policy that says nothing of reading must not reveal what the inherited one hid. */
type KeepInheritedSecrecy<Own, Inherited> = Own extends
  | string
  | { get: unknown }
  | { access: unknown }
  | { readers: unknown }
  ? Own
  : Own &
      ('forbidden' extends PolicyIn<Inherited, 'get'> ? { get: 'forbidden' } : unknown) &
      ([Inherited] extends [{ readers: infer Readers }] ? { readers: Readers } : unknown);

/**
 * The policy keys that say what a field holds, which stay until the same key replaces them. Making an inherited
 * relation read-only, say, must not show the secrets inside it.
 */
type LastingPolicyKey = 'model' | Direction;

/** `Own`, with those of the inherited policy's `Words` that it does not give itself. */
type KeepInheritedKeys<Own, Inherited, Words> = Inherited extends unknown
  ? Own extends unknown
    ? WithKeptKeys<
        Own,
        AsPolicyObject<Inherited>,
        Exclude<keyof AsPolicyObject<Inherited> & Words, keyof AsPolicyObject<Own>>
      >
    : never
  : never;

type WithKeptKeys<Own, Inherited, Kept> = [Kept] extends [never]
  ? Own
  : AsPolicyObject<Own> & Pick<Inherited, Kept & keyof Inherited>;

type AsPolicyObject<Policy> = Policy extends string ? { access: Policy } : Policy;

interface InheritSettings<in out Parent, in out Own> {
  strict: Option<Own, 'strict', Option<Parent, 'strict'>>;
  base: InheritOptions<Option<Parent, 'base', {}>, Option<Own, 'base', {}>, SummedOption>;
  defaults: InheritDefaults<Option<Parent, 'defaults', {}>, Option<Own, 'defaults', {}>>;
}

type InheritDefaults<Parent, Own> = InheritOptions<
  [keyof Own & ('fields' | 'omit')] extends [never] ? Parent : Omit<Parent, 'fields' | 'omit'>,
  Own,
  never
>;

type InheritOptions<Parent, Own, Adding> = {
  [Name in (keyof Parent | keyof Own) & string]: Name extends Adding
    ? Option<Parent, Name> | Option<Own, Name>
    : Option<Own, Name, Option<Parent, Name>>;
};
