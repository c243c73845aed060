/*
 * What the listed models say of each field name. The tables are built once for a set of models and looked up by name,
 * so the cost of checking an object does not grow with the number of models.
 */

import type { Spellings } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { NamesOf, TypeOfModel } from '../views/models/any-model.js';
import type { WithLinkedModels } from '../views/models/audiences.js';
import type { PoliciesOf } from '../views/models/inheritance.js';
import type { AudienceOf, BaseOptions } from '../views/models/option-values.js';
import type { KeysForbiddenIn, KeysWith, Mode } from '../views/models/policy-keys.js';
import type { Direction, TypeGiven } from '../views/models/retyping.js';
import type { SearchScope } from './contents.js';

/** Built from the values of the options, so that checks which differ only in `allow` share their work. */
export type RulesFor<Models, Options> = LeakRules<
  Models,
  ViewIn<Options>,
  AudienceIn<Options>,
  Option<Options, 'leaves'>,
  [Options] extends [{ unseen: 'allow' }] ? false : true
>;

export type AudienceIn<Options> = 'as' extends keyof Options ? Options['as'] : never;

export type ViewIn<Options> = 'view' extends keyof Options
  ? (Options['view'] & Mode) | (undefined extends Options['view'] ? 'get' : never)
  : 'get';

interface LeakRules<in out Models, in out View extends Mode, in out Audience, in out Leaf, in out ReportsUnseen> {
  /** The listed models, and those that they link to. */
  models: WithLinkedModels<Models>;
  view: View;
  scope: SearchScope<Leaf, View extends 'get' ? 'output' : 'input'>;
  reportsUnseen: ReportsUnseen;
  /** The names that some model forbids. */
  secrets: keyof ModelsByForbiddenName<this['models'], View, Audience>;
  /** For each of those names, the models that forbid it. */
  forbidding: ModelsByForbiddenName<this['models'], View, Audience>;
  /** For each name, the models that have such a field. */
  declaring: ModelsByDeclaredName<this['models']>;
  /** The names to which some model gives another type in this direction. */
  retyped: KeysWith<PoliciesOf<this['models']>, this['scope']['side']>;
  /** The types of the models, and objects of the fields that they retype. */
  declared: TypeOfModel<this['models']> | GivenTypes<PoliciesOf<this['models']>>;
}

export interface AnyLeakRules {
  models: unknown;
  view: Mode;
  scope: SearchScope;
  reportsUnseen: unknown;
  secrets: unknown;
  forbidding: unknown;
  declaring: unknown;
  retyped: unknown;
  declared: unknown;
}

type ModelsByDeclaredName<Models> = { [Each in Models as NamesOf<TypeOfModel<Each>>]: Each };

type GivenTypes<Policies> = Policies extends unknown
  ? { [Key in KeysWith<Policies, Direction> & PropertyKey]: TypeGiven<Policies, Key, Direction> }
  : never;

type ModelsByForbiddenName<Models, View extends Mode, Audience> = {
  [Each in Models as ForbiddenBy<Each, View, Audience> & PropertyKey]: Each;
};

/** The fields that no view of one name may have: those that a policy forbids, and those that the `base` omits. */
export type ForbiddenBy<Model, View extends Mode, Audience> = Model extends unknown
  ? View extends unknown
    ?
        | KeysForbiddenIn<
            PoliciesOf<Model>,
            View,
            AudienceOf<Model, [Audience] extends [never] ? {} : { as: Audience }>
          >
        | Spellings<Option<BaseOptions<Model>, 'omit'>>
    : never
  : never;
