/*
 * The one walk behind every view: it finds the objects that take a model, and gives each its fields.
 */

import type { Atom } from '../deep/atom.js';
import type { SealedObject } from '../deep/inside-out.js';
import type { MapIterable } from '../deep/iterables.js';
import type { KindOf } from '../deep/kind-of.js';
import type { InnermostFirst, IsGrid } from '../deep/nested-lists.js';
import type { InheritedAt } from '../internal/key-table.js';
import type { FieldAt, FieldKeys, Present } from '../internal/keys.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Option } from '../internal/option.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { Settled, Stage } from '../internal/stage.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { ModelOf, NoModel, PartsOf, TypeOf } from './any-model.js';
import type { NamesOf } from './candidates.js';
import type { FieldPatch } from './field-patch.js';
import type { OwnAmong } from './match.js';
import type { WithNear } from './option-rules.js';
import type { Flag } from './option-values.js';
import type { Beside, ObjectsAmong, Place, Placed, SealedBefore, TagsOf } from './placing.js';
import type { AnyPlan, Plan } from './plan.js';
import type { Given, PolicedKeys, ViewKind } from './policy-keys.js';
import type { Retyped } from './retyping.js';
import type { HoldsModels, MayBeModel, MayHoldModel, MayHoldSelf, MayRevealSecret, Search } from './search.js';
import type { Emptied, IsSealedKey, NullableKeys, ViewOutline } from './view-outline.js';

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
  [Key in keyof Subject<T, Source extends ModelOf ? Source : NoModel, Kind, Options>['outline']]: Field<
    Subject<T, Source extends ModelOf ? Source : NoModel, Kind, Options>,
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
  [Key in keyof T]: [Link] extends [never] ? Searched<T[Key], Key, Kind, Options> : Walk<T[Key], Link, Kind, Options>;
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
  Walk<Value, Link, Kind, Options> | KeepName<Value>;

/** At the `Top` an object is always spelt out. Further in, one that may be recursive goes by a name. */
export type Walk<Value, Link, Kind extends ViewKind, Options, Top = false> = Walked<
  Value,
  Link,
  Kind,
  Options,
  Top
>[WalkStage<Value, Link>];

interface Walked<in out Value, in out Link, in out Kind extends ViewKind, in out Options, in out Top> {
  known: Anything extends Value ? Value : ViewMembers<Place<Value, Link, Kind, Options>, Kind, Options, Top>;
  generic: ByConstraint<Value, Link, Kind, Options, Top>;
}

/** A list is a list whatever its items' model turns out to be. */
type WalkStage<Value, Link> = Stage<PartsOf<Value>, [Value] extends [readonly unknown[]] ? never : PartsOf<Link>>;

type ByConstraint<Value, Link, Kind extends ViewKind, Options, Top> = Value extends unknown
  ? Settled<Walked<Value, Link, Kind, Options, Top>, WalkStage<Value, Link>>
  : never;

type ViewMembers<
  Each extends Placed,
  Kind extends ViewKind,
  Options,
  Top,
  Objects extends Placed = ObjectsAmong<Each>,
  Tags = TagsOf<Objects>,
> = Each extends { form: 'object' }
  ? ViewObject<
      Each['type'],
      Each['models'],
      Kind,
      Marking<Each, unknown extends Tags ? Options : Beside<Each, Objects, Tags, Kind, Options>>,
      Top
    >
  : Each extends { form: 'container' }
    ? MapContainer<Each['type'], ItemStep<Each['models'], ItemKind<Each['type'], Kind>, Options>>
    : Each extends { form: 'fields' }
      ? ViewFields<Each['type'], Each['models'], Kind, Marking<Each, Options>>
      : Each extends { form: 'iterable' }
        ? MapIterable<Each['type'], ItemStep<Each['models'], ItemKind<Each['type'], Kind>, Options>>
        : Each['type'];

type Marking<Each, Options> = '~sealedBefore' extends keyof Each ? Options & SealedBefore : Options;

/** A patch replaces an array or a set whole, so its items are complete new values. */
type ItemKind<Container, Kind> = Kind extends 'patch'
  ? Container extends ReadonlyMap<unknown, unknown> | Promise<unknown>
    ? Kind
    : 'create'
  : Kind;

interface ItemStep<in out Link, in out Kind extends ViewKind, in out Options> extends Step {
  output: 'container' extends KindOf<this['input']>
    ? LinkedValue<this['input'], Link, Kind, Options>
    : Walk<this['input'], Link, Kind, Options>;
}

