/*
 * Which models an object takes. Objects are matched by the names of their fields, since a query changes the rest.
 *
 * 1. A written link wins over the `models` option. Either gives the models to choose from.
 * 2. If the object has exactly the type of some of them, it takes those.
 * 3. Otherwise data takes every model that it fits. Under a link, it takes the whole link if it fits none.
 * 4. A leaf takes a model only if it is a value of the model's type and has one of its secrets.
 */

import type { IsAmong } from '../../core/basics/compare.js';
import type { KeySpellings, NameKey, RunTimeNames } from '../../core/basics/keys.js';
import type { Option, OrElse } from '../../core/basics/option.js';
import type { NonObject } from '../../core/basics/primitive.js';
import type { IsEnteredAtTop, KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { KeysOf } from '../../objects/keys-of.js';
import type { RequiredKeys } from '../../objects/required-keys.js';
import type { NamesOf, TypeOfModel } from './any-model.js';
import type { CandidateModels, ModelsOfSpreadObject } from './candidates.js';
import type { PoliciesOf } from './inheritance.js';
import type { KeysForbiddenIn, Mode, ViewName } from './policy-keys.js';

/** The models of an object that is no container. A written `Link` wins; `never` leaves the object as it is. */
export type ModelsFor<T, Link, Which extends ViewName, Options> = [Link] extends [never]
  ? ListedModelsFor<
      T,
      Option<Options, 'models'>,
      Option<Options, '~near'>,
      ModeOf<Which, Options>,
      Option<Options, 'leaves'>
    >
  : OrElse<ModelsOfExactType<T, Link>, LinkedModelsFor<T, Link, Option<Options, 'leaves'>>>;

/** The policies that say which fields are secrets to a view. */
type ModeOf<Which extends ViewName, Options> = Which extends Mode
  ? Which
  : 'read' extends Option<Options, 'preset'>
    ? 'get'
    : 'create';

type LinkedModelsFor<T, Link, Leaf> =
  KindToWalk<T, Leaf> extends 'data'
    ? IsRecordOf<T, Link> extends true
      ? never
      : OrElse<WithModelsOfOtherFields<T, Link, ModelsThatFit<T, Link, true>>, Link>
    : IsEntity<T, Leaf> extends true
      ? WithModelsOfOtherFields<T, Link, ModelsThatFit<T, Link, true>>
      : ModelsGuardingLeaf<T, Link>;

/** The models that fit, and any other that knows a field which those do not. */
type WithModelsOfOtherFields<T, Link, Fit> =
  Fit | ModelsThatDeclare<Exclude<NamesOf<T>, RunTimeNames<KeysOf<TypeOfModel<Fit>>>>, Link>;

type ListedModelsFor<T, Models, Related, InMode extends Mode, Leaf> = Models | Related | false extends false
  ? never
  : ListedModelsAmong<T, CandidateModels<NamesOf<T>, Models | Related>, Models | Related, Related, InMode, Leaf>;

type ListedModelsAmong<T, Likely, Models, Related, InMode extends Mode, Leaf> = [ModelsOfExactType<T, Likely>] extends [
  never,
]
  ? 'data' extends KindToWalk<T, Leaf> | (IsEntity<T, Leaf> extends true ? 'data' : never)
    ?
        | ModelsThatFit<T, Likely, InMode extends 'get' ? true : false>
        | ModelsOfSpreadObject<NamesOf<T>, Models, InMode>
        | ModelsThatHide<T, Related>
    : ModelsGuardingLeaf<T, Likely>
  : ModelsOfExactType<T, Likely>;

/** An instance that is a leaf only for its private members may well be a row, wherever it is. */
type IsEntity<T, Leaf> = IsEnteredAtTop<T, Leaf | Function>;

/** Any other leaf stays whole, unless it is a value of the model's type with one of its secrets. */
type ModelsGuardingLeaf<T, Models> = Models extends unknown
  ? T extends TypeOfModel<Models>
    ? ModelsThatHide<T, Models>
    : never
  : never;

/** The models whose type is exactly `T`, or has it as a member. */
export type ModelsOfExactType<T, Models> = Models extends unknown
  ? IsAmong<T, TypeOfModel<Models>> extends true
    ? Models
    : true extends IsSameShape<T, TypeOfModel<Models>>
      ? Models
      : never
  : never;

type IsSameShape<T, Member> = Member extends NonObject
  ? false
  : [keyof T, keyof Member] extends [KeySpellings<Member> | NameKey, KeySpellings<T> | NameKey]
    ? [T, Member] extends [Member, T]
      ? true
      : false
    : false;

/** The models whose required fields `T` has, and with `Parts` also those that have all the fields of `T`. */
type ModelsThatFit<T, Models, Parts> = Models extends unknown
  ? true extends FitsModelType<NamesOf<T>, TypeOfModel<Models>, Parts>
    ? Models
    : never
  : never;

export type FitsModelType<Names, Member, Parts> = Member extends NonObject
  ? false
  : [Names & NamesOf<Member>] extends [never]
    ? false
    : [RunTimeNames<RequiredKeys<Member>>] extends [Names]
      ? true
      : [Names] extends [NamesOf<Member>]
        ? Parts
        : false;

/** The models that keep a field of `T` from some reader. */
export type ModelsThatHide<T, Models> = Models extends unknown
  ? [NamesOf<T> & KeysForbiddenIn<PoliciesOf<Models>, 'get', never>] extends [never]
    ? never
    : Models
  : never;

/** The models that have a field with one of the `Names`. */
export type ModelsThatDeclare<Names, Models> = Models extends unknown
  ? [Names & NamesOf<TypeOfModel<Models>>] extends [never]
    ? never
    : Models
  : never;

/**
 * Whether `T` is a table of a link's objects, with an index signature or fixed keys, and not one of them.
 * `IsRecordOf<{ first: User; last: User }, UserModel>` gives `true`.
 */
export type IsRecordOf<T, Link> = [ModelsThatDeclare<NamesOf<T>, Link>] extends [never]
  ? [Exclude<T[keyof T], NonObject>] extends [never]
    ? [NamesOf<T>] extends [never]
      ? true
      : false
    : [NamesOf<T>] extends [never]
      ? true
      : { [Key in keyof T]: Required<T>[keyof T] } extends T
        ? true
        : false
  : false;
