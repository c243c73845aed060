/*
 * Splits a value into the members of its union, and says for each one which models it takes.
 */

import type { Option } from '../../core/basics/option.js';
import type { Anything, NonObject } from '../../core/basics/primitive.js';
import type { UnlessGeneric } from '../../core/generic/while-generic.js';
import type { IsContainer, IsEnteredAtTop, KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { InsideSealedObject } from '../../core/walk/inside-out.js';
import type { IsBuiltInIterable, IsIterableData } from '../../core/walk/iterables.js';
import type { ModelOf, NoModel } from '../models/any-model.js';
import type { ModelsFor } from '../models/match.js';
import type { ViewName } from '../models/policy-keys.js';
import type { HasFieldList } from './plan.js';
import type { SealedBefore } from './sealing.js';
import type { YieldsModel } from './search.js';

/**
 * One member of a value: an `'object'` under its models, or a `'container'`, `'iterable'` or `'fields'` that pass them
 * on.
 */
export interface MemberWithModels<T = unknown, Models = unknown, TreatAs = unknown> {
  type: T;
  models: Models;
  treatAs: TreatAs;
}

/** The members of `Value`, under a written `Link`. At the top of a view, that is `NoModel` for a plain type. */
export type MembersWithModels<Value, Link, Which extends ViewName, Options> = Value extends NonObject
  ? MemberWithModels<Value, never, 'leaf'>
  : Value extends ModelOf
    ? OwnTypeWithModel<Value['~type'], Value>
    : InsideSealedObject<Value> extends never
      ? PlainMemberWithModels<Value, Link, Which, Options>
      : PlainMemberWithModels<InsideSealedObject<Value>, Link, Which, Options> & SealedBefore;

type PlainMemberWithModels<Value, Link, Which extends ViewName, Options> =
  IsContainer<Value, Option<Options, 'leaves'>> extends true
    ? MemberWithModels<Value, HasFieldList<Options> extends true ? Link : Exclude<Link, NoModel>, 'container'>
    : ObjectWithModels<Value, ModelsFor<Value, Exclude<Link, NoModel>, Which, Options>, Link, Which, Options>;

/** A model's own type takes it, whatever sort of object that is. */
type OwnTypeWithModel<T, Model> = Anything extends T
  ? MemberWithModels<T, never, 'leaf'>
  : T extends NonObject
    ? MemberWithModels<T, never, 'leaf'>
    : MemberWithModels<T, Model, IsContainer<T> extends true ? 'container' : 'object'>;

type ObjectWithModels<T, Models, Link, Which extends ViewName, Options> = [Models] extends [never]
  ? true extends (HasFieldList<Options> extends true ? false : YieldsModelNow<T, Link, Which, Options>)
    ? MemberWithModels<T, Exclude<Link, NoModel>, 'iterable'>
    : NoModel extends Link
      ? StaysWholeAtTop<T, Options> extends true
        ? MemberWithModels<T, never, 'leaf'>
        : MemberWithModels<T, NoModel, 'object'>
      : MemberWithModels<T, Link, HasFieldsToView<T, Link, Option<Options, 'leaves'>> extends true ? 'fields' : 'leaf'>
  : MemberWithModels<T, Models, 'object'>;

/**
 * At the top, an iterable of a type parameter is viewed as an object, so that generic code can read its fields. Its
 * items still take the view once they are known. A patch must wait, since it would make the fields optional.
 */
type YieldsModelNow<
  T,
  Link,
  Which extends ViewName,
  Options,
  Answer = YieldsModel<T, Exclude<Link, NoModel>, Which, Options>,
> = [NoModel, IsBuiltInIterable<T>, Which] extends [Link, false, Exclude<ViewName, 'patch'>]
  ? UnlessGeneric<Answer, Which>
  : Answer;

/** A link on an iterable is meant for its items, and is not passed on to its fields. */
type HasFieldsToView<T, Link, Leaf> =
  KindToWalk<T, Leaf> extends 'data' ? true : [Link] extends [never] ? IsIterableData<T, Leaf> : false;

/** At the top, an instance has fields to view. A value has none, unless they are asked for by name. */
type StaysWholeAtTop<T, Options> =
  HasFieldList<Options> extends true
    ? false
    : IsEnteredAtTop<T, Option<Options, 'leaves'>, 'instance'> extends true
      ? false
      : true;
