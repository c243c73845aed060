/*
 * A model's policies and settings, with those of the model it `extends` filled in.
 * `infer Parent` keeps the compiler from following a chain of parents for ever when the model is a type parameter.
 * The parent of `any` is `any` again, so the chain ends there too.
 */

import type { IsAny } from '../internal/compare.js';
import type { FieldAt } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { ModelOf } from './any-model.js';
import type { AddingUp } from './option-rules.js';
import type { PolicyIn } from './policy-keys.js';
import type { Direction } from './retyping.js';

/** One table for each model. Two tables that contradict each other intersect to `never`, which hides every field. */
export type PoliciesOf<Models> = Models extends ModelOf
  ? [Models['~policies']] extends [never]
    ? Record<PropertyKey, 'hidden'>
    : 'extends' extends keyof Models['~settings']
      ? Option<Models['~settings'], 'extends'> extends infer Parent
        ? IsAny<Parent> extends true
          ? Models['~policies']
          : OverPolicies<PoliciesOf<Parent>, Models['~policies']>
        : never
      : Models['~policies']
  : never;

export type SettingsOf<Models> = Models extends ModelOf
  ? 'extends' extends keyof Models['~settings']
    ? Option<Models['~settings'], 'extends'> extends infer Parent
      ? IsAny<Parent> extends true
        ? Models['~settings']
        : OverSettings<SettingsOf<Parent>, Models['~settings']>
      : never
    : Models['~settings']
  : never;

type OverPolicies<Parent, Own> = Parent extends unknown
  ? Own extends unknown
    ? {
        [Key in keyof Parent | keyof Own]: Key extends keyof Own
          ? OverPolicy<Own[Key], Key extends keyof Parent ? Parent[Key] : unknown>
          : FieldAt<Parent, Key>;
      }
    : never
  : never;

/** A policy that only gives a type says nothing of who may read or write, and so keeps all the rest. */
type OverPolicy<Own, Inherited> =
  IsOnlyRetyping<Own> extends true
    ? Keeping<Own, Inherited, string>
    : Keeping<KeepingSecret<Own, Inherited>, Inherited, Lasting>;

type IsOnlyRetyping<Policy> = keyof Policy extends never ? false : keyof Policy extends Direction ? true : false;

/** A policy that says nothing of reading must not reveal what the inherited one hid. */
type KeepingSecret<Own, Inherited> = Own extends string | { get: unknown } | { access: unknown } | { readers: unknown }
  ? Own
  : Own &
      ('forbidden' extends PolicyIn<Inherited, 'get'> ? { get: 'forbidden' } : unknown) &
      ([Inherited] extends [{ readers: infer Readers }] ? { readers: Readers } : unknown);

/**
 * The policy keys that say what a field holds, which stay until the same key replaces them. Making an inherited
 * relation read-only, say, must not show the secrets inside it.
 */
type Lasting = 'model' | Direction;

/** `Own`, with those of the inherited policy's `Words` that it does not give itself. */
type Keeping<Own, Inherited, Words> = Inherited extends unknown
  ? Own extends unknown
    ? WithKept<Own, AsModes<Inherited>, Exclude<keyof AsModes<Inherited> & Words, keyof AsModes<Own>>>
    : never
  : never;

type WithKept<Own, Inherited, Kept> = [Kept] extends [never]
  ? Own
  : AsModes<Own> & Pick<Inherited, Kept & keyof Inherited>;

type AsModes<Policy> = Policy extends string ? { access: Policy } : Policy;

interface OverSettings<in out Parent, in out Own> {
  strict: Option<Own, 'strict', Option<Parent, 'strict'>>;
  base: OverOptions<Option<Parent, 'base', {}>, Option<Own, 'base', {}>, AddingUp>;
  defaults: OverDefaults<Option<Parent, 'defaults', {}>, Option<Own, 'defaults', {}>>;
}

type OverDefaults<Parent, Own> = OverOptions<
  [keyof Own & ('fields' | 'omit')] extends [never] ? Parent : Omit<Parent, 'fields' | 'omit'>,
  Own,
  never
>;

type OverOptions<Parent, Own, Adding> = {
  [Name in (keyof Parent | keyof Own) & string]: Name extends Adding
    ? Option<Parent, Name> | Option<Own, Name>
    : Option<Own, Name, Option<Parent, Name>>;
};
