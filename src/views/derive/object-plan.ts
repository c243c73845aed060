import type { FieldAt, FieldKeys, FieldNames, KeySpellings, KeysAmong, KeysOfEach } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { IteratorKey } from '../../core/walk/iterables.js';
import type { NamesOf, NoModel, TypeOfModel } from '../models/any-model.js';
import type { ModelsOfExactType } from '../models/match.js';
import type { WithRelatedModels } from '../models/option-rules.js';
import type { GivenInPolicies, ViewName } from '../models/policy-keys.js';
import type { Retyped } from '../models/retyping.js';
import type { AnyPlan, Plan } from './plan.js';
import type { SealsAnywhere } from './sealing.js';
import type { NullableKeys, ViewOutline } from './view-outline.js';

/** The `Plan` of some models, applied to one object. Each member is worked out once, when it is first read. */
export interface ObjectPlan<
  in out T,
  in out Models,
  in out Which extends ViewName,
  in out Options,
  in out ViewPlan extends AnyPlan = Plan<Models, Which, Options>,
> {
  /** `T`, with the types that the policies give to its fields in this view. */
  type: ViewPlan['retyped'] extends never
    ? T
    : Retyped<T, ViewPlan['retyped'], ViewPlan['policies'], ViewPlan['direction'], TypeOfModel<Models>>;
  which: Which;
  plan: ViewPlan;
  outline: ViewOutline<
    T,
    Which,
    ViewPlan,
    this['optional'],
    [true] extends [ViewPlan['seal']] ? this['absent'] : never
  >;
  optional: [true] extends [ViewPlan['nullOptional']]
    ? ViewPlan['optional'] | NullableKeys<this['type']>
    : ViewPlan['optional'];
  /** Whether `T` is another shape than its models' own, such as a query's result. */
  isOtherShape: NoModel extends Models ? false : [ModelsOfExactType<T, Models>] extends [never] ? true : false;
  /** The keys to seal that `T` does not declare. A whole row may be passed for another shape. */
  absent:
    | Option<Options, '~sealed'>
    | (this['isOtherShape'] extends true
        ? Exclude<Extract<NamesOf<TypeOfModel<Models>>, ViewPlan['dropped']>, KeySpellings<T>>
        : never);
  /** The fields that the models do not declare as `T` does. They may hold one of these models, or of their links. */
  extra: this['isOtherShape'] extends true ? ExtraKeys<T, TypeOfModel<Models>, keyof T | FieldNames<T>> : never;
  optionsForExtraFields: WithRelatedModels<
    ViewPlan['inherited'],
    Models | GivenInPolicies<ViewPlan['policies'], ViewPlan['linked'], 'model'>
  >;
  /** Whether every field is searched for models. */
  searches: NoModel extends Models ? true : 'models' extends keyof ViewPlan['inherited'] ? true : false;
  /** The fields that an `InlineView` cannot just copy. */
  keysToLookAt: true extends
    | ViewPlan['seal']
    | ViewPlan['explicit']
    | ViewPlan['nullClears']
    | this['searches']
    | this['isOtherShape']
    ? PropertyKey
    : ViewPlan['detailed'] | ViewPlan['required'] | 'toJSON' | IteratorKey;
  /** The fields that may change whatever they hold. Without `models` it is all, so that generic code can read each. */
  keysUnderRules: Which extends 'patch'
    ? PropertyKey
    : [PropertyKey, 'models'] extends [ViewPlan['listed'], keyof ViewPlan['inherited']]
      ? KeysOfEach<ViewPlan['policies']> | ViewPlan['dropped'] | this['absent']
      : PropertyKey;
  sealsInside: SealsAnywhere<ViewPlan['inherited'], GivenInPolicies<ViewPlan['policies'], ViewPlan['linked'], 'model'>>;
  /** Whether the walk ends here. */
  isFlat: [KeysAmong<keyof T, ViewPlan['linked']> | (FieldKeys<T> & ('toJSON' | IteratorKey))] extends [never]
    ? true extends this['searches'] | this['isOtherShape']
      ? [KindToWalk<this['type'][keyof this['type']]>] extends ['leaf']
        ? true
        : false
      : true
    : false;
}

export interface AnyObjectPlan extends Record<keyof ObjectPlan<unknown, unknown, ViewName, unknown>, unknown> {
  which: ViewName;
  plan: AnyPlan;
}

type ExtraKeys<T, Own, Key> = Key extends unknown
  ? true extends DeclaresField<Own, Key, FieldAt<T, Key>>
    ? never
    : Key
  : never;

type DeclaresField<Own, Key, Value> = Own extends unknown
  ? Key extends KeySpellings<Own>
    ? [Value] extends [FieldAt<Own, Key>]
      ? true
      : false
    : false
  : never;
