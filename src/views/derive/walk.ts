/*
 * The walk behind every view. Its steps call each other, so they share this file.
 *
 * 1. Split a value into the members of its union, and find the models of each (`members.ts`).
 * 2. Rebuild a container or an iterable around the view of its items.
 * 3. For an object with models, work out which fields stay and with which modifiers (`object-plan.ts`).
 * 4. Walk into each field that has a link. Walk into any other only if a search finds a model there (`search.ts`).
 * 5. Under `seal`, wrap each object that has seals further in, so that they hold at any depth (`sealing.ts`).
 */

import type { InheritedAt } from '../../core/basics/key-table.js';
import type { FieldAt, ValueWhenPresent } from '../../core/basics/keys.js';
import type { Anything, Primitive } from '../../core/basics/primitive.js';
import type { Settled, Stage } from '../../core/generic/stage.js';
import type { IsGeneric, KeepName, UnlessGeneric } from '../../core/generic/while-generic.js';
import type { AlwaysLeaf } from '../../core/kinds/always-leaf.js';
import type { KindOf } from '../../core/kinds/kind-of.js';
import type { IsIterableData, IteratorKey, MapIterable, WithoutIterators, YieldOf } from '../../core/walk/iterables.js';
import type { MapContainer } from '../../core/walk/map-container.js';
import type { InnermostFirst, IsListOfLists } from '../../core/walk/nested-lists.js';
import type { MapItem, Step } from '../../core/walk/step.js';
import type { FieldPatch } from '../field-patch.js';
import type { ModelArguments, ModelOf, NoModel } from '../models/any-model.js';
import type { WithRelatedModels } from '../models/option-rules.js';
import type { GivenInPolicies, ViewKind } from '../models/policy-keys.js';
import type { MembersWithModels, MemberWithModels } from './members.js';
import type { AnyObjectPlan, ObjectPlan } from './object-plan.js';
import type { NullIfClearing, ViewKindOfItems } from './patch-rules.js';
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
import type { EmptyView, IsSealedKey } from './view-outline.js';

/**
 * One object under its model, in the view `Kind`. It is exported so that declaration files can name a recursive view.
 *
 * @example
 * ```ts
 * type User = { name: string; password: string };
 * type Author = LinkedView<User, Model<User, { password: 'writeOnly' }>, 'get', {}>;
 * //=> { name: string }
 * ```
 */
export type LinkedView<T, in out Source, in out Kind extends 'get' | 'create' | 'patch' | 'view', in out Options> = {
  [Key in keyof ObjectPlan<T, Source extends ModelOf ? Source : NoModel, Kind, Options>['outline']]: ViewOfField<
    ObjectPlan<T, Source extends ModelOf ? Source : NoModel, Kind, Options>,
    Key
  >;
};

/**
 * A plain object or a record with models further in, in the view `Kind`. It is exported so that declaration files can
 * name a recursive view.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
 * type Team = LinkedFields<{ lead: UserModel }, never, 'get', {}>;
 * //=> { lead: { name: string } }
 * ```
 */
export type LinkedFields<T, in out Link, in out Kind extends 'get' | 'create' | 'patch' | 'view', in out Options> = {
  [Key in keyof T]: [Link] extends [never]
    ? ViewOfUnlinkedField<T[Key], Key, Kind, Options>
    : ViewOfValue<T[Key], Link, Kind, Options>;
};

/**
 * Any value with models in it, in the view `Kind`. It is exported so that declaration files can name the view of a
 * list that holds itself.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
 * type Team = LinkedValue<UserModel[], never, 'get', {}>;
 * //=> { name: string }[]
 * ```
 */
export type LinkedValue<Value, Link, Kind extends 'get' | 'create' | 'patch' | 'view', Options> =
  ViewOfValue<Value, Link, Kind, Options> | KeepName<Value | ModelArguments<Value>>;

/** At the `Top` an object is always spelt out. Further in, one that may be recursive goes by a name. */
export type ViewOfValue<Value, Link, Kind extends ViewKind, Options, Top = false> = ViewOfValueStages<
  Value,
  Link,
  Kind,
  Options,
  Top
>[ViewOfValueStage<Value, Link>];

/** A value below the top. While its model waits on a type parameter, it goes by a public name. */
type ViewOfInner<Value, Link, Kind extends ViewKind, Options, Wait> =
  IsGeneric<ModelArguments<Value>, Wait> extends true
    ? LinkedValue<Value, Link, Kind, Options>
    : ViewOfValue<Value, Link, Kind, Options>;

