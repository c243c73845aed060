/*
 * Splits a value into the members of its union, and says for each one which models it takes.
 */

import type { Option } from '../../core/basics/option.js';
import type { Anything, Primitive } from '../../core/basics/primitive.js';
import type { IsContainer, KindOf } from '../../core/kinds/kind-of.js';
import type { IsEnteredAtTop } from '../../core/kinds/top.js';
import type { InsideSealedObject } from '../../core/walk/inside-out.js';
import type { ModelOf, NoModel } from '../models/any-model.js';
import type { ModelsFor } from '../models/match.js';
import type { HasFieldList } from './plan.js';
import type { SealedBefore } from './sealing.js';
import type { YieldsModel } from './search.js';

/**
 * One member of a value: an `'object'` under its models, or a `'container'`, `'iterable'` or `'fields'` that pass them
 * on.
 */
export interface MemberWithModels<T = unknown, Models = unknown, Form = unknown> {
  type: T;
  models: Models;
  form: Form;
}

/** The members of `Value`, under a written `Link`. At the top of a view, that is `NoModel` for a plain type. */
export type MembersWithModels<Value, Link, Kind, Options> = Value extends Primitive
  ? MemberWithModels<Value, never, 'leaf'>
  : Value extends ModelOf
    ? OwnTypeWithModel<Value['~type'], Value>
    : InsideSealedObject<Value> extends never
      ? PlainMemberWithModels<Value, Link, Kind, Options>
      : PlainMemberWithModels<InsideSealedObject<Value>, Link, Kind, Options> & SealedBefore;

type PlainMemberWithModels<Value, Link, Kind, Options> =
  IsContainer<Value, Option<Options, 'leaves'>> extends true
    ? MemberWithModels<Value, HasFieldList<Options> extends true ? Link : Exclude<Link, NoModel>, 'container'>
    : ObjectWithModels<Value, ModelsFor<Value, Exclude<Link, NoModel>, Kind, Options>, Link, Kind, Options>;

/** A model's own type takes it, whatever kind of object that is. */
type OwnTypeWithModel<T, Model> = Anything extends T
  ? MemberWithModels<T, never, 'leaf'>
  : T extends Primitive
    ? MemberWithModels<T, never, 'leaf'>
    : MemberWithModels<T, Model, IsContainer<T> extends true ? 'container' : 'object'>;

type ObjectWithModels<T, Models, Link, Kind, Options> = [Models] extends [never]
  ? true extends (HasFieldList<Options> extends true ? false : YieldsModel<T, Exclude<Link, NoModel>, Kind, Options>)
    ? MemberWithModels<T, Exclude<Link, NoModel>, 'iterable'>
    : NoModel extends Link
      ? StaysWholeAtTop<T, Options> extends true
        ? MemberWithModels<T, never, 'leaf'>
        : MemberWithModels<T, NoModel, 'object'>
      : MemberWithModels<T, Link, KindOf<T, Option<Options, 'leaves'>> extends 'data' ? 'fields' : 'leaf'>
  : MemberWithModels<T, Models, 'object'>;

/** At the top, an instance has fields to view. A value has none, unless they are asked for by name. */
type StaysWholeAtTop<T, Options> =
  HasFieldList<Options> extends true
    ? false
    : IsEnteredAtTop<T, Option<Options, 'leaves'>, 'instance'> extends true
      ? false
      : true;
