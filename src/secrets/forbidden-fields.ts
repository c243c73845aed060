/*
 * The one rule: a secret goes by its name. A field that any listed model forbids leaks from every object, unless
 *
 * 1. it cannot hold the secret's type, or
 * 2. its object is plainly of another listed model, which allows the field.
 */

import type { IsAmong } from '../core/basics/compare.js';
import type { CachedKeys, FieldAt, RunTimeNames } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { NamesOf, TypeOfModel } from '../views/models/any-model.js';
import type { PoliciesOf } from '../views/models/inheritance.js';
import type { DeclaredAt, Direction, TypeGiven } from '../views/models/retyping.js';
import type { CanHold } from './can-hold.js';
import type { AnyLeakRules } from './rules.js';

/**
 * Of the `Key`s that name a secret, those that leak from `T`.
 * `ForbiddenFields<{ hash: string; count: 1 }, 'hash', Rules>` gives `'hash'`.
 */
export type ForbiddenFields<T, Key extends keyof T, Rules extends AnyLeakRules> = Key extends unknown
  ? IsForbidden<T[Key], SecretName<RunTimeNames<Key>, Rules>, Rules> extends 'always'
    ? Key
    : IsForbidden<T[Key], SecretName<RunTimeNames<Key>, Rules>, Rules> extends 'never'
      ? never
      : true extends IsOfAllowingModel<RunTimeNames<keyof T>, SecretName<RunTimeNames<Key>, Rules>, Rules>
        ? never
        : Key
  : never;

/** The part of the answer that does not depend on the object, and so is worked out once for many. */
type IsForbidden<Value, It extends AnySecretName, Rules extends AnyLeakRules> =
  CanHold<Value, It['type'], Rules['view']> extends false
    ? 'never'
    : [It['allowing']] extends [never]
      ? 'always'
      : 'by its object';

/** What is known of one forbidden name. */
interface SecretName<in out Key, in out Rules extends AnyLeakRules> {
  forbidding: FieldAt<Rules['forbidding'], Key>;
  /** What the field holds in the models that forbid it, or on its way in or out. `any` rightly takes over the union. */
  type: DeclaredAt<TypeOfModel<this['forbidding']>, Key> | TypeGiven<PoliciesOf<this['forbidding']>, Key, Direction>;
  /** The fields of the models that forbid it. */
  names: NamesOf<TypeOfModel<this['forbidding']>>;
  allowing: Key extends CachedKeys<Rules['declaring']>
    ? ModelsOtherThan<FieldAt<Rules['declaring'], Key>, this['forbidding']>
    : never;
}

interface AnySecretName {
  type: unknown;
  names: unknown;
  allowing: unknown;
}

/** Models are compared by identity, since one may well be assignable to another. */
type ModelsOtherThan<Model, Others> = Model extends Others
  ? IsAmong<Model, Others> extends true
    ? never
    : Model
  : Model;

/**
 * Whether an object with these `Keys` is plainly of a model that allows the secret's name. It must have no field that
 * only the forbidding models declare, and one that only allowing models do. Each step depends on few of the keys, so that
 * many objects share it, however many models there are.
 */
type IsOfAllowingModel<
  Keys,
  It extends AnySecretName,
  Rules extends AnyLeakRules,
  Models = ModelsWithNames<It['allowing'], Keys & It['names']>,
  Others = Exclude<Extract<Keys, NamesOfModels<Models>>, It['names']>,
> = Others | false extends false
  ? false
  : true extends EachPointsToModel<Others, It, Rules>
    ? true
    : HasAllColumns<Models, Others, Keys | Rules['secrets']>;

type ModelsWithNames<Model, Names> = Model extends unknown
  ? [Names] extends [NamesOfModels<Model>]
    ? Model
    : never
  : never;

type NamesOfModels<Model> = Model extends unknown ? NamesOf<TypeOfModel<Model>> : never;

type EachPointsToModel<Key, It extends AnySecretName, Rules extends AnyLeakRules> = Key extends unknown
  ? IsAmong<FieldAt<Rules['declaring'], Key>, It['allowing']>
  : never;

/**
 * If a third model declares the field as well, the object may be a join of that model and the forbidding one. It then
 * takes all of a model's fields, apart from secrets, to tell.
 */
type HasAllColumns<Models, Others, Keys> =
  ColumnSummaries<Models> extends infer Each
    ? Each extends { columns: Keys; names: infer Names }
      ? Names & Others extends never
        ? false
        : true
      : false
    : never;

type ColumnSummaries<Model> = Model extends unknown
  ? ColumnSummary<RunTimeNames<ColumnsOf<TypeOfModel<Model>>>, NamesOfModels<Model>>
  : never;

interface ColumnSummary<out Columns, out Names> {
  columns: Columns;
  names: Names;
}

/** The required fields that hold a primitive. A query leaves out relations unless it is asked for them. */
type ColumnsOf<T> = keyof {
  [Key in keyof T as T[Key] extends Exclude<NonObject, undefined | void> ? Key : never]: unknown;
};