interface ViewOfValueStages<in out Value, in out Link, in out Kind extends ViewKind, in out Options, in out Top> {
  known: Anything extends Value
    ? Value
    : ViewMembers<MembersWithModels<Value, Link, Kind, Options>, Kind, Options, Top>;
  generic: ViewOfValueConstraint<Value, Link, Kind, Options, Top>;
}

/** A list is a list whatever its items' model turns out to be. */
type ViewOfValueStage<Value, Link> = Stage<
  ModelArguments<Value>,
  [Value] extends [readonly unknown[]] ? never : ModelArguments<Link>
>;

type ViewOfValueConstraint<Value, Link, Kind extends ViewKind, Options, Top> = Value extends unknown
  ? Settled<ViewOfValueStages<Value, Link, Kind, Options, Top>, ViewOfValueStage<Value, Link>>
  : never;

type ViewMembers<
  Each extends MemberWithModels,
  Kind extends ViewKind,
  Options,
  Top,
  Objects extends MemberWithModels = ObjectsAmong<Each>,
  Tags = TagsOf<Objects>,
> = Each extends { form: 'object' }
  ? ViewObject<
      Each['type'],
      Each['models'],
      Kind,
      KeepSealedBefore<Each, unknown extends Tags ? Options : OptionsInUnion<Each, Objects, Tags, Kind, Options>>,
      Top
    >
  : Each extends { form: 'container' }
    ? MapContainer<Each['type'], ViewItemStep<Each['models'], ViewKindOfItems<Each['type'], Kind>, Options>>
    : Each extends { form: 'fields' }
      ? ViewFields<Each['type'], Each['models'], Kind, KeepSealedBefore<Each, Options>>
      : Each extends { form: 'iterable' }
        ? ViewIterable<Each['type'], Each['models'], Kind, Options, Top>
        : Each['type'];

/**
 * Its own fields take the view as well as its items. They may hold the linked model, as the `items` of a page do. Below
 * the top, an instance with private members has only those fields entered that plainly hold a model. The others are its
 * machinery, such as the metadata of an ORM's collection.
 */
type ViewIterable<T, Link, Kind extends ViewKind, Options, Top, Near = WithRelatedModels<Options, Link>> =
  FieldsOfIterableHoldModel<T, Kind, Near> extends true
    ? true extends Top | IsIterableData<T, never>
      ? AsSealedObject<LinkedFields<T, never, Kind, Near>, Kind, Options, SealsAnywhere<Options, Link>>
      : ViewOfSomeFields<T, KeysNearModels<WithoutIterators<T>, YieldOf<T>, Kind, Near> & keyof T, Kind, Near>
    : MapIterable<T, ViewItemStep<Link, ViewKindOfItems<T, Kind>, Options>>;

type ViewOfSomeFields<T, Keys extends keyof T, Kind extends ViewKind, Options> = Omit<T, Keys | IteratorKey> &
  LinkedFields<Pick<T, Keys | (IteratorKey & keyof T)>, never, Kind, Options>;

interface ViewItemStep<in out Link, in out Kind extends ViewKind, in out Options> extends Step {
  output: 'container' extends KindOf<this['input']>
    ? LinkedValue<this['input'], Link, Kind, Options>
    : ViewOfInner<this['input'], Link, Kind, Options, keyof this>;
}

type ViewFields<T, Link, Kind extends ViewKind, Options> = [Link] extends [never]
  ? ('~unsearched' extends keyof Options ? true : SearchForModels<T, Kind, Options>) extends true
    ? AsSealedObject<LinkedFields<T, Link, Kind, Options>, Kind, Options, SealsAnywhere<Options, Link>>
    : T
  : [T[keyof T]] extends [AlwaysLeaf]
    ? T
    : AsSealedObject<LinkedFields<T, Link, Kind, Options>, Kind, Options, SealsAnywhere<Options, Link>>;

type ViewObject<
  T,
  Models,
  Kind extends ViewKind,
  Options,
  Top,
  It extends AnyObjectPlan = ObjectPlan<T, Models, Kind, Options>,
> = [keyof It['outline']] extends [never]
  ? EmptyView<T>
  : Top extends true
    ? true extends It['sealsInside']
      ? SealedViewAtTop<It['outline'], It>
      : InlineView<T, It['outline'], It['keysToLookAt'], It>
    : It['isFlat'] extends true
      ? InlineView<T, It['outline'], It['keysToLookAt'], It>
      : AsSealedObject<LinkedView<T, Models, Kind, Options>, Kind, Options, It['sealsInside']>;

