/*
 * The walk behind every view. Its steps call each other, so they share this file.
 *
 * 1. Split a value into the members of its union, and find the models of each (`members.ts`).
 * 2. Rebuild a container or an iterable around the view of its items.
 * 3. For an object with models, work out which fields stay and with which modifiers (`object-plan.ts`).
 * 4. Walk into each field that has a link. Walk into any other only if a search finds a model there (`search.ts`).
 * 5. Under `seal`, wrap each object that has seals further in, so that they hold at any depth (`sealing.ts`).
 */

import type { FieldAt, InheritedAt, ValueWhenPresent } from '../../core/basics/keys.js';
import type { Anything, NonObject } from '../../core/basics/primitive.js';
import type { Settled, Stage } from '../../core/generic/stage.js';
import type { IsGeneric, KeepName, UnlessGeneric } from '../../core/generic/while-generic.js';
import type { AlwaysLeaf, KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { IsIterableData, IteratorKey, MapIterable, WithoutIterators, YieldOf } from '../../core/walk/iterables.js';
import type { MapContainer } from '../../core/walk/map-container.js';
import type { InnermostFirst, IsListOfLists } from '../../core/walk/nested-lists.js';
import type { MapItem, Step } from '../../core/walk/step.js';
import type { FieldPatch } from '../field-patch.js';
import type { ModelArguments, ModelOf, NoModel } from '../models/any-model.js';
import type { WithRelatedModels } from '../models/option-rules.js';
import type { GivenInPolicies, ViewName } from '../models/policy-keys.js';
import type { MembersWithModels, MemberWithModels } from './members.js';
import type { AnyObjectPlan, ObjectPlan } from './object-plan.js';
import type { AnyPlan } from './plan.js';
import type { AsSealedObject, KeepSealedBefore, SealsAnywhere } from './sealing.js';
import type {
  FieldsOfIterableHoldModel,
  HoldsModels,
  KeysNearModels,
  MayBeModel,
  MayHoldModel,
  MayHoldSelf,
  MayRevealSecret,
  SearchForModels,
  YieldsModel,
} from './search.js';
import type { ObjectsAmong, OptionsInUnion, TagsOf } from './union-members.js';
import type { EmptyView, IsSealedKey, NullIfClearing, ViewNameOfItems } from './view-outline.js';

/**
 * A step for declaration files: one object under its model, in the view `Which`.
 *
 * @example
 * ```ts
 * type User = { name: string; password: string };
 * type Author = LinkedView<User, Model<User, { password: 'writeOnly' }>, 'get', {}>;
 * //=> { name: string }
 * ```
 */
export type LinkedView<T, in out Source, in out Which extends 'get' | 'create' | 'patch' | 'view', in out Options> = {
  [Key in keyof ObjectPlan<T, Source extends ModelOf ? Source : NoModel, Which, Options>['outline']]: ViewOfField<
    ObjectPlan<T, Source extends ModelOf ? Source : NoModel, Which, Options>,
    Key
  >;
};

/**
 * A step for declaration files: a plain object or a record with models further in, in the view `Which`.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
 * type Team = LinkedFields<{ lead: UserModel }, never, 'get', {}>;
 * //=> { lead: { name: string } }
 * ```
 */
export type LinkedFields<T, in out Link, in out Which extends 'get' | 'create' | 'patch' | 'view', in out Options> = {
  [Key in keyof T]: [Link] extends [never]
    ? ViewOfUnlinkedField<T[Key], Key, Which, Options>
    : ViewOfValue<T[Key], Link, Which, Options>;
};

/**
 * A step for declaration files: any value with models in it, in the view `Which`. It names the view of a list that
 * holds itself.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
 * type Team = LinkedValue<UserModel[], never, 'get', {}>;
 * //=> { name: string }[]
 * ```
 */
export type LinkedValue<Value, Link, Which extends 'get' | 'create' | 'patch' | 'view', Options> =
  ViewOfValue<Value, Link, Which, Options> | KeepName<Value | ModelArguments<Value>>;

/** At the `Top` an object is always spelt out. Further in, one that may be recursive goes by a name. */
export type ViewOfValue<Value, Link, Which extends ViewName, Options, Top = false> = ViewOfValueStages<
  Value,
  Link,
  Which,
  Options,
  Top
>[ViewOfValueStage<Value, Link>];

/** A value below the top. While its model waits on a type parameter, it goes by a public name. */
type ViewOfInner<Value, Link, Which extends ViewName, Options, Wait> =
  IsGeneric<ModelArguments<Value>, Wait> extends true
    ? LinkedValue<Value, Link, Which, Options>
    : ViewOfValue<Value, Link, Which, Options>;

interface ViewOfValueStages<in out Value, in out Link, in out Which extends ViewName, in out Options, in out Top> {
  known: Anything extends Value
    ? Value
    : ViewMembers<MembersWithModels<Value, Link, Which, Options>, Which, Options, Top>;
  generic: ViewOfValueConstraint<Value, Link, Which, Options, Top>;
}

/** A list is a list whatever its items' model turns out to be. */
type ViewOfValueStage<Value, Link> = Stage<
  ModelArguments<Value>,
  [Value] extends [readonly unknown[]] ? never : ModelArguments<Link>
>;

type ViewOfValueConstraint<Value, Link, Which extends ViewName, Options, Top> = Value extends unknown
  ? Settled<ViewOfValueStages<Value, Link, Which, Options, Top>, ViewOfValueStage<Value, Link>>
  : never;

type ViewMembers<
  Each extends MemberWithModels,
  Which extends ViewName,
  Options,
  Top,
  Objects extends MemberWithModels = ObjectsAmong<Each>,
  Tags = TagsOf<Objects>,
> = Each extends { treatAs: 'object' }
  ? ViewObject<
      Each['type'],
      Each['models'],
      Which,
      KeepSealedBefore<Each, unknown extends Tags ? Options : OptionsInUnion<Each, Objects, Tags, Which, Options>>,
      Top
    >
  : Each extends { treatAs: 'container' }
    ? MapContainer<Each['type'], ViewItemStep<Each['models'], ViewNameOfItems<Each['type'], Which>, Options>>
    : Each extends { treatAs: 'fields' }
      ? ViewFields<Each['type'], Each['models'], Which, KeepSealedBefore<Each, Options>>
      : Each extends { treatAs: 'iterable' }
        ? ViewIterable<Each['type'], Each['models'], Which, Options, Top>
        : Each['type'];

/**
 * Its own fields take the view as well as its items. They may hold the linked model, as the `items` of a page do. Below
 * the top, an instance with private members has only those fields entered that plainly hold a model. The others are its
 * machinery, such as the metadata of an ORM's collection.
 */
type ViewIterable<T, Link, Which extends ViewName, Options, Top, Near = WithRelatedModels<Options, Link>> =
  FieldsOfIterableHoldModel<T, Which, Near> extends true
    ? true extends Top | IsIterableData<T, never>
      ? AsSealedObject<LinkedFields<T, never, Which, Near>, Which, Options, SealsAnywhere<Options, Link>>
      : ViewOfSomeFields<T, KeysNearModels<WithoutIterators<T>, YieldOf<T>, Which, Near> & keyof T, Which, Near>
    : MapIterable<T, ViewItemStep<Link, ViewNameOfItems<T, Which>, Options>>;

type ViewOfSomeFields<T, Keys extends keyof T, Which extends ViewName, Options> = Omit<T, Keys | IteratorKey> &
  LinkedFields<Pick<T, Keys | (IteratorKey & keyof T)>, never, Which, Options>;

interface ViewItemStep<in out Link, in out Which extends ViewName, in out Options> extends Step {
  output: 'container' extends KindToWalk<this['input']>
    ? LinkedValue<this['input'], Link, Which, Options>
    : ViewOfInner<this['input'], Link, Which, Options, keyof this>;
}

type ViewFields<T, Link, Which extends ViewName, Options> = [Link] extends [never]
  ? ('~unsearched' extends keyof Options ? true : SearchForModels<T, Which, Options>) extends true
    ? AsSealedObject<LinkedFields<T, Link, Which, Options>, Which, Options, SealsAnywhere<Options, Link>>
    : T
  : [T[keyof T]] extends [AlwaysLeaf]
    ? T
    : AsSealedObject<LinkedFields<T, Link, Which, Options>, Which, Options, SealsAnywhere<Options, Link>>;

type ViewObject<
  T,
  Models,
  Which extends ViewName,
  Options,
  Top,
  It extends AnyObjectPlan = ObjectPlan<T, Models, Which, Options>,
> = [keyof It['outline']] extends [never]
  ? EmptyView<T>
  : Top extends true
    ? true extends It['sealsInside']
      ? SealedViewAtTop<It['outline'], It>
      : InlineView<T, It['outline'], It['keysToLookAt'], It>
    : It['isFlat'] extends true
      ? InlineView<T, It['outline'], It['keysToLookAt'], It>
      : AsSealedObject<LinkedView<T, Models, Which, Options>, Which, Options, It['sealsInside']>;

/** The seals in a list of lists hold too. */
type SealedViewAtTop<Keys, It extends AnyObjectPlan> = [
  {
    [Key in keyof Keys]: IsListOfLists<FieldAt<It['type'], Key>, It['which']> extends true
      ? InnermostFirst<ViewOfField<It, Key>>
      : ViewOfField<It, Key>;
  },
][0];

/** Most fields are copied as they are, and only the `KeysToLookAt` pay for a look at the plan. */
type InlineView<T, Keys, KeysToLookAt, It extends AnyObjectPlan> = [
  {
    [Key in keyof Keys]: Key extends KeysToLookAt
      ? ViewOfField<It, Key>
      : HoldsModels<T> extends true
        ? ViewOfField<It, Key>
        : FieldAt<T, Key>;
  },
][0];

/** A primitive that no policy or option touches stays as it is. With `models`, that saves a quarter of a view. */
type ViewOfField<It extends AnyObjectPlan, Key> = Key extends It['keysUnderRules']
  ? FieldUnderRules<It, Key>
  : FieldAt<It['type'], Key> extends NonObject
    ? FieldAt<It['type'], Key>
    : FieldUnderRules<It, Key>;

type FieldUnderRules<It extends AnyObjectPlan, Key, ViewPlan extends AnyPlan = It['plan']> = [true] extends [
  ViewPlan['seal'],
]
  ? true extends IsSealedKey<Key, ViewPlan> | (Key extends It['absent'] ? true : never)
    ? InheritedAt<Key>
    : KeptField<It, It['type'], Key, ViewPlan>
  : KeptField<It, It['type'], Key, ViewPlan>;

type KeptField<It extends AnyObjectPlan, T, Key, ViewPlan extends AnyPlan> = Key extends ViewPlan['required']
  ? ViewOfFieldValue<ValueWhenPresent<T, Key>, It, Key, ViewPlan>
  : It['which'] extends 'patch'
    ? [true] extends [ViewPlan['explicit']]
      ? FieldPatch<ViewOfFieldValue<ValueWhenPresent<T, Key>, It, Key, ViewPlan> | NullIfClearing<T, Key, ViewPlan>>
      : ViewOfFieldValue<FieldAt<T, Key>, It, Key, ViewPlan> | NullIfClearing<T, Key, ViewPlan>
    : ViewOfFieldValue<FieldAt<T, Key>, It, Key, ViewPlan>;

/** What a field holds, in the view. */
type ViewOfFieldValue<Value, It extends AnyObjectPlan, Key, ViewPlan extends AnyPlan> = Key extends ViewPlan['linked']
  ? ViewOfValue<
      Value,
      GivenInPolicies<ViewPlan['policies'], Key, 'model'>,
      It['which'],
      It['isOtherShape'] extends true ? It['optionsForExtraFields'] : ViewPlan['inherited']
    >
  : Key extends It['extra'] | 'toJSON' | IteratorKey
    ? ViewOfUnlinkedField<Value, Key, It['which'], It['optionsForExtraFields']>
    : true extends It['searches'] | MayBeModel<Value, Key>
      ? ViewOfUnlinkedField<Value, Key, It['which'], ViewPlan['inherited']>
      : Value;

/** What an object yields takes the view too. */
type ViewOfIterator<Method, Key, Which extends ViewName, Options, Loop = Record<Key & IteratorKey, Method>> =
  UnlessGeneric<YieldsModel<Loop, never, Which, Options>, Key> extends true
    ? Key extends typeof Symbol.iterator
      ? () => Iterator<ViewOfYield<Loop, Which, Options>>
      : () => AsyncIterator<ViewOfYield<Loop, Which, Options>>
    : Method;

type ViewOfYield<T, Which extends ViewName, Options> = MapItem<
  ViewItemStep<never, ViewNameOfItems<T, Which>, Options>,
  YieldOf<T>
>;

/** The view of a field with no link. Without a stage, comparing two views would make the compiler walk the search. */
export type ViewOfUnlinkedField<Value, Key, Which extends ViewName, Options> = UnlinkedFieldStages<
  Value,
  Key,
  Which,
  Options
>[Stage<Key, Which>];

interface UnlinkedFieldStages<in out Value, in out Key, in out Which extends ViewName, in out Options> {
  known: Key extends 'toJSON'
    ? ViewOfToJson<Value, Which, Options>
    : Key extends IteratorKey
      ? ViewOfIterator<Value, Key, Which, Options>
      : ViewIfModelsFound<Value, Key, Which, Options>;
  generic: Value;
}

/** What `toJSON` returns takes the view too, or it would put a dropped field back. */
type ViewOfToJson<Method, Which extends ViewName, Options> = Method extends (...parameters: infer Given) => infer Result
  ? MayRevealSecret<Result, Which, Options> extends true
    ? (...parameters: Given) => ViewOfValue<Result, never, Which, Options>
    : Method
  : ViewIfModelsFound<Method, 'toJSON', Which, Options>;

type ViewIfModelsFound<Value, Key, Which extends ViewName, Options> =
  MayHoldSelf<Value, Key, Which, Options> extends true
    ? ViewOfValue<Value, never, Which, Options & { '~unsearched': true }>
    : MayHoldModel<Value, Key, Which, Options> extends true
      ? ViewOfInner<Value, never, Which, Options, Key>
      : Value;