type ViewFields<T, Link, Kind extends ViewKind, Options> = [Link] extends [never]
  ? ('~unsearched' extends keyof Options ? true : Search<T, Kind, Options>) extends true
    ? Sealing<LinkedFields<T, Link, Kind, Options>, Kind, Options, SealIn<Options, Link>>
    : T
  : [T[keyof T]] extends [Atom]
    ? T
    : Sealing<LinkedFields<T, Link, Kind, Options>, Kind, Options, SealIn<Options, Link>>;

/** Whether the view seals, by its own options or by the settings of a model that it may meet. */
export type SealIn<Options, Models> =
  true extends Option<Options, 'seal'> ? true : Flag<Models | Option<Options, 'models'>, {}, 'seal'>;

/**
 * Makes the seals below an object hold at any depth. The view of a sealed view is left as it is: in a type that holds a
 * view of itself, the levels would never end.
 */
type Sealing<View, Kind, Options, Seal> = true extends Seal
  ? '~sealedBefore' extends keyof Options
    ? View
    : SealedObject<[Kind, Options], View>
  : View;

type ViewObject<
  T,
  Models,
  Kind extends ViewKind,
  Options,
  Top,
  It extends AnySubject = Subject<T, Models, Kind, Options>,
> = [keyof It['outline']] extends [never]
  ? Emptied<T>
  : Top extends true
    ? true extends It['sealsInside']
      ? SealedTop<It['outline'], It>
      : SpeltOut<T, It['outline'], It['special'], It>
    : It['isFlat'] extends true
      ? SpeltOut<T, It['outline'], It['special'], It>
      : Sealing<LinkedView<T, Models, Kind, Options>, Kind, Options, It['sealsInside']>;

/** The seals in a list of lists hold too. */
type SealedTop<Keys, It extends AnySubject> = [
  {
    [Key in keyof Keys]: IsGrid<FieldAt<It['type'], Key>, It['kind']> extends true
      ? InnermostFirst<Field<It, Key>>
      : Field<It, Key>;
  },
][0];

/** Most fields are copied as they are, and only the `Special` ones pay for a look at the plan. */
type SpeltOut<T, Keys, Special, It extends AnySubject> = [
  {
    [Key in keyof Keys]: Key extends Special
      ? Field<It, Key>
      : HoldsModels<T> extends true
        ? Field<It, Key>
        : FieldAt<T, Key>;
  },
][0];

/** One object under its models. Like a plan, it works out each answer once, when it is first read. */
interface Subject<
  in out T,
  in out Models,
  in out Kind extends ViewKind,
  in out Options,
  in out Fields extends AnyPlan = Plan<Models, Kind, Options>,
> {
  /** `T`, with the types that the policies give to its fields in this view. */
  type: Fields['retyped'] extends never
    ? T
    : Retyped<T, Fields['retyped'], Fields['policies'], Fields['direction'], TypeOf<Models>>;
  kind: Kind;
  plan: Fields;
  outline: ViewOutline<T, Kind, Fields, this['optional'], [true] extends [Fields['seal']] ? this['absent'] : never>;
  optional: [true] extends [Fields['nullOptional']]
    ? Fields['optional'] | NullableKeys<this['type']>
    : Fields['optional'];
  /** Whether `T` is another shape than its models' own, such as a query's result. */
  isForeign: NoModel extends Models ? false : [OwnAmong<T, Models>] extends [never] ? true : false;
  /** The keys to seal that `T` does not declare. A foreign shape may be given a whole row. */
  absent:
    | Option<Options, '~sealed'>
    | (this['isForeign'] extends true ? Exclude<Extract<NamesOf<TypeOf<Models>>, Fields['dropped']>, keyof T> : never);
  /** The fields that the models do not declare as `T` does. They may hold one of these models, or of their links. */
  extra: this['isForeign'] extends true ? ExtraKeys<T, TypeOf<Models>, keyof T | NamesOf<T>> : never;
  withNear: WithNear<Fields['inherited'], Models | Given<Fields['policies'], Fields['linked'], 'model'>>;
  /** Whether every field is searched for models. */
  searches: NoModel extends Models ? true : 'models' extends keyof Fields['inherited'] ? true : false;
  special: true extends
    | Fields['seal']
    | Fields['explicit']
    | Fields['nullClears']
    | this['searches']
    | this['isForeign']
    ? PropertyKey
    : Fields['detailed'] | Fields['required'] | 'toJSON';
  /** The fields that may change whatever they hold. Without `models` it is all, so that generic code can read each. */
  ruled: Kind extends 'patch'
    ? PropertyKey
    : [PropertyKey, 'models'] extends [Fields['listed'], keyof Fields['inherited']]
      ? PolicedKeys<Fields['policies']> | Fields['dropped'] | this['absent']
      : PropertyKey;
  sealsInside: SealIn<Fields['inherited'], Given<Fields['policies'], Fields['linked'], 'model'>>;
  /** Whether the walk ends here. */
  isFlat: [(Fields['linked'] & keyof T) | (FieldKeys<T> & 'toJSON')] extends [never]
    ? true extends this['searches'] | this['isForeign']
      ? KindOf<this['type'][keyof this['type']]> extends 'leaf'
        ? true
        : false
      : true
    : false;
}

