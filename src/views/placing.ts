/*
 * The members of one value, each with its models, and what they must know of each other.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { Atom } from '../deep/atom.js';
import type { FormOf } from '../deep/form-of.js';
import type { Unwrapped } from '../deep/inside-out.js';
import type { IsContainer, KindOf } from '../deep/kind-of.js';
import type { IsUnion } from '../internal/compare.js';
import type { Option } from '../internal/option.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { ModelOf, NoModel, TypeOf } from './any-model.js';
import type { NamesOf } from './candidates.js';
import type { ModelsFor } from './match.js';
import type { HasList, Plan, WithoutEmpty } from './plan.js';
import type { ViewKind } from './policy-keys.js';
import type { YieldsModel } from './search.js';
import type { Kept } from './view-outline.js';

/** One member of a value: an `'object'` under its models, or a `'container'`, `'iterable'` or `'fields'` that pass them on. */
export interface Placed<T = unknown, Models = unknown, Form = unknown> {
  type: T;
  models: Models;
  form: Form;
}

/** The members of `Value`, under a written `Link`. At the top of a view, that is `NoModel` for a plain type. */
export type Place<Value, Link, Kind, Options> = Value extends Primitive
  ? Placed<Value, never, 'leaf'>
  : Value extends ModelOf
    ? PlaceOwn<Value['~type'], Value>
    : Unwrapped<Value> extends never
      ? PlacePlain<Value, Link, Kind, Options>
      : PlacePlain<Unwrapped<Value>, Link, Kind, Options> & SealedBefore;

/** Marks a member that was a `SealedObject`. The view reads the object inside, whose fields wait on nothing. */
export interface SealedBefore {
  '~sealedBefore': true;
}

type PlacePlain<Value, Link, Kind, Options> =
  IsContainer<Value, Option<Options, 'leaves'>> extends true
    ? Placed<Value, HasList<Options> extends true ? Link : Exclude<Link, NoModel>, 'container'>
    : PlaceObject<Value, ModelsFor<Value, Exclude<Link, NoModel>, Kind, Options>, Link, Kind, Options>;

/** A model's own type takes it, whatever kind of object that is. */
type PlaceOwn<T, Model> = Anything extends T
  ? Placed<T, never, 'leaf'>
  : T extends Primitive
    ? Placed<T, never, 'leaf'>
    : Placed<T, Model, IsContainer<T> extends true ? 'container' : 'object'>;

type PlaceObject<T, Models, Link, Kind, Options> = [Models] extends [never]
  ? true extends (HasList<Options> extends true ? false : YieldsModel<T, Exclude<Link, NoModel>, Kind, Options>)
    ? Placed<T, Exclude<Link, NoModel>, 'iterable'>
    : NoModel extends Link
      ? IsWhole<T, Options> extends true
        ? Placed<T, never, 'leaf'>
        : Placed<T, NoModel, 'object'>
      : Placed<T, Link, KindOf<T, Option<Options, 'leaves'>> extends 'data' ? 'fields' : 'leaf'>
  : Placed<T, Models, 'object'>;

/** At the top, an instance has fields to view. A value has none, unless they are asked for by name. */
type IsWhole<T, Options> =
  HasList<Options> extends true
    ? false
    : T extends Atom | Option<Options, 'leaves'>
      ? true
      : FormOf<T> extends 'scalar' | 'keyless'
        ? true
        : false;

export type ObjectsAmong<Members> = Extract<Members, { form: 'object' }>;

/** The options of one object, with what the other `Objects` of its union add: a tag to keep, or more keys to seal. */
export type Beside<Each extends Placed, Objects extends Placed, Tags, Kind extends ViewKind, Options> = Adding<
  Options,
  Kind extends 'patch' ? Exclude<Tags, VaryingTags<TypeOf<Each['models']>>> : never,
  [true, Tags] extends [Plan<Each['models'], Kind, Options>['seal'], never]
    ? SecretsOfRivals<Objects, Pick<Each['type'], KeptKeys<Each, Kind, Options>>, NamesOf<Each['type']>, Kind, Options>
    : never
>;

/** The tags of a union's objects, or `unknown` if there is only one object. */
export type TagsOf<Objects extends Placed> = IsUnion<Objects> extends true ? VaryingTags<Objects['type']> : unknown;

type Adding<Options, Tags, Sealed> = [Tags | Sealed] extends [never]
  ? Options
  : Options & WithoutEmpty<{ '~tags': Tags; '~sealed': Sealed }>;

/** A value that one member's seal refuses could still pass as another member, which must then refuse it too. */
type SecretsOfRivals<Other extends Placed, Shown, Names, Kind extends ViewKind, Options> = Other extends { type: Shown }
  ? Exclude<NamesOf<Other['type']>, KeptKeys<Other, Kind, Options> | Names>
  : never;

type KeptKeys<Each extends Placed, Kind extends ViewKind, Options> = keyof Kept<
  Each['type'],
  Plan<Each['models'], Kind, Options>
> &
  keyof Each['type'];