/** The seals in a list of lists hold too. */
type SealedViewAtTop<Keys, It extends AnyObjectPlan> = [
  {
    [Key in keyof Keys]: IsListOfLists<FieldAt<It['type'], Key>, It['kind']> extends true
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
  : FieldAt<It['type'], Key> extends Primitive
    ? FieldAt<It['type'], Key>
    : FieldUnderRules<It, Key>;

type FieldUnderRules<It extends AnyObjectPlan, Key, Fields extends AnyPlan = It['plan']> = [true] extends [
  Fields['seal'],
]
  ? true extends IsSealedKey<Key, Fields> | (Key extends It['absent'] ? true : never)
    ? InheritedAt<Key>
    : KeptField<It, It['type'], Key, Fields>
  : KeptField<It, It['type'], Key, Fields>;

type KeptField<It extends AnyObjectPlan, T, Key, Fields extends AnyPlan> = Key extends Fields['required']
  ? ViewOfFieldValue<ValueWhenPresent<T, Key>, It, Key, Fields>
  : It['kind'] extends 'patch'
    ? [true] extends [Fields['explicit']]
      ? FieldPatch<ViewOfFieldValue<ValueWhenPresent<T, Key>, It, Key, Fields> | NullIfClearing<T, Key, Fields>>
      : ViewOfFieldValue<FieldAt<T, Key>, It, Key, Fields> | NullIfClearing<T, Key, Fields>
    : ViewOfFieldValue<FieldAt<T, Key>, It, Key, Fields>;

/** What a field holds, in the view. */
type ViewOfFieldValue<Value, It extends AnyObjectPlan, Key, Fields extends AnyPlan> = Key extends Fields['linked']
  ? ViewOfValue<
      Value,
      GivenInPolicies<Fields['policies'], Key, 'model'>,
      It['kind'],
      It['isOtherShape'] extends true ? It['optionsForExtraFields'] : Fields['inherited']
    >
  : Key extends It['extra'] | 'toJSON' | IteratorKey
    ? ViewOfUnlinkedField<Value, Key, It['kind'], It['optionsForExtraFields']>
    : true extends It['searches'] | MayBeModel<Value, Key>
      ? ViewOfUnlinkedField<Value, Key, It['kind'], Fields['inherited']>
      : Value;

/** What an object yields takes the view too. */
type ViewOfIterator<Method, Key, Kind extends ViewKind, Options, Loop = Record<Key & IteratorKey, Method>> =
  UnlessGeneric<YieldsModel<Loop, never, Kind, Options>, Key> extends true
    ? Key extends typeof Symbol.iterator
      ? () => Iterator<ViewOfYield<Loop, Kind, Options>>
      : () => AsyncIterator<ViewOfYield<Loop, Kind, Options>>
    : Method;

type ViewOfYield<T, Kind extends ViewKind, Options> = MapItem<
  ViewItemStep<never, ViewKindOfItems<T, Kind>, Options>,
  YieldOf<T>
>;

/** The view of a field with no link. Without a stage, comparing two views would make the compiler walk the search. */
export type ViewOfUnlinkedField<Value, Key, Kind extends ViewKind, Options> = UnlinkedFieldStages<
  Value,
  Key,
  Kind,
  Options
>[Stage<Key, Kind>];

interface UnlinkedFieldStages<in out Value, in out Key, in out Kind extends ViewKind, in out Options> {
  known: Key extends 'toJSON'
    ? ViewOfToJson<Value, Kind, Options>
    : Key extends IteratorKey
      ? ViewOfIterator<Value, Key, Kind, Options>
      : ViewIfModelsFound<Value, Key, Kind, Options>;
  generic: Value;
}

/** What `toJSON` returns takes the view too, or it would put a dropped field back. */
type ViewOfToJson<Method, Kind extends ViewKind, Options> = Method extends (...parameters: infer Given) => infer Result
  ? MayRevealSecret<Result, Kind, Options> extends true
    ? (...parameters: Given) => ViewOfValue<Result, never, Kind, Options>
    : Method
  : ViewIfModelsFound<Method, 'toJSON', Kind, Options>;

type ViewIfModelsFound<Value, Key, Kind extends ViewKind, Options> =
  MayHoldSelf<Value, Key, Kind, Options> extends true
    ? ViewOfValue<Value, never, Kind, Options & { '~unsearched': true }>
    : MayHoldModel<Value, Key, Kind, Options> extends true
      ? ViewOfInner<Value, never, Kind, Options, Key>
      : Value;