interface AnySubject extends Record<keyof Subject<unknown, unknown, ViewKind, unknown>, unknown> {
  kind: ViewKind;
  plan: AnyPlan;
}

type ExtraKeys<T, Own, Key> = Key extends unknown
  ? true extends Declares<Own, Key, FieldAt<T, Key>>
    ? never
    : Key
  : never;

type Declares<Own, Key, Value> = Own extends unknown
  ? Key extends keyof Own
    ? [Value] extends [Own[Key]]
      ? true
      : false
    : false
  : never;

/** A primitive that no policy or option touches stays as it is. With `models`, that saves a quarter of a view. */
type Field<It extends AnySubject, Key> = Key extends It['ruled']
  ? RuledField<It, Key>
  : FieldAt<It['type'], Key> extends Primitive
    ? FieldAt<It['type'], Key>
    : RuledField<It, Key>;

type RuledField<It extends AnySubject, Key, Fields extends AnyPlan = It['plan']> = [true] extends [Fields['seal']]
  ? true extends IsSealedKey<Key, Fields> | (Key extends It['absent'] ? true : never)
    ? InheritedAt<Key>
    : KeptField<It, It['type'], Key, Fields>
  : KeptField<It, It['type'], Key, Fields>;

type KeptField<It extends AnySubject, T, Key, Fields extends AnyPlan> = Key extends Fields['required']
  ? Held<Present<T, Key>, It, Key, Fields>
  : It['kind'] extends 'patch'
    ? [true] extends [Fields['explicit']]
      ? FieldPatch<Held<Present<T, Key>, It, Key, Fields> | Clearing<T, Key, Fields>>
      : Held<FieldAt<T, Key>, It, Key, Fields> | Clearing<T, Key, Fields>
    : Held<FieldAt<T, Key>, It, Key, Fields>;

/** `null`, if it may clear the field. */
type Clearing<T, Key, Fields extends AnyPlan> = Key extends Fields['optional']
  ? null
  : [true, false] extends [Fields['nullClears'], Key extends RequiredKeys<T> ? true : false]
    ? null
    : never;

/** What a field holds, in the view. */
type Held<Value, It extends AnySubject, Key, Fields extends AnyPlan> = Key extends Fields['linked']
  ? Walk<
      Value,
      Given<Fields['policies'], Key, 'model'>,
      It['kind'],
      It['isForeign'] extends true ? It['withNear'] : Fields['inherited']
    >
  : Key extends It['extra'] | 'toJSON'
    ? Searched<Value, Key, It['kind'], It['withNear']>
    : true extends It['searches'] | MayBeModel<Value, Key>
      ? Searched<Value, Key, It['kind'], Fields['inherited']>
      : Value;

/** The view of a field with no link. It is folded, or comparing two views would make the compiler walk the search. */
export type Searched<Value, Key, Kind extends ViewKind, Options> = Searches<Value, Key, Kind, Options>[Stage<
  Key,
  Kind
>];

interface Searches<in out Value, in out Key, in out Kind extends ViewKind, in out Options> {
  known: Key extends 'toJSON' ? JsonMethod<Value, Kind, Options> : SearchedValue<Value, Key, Kind, Options>;
  generic: Value;
}

/** What `toJSON` returns takes the view too, or it would put a dropped field back. */
type JsonMethod<Method, Kind extends ViewKind, Options> = Method extends (...parameters: infer Given) => infer Result
  ? MayRevealSecret<Result, Kind, Options> extends true
    ? (...parameters: Given) => Walk<Result, never, Kind, Options>
    : Method
  : SearchedValue<Method, 'toJSON', Kind, Options>;

type SearchedValue<Value, Key, Kind extends ViewKind, Options> =
  MayHoldSelf<Value, Key, Kind, Options> extends true
    ? Walk<Value, never, Kind, Options & { '~unsearched': true }>
    : MayHoldModel<Value, Key, Kind, Options> extends true
      ? Walk<Value, never, Kind, Options>
      : Value;
