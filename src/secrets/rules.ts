/*
 * What the listed models say of each field name. The tables are built once for a set of models and looked up by name,
 * so the cost of checking an object does not grow with the number of models.
 */

import type { Option } from '../internal/option.js';
import type { TypeOf } from '../views/any-model.js';
import type { WithLinkedModels } from '../views/audiences.js';
import type { PoliciesOf } from '../views/inheritance.js';
import type { NamesOf } from '../views/candidates.js';
import type { AudienceOf, Base } from '../views/plan.js';
import type { KeysForbiddenIn, Mode } from '../views/policy-keys.js';
import type { Contents, Scope, Unseen } from './contents.js';
import type { Below, Reach } from './reach.js';

/** Built from the values of the options, so that checks which differ only in `allow` share their work. */
export type RulesFor<Models, Options> = Rules<
  Models,
  ViewIn<Options>,
  'as' extends keyof Options ? Options['as'] : never,
  Option<Options, 'leaves'>
>;

export type ViewIn<Options> = 'view' extends keyof Options
  ? (Options['view'] & Mode) | (undefined extends Options['view'] ? 'get' : never)
  : 'get';

export interface Rules<in out Models, in out View extends Mode, in out Audience, in out Leaf> {
  view: View;
  scope: Scope<Leaf, View extends 'get' ? 'output' : 'input'>;
  /** The names that some model forbids. */
  secrets: keyof Forbidding<WithLinkedModels<Models>, View, Audience>;
  /** For each of those names, the models that forbid it. */
  forbidding: Forbidding<WithLinkedModels<Models>, View, Audience>;
  /** For each name, the models that have such a field. */
  declaring: { [Each in WithLinkedModels<Models> as NamesOf<TypeOf<Each>>]: Each };
  /** The names that a model declares as `unknown` or the like, at any depth of its type. */
  unseen: UnseenKeys<Reach<Contents<TypeOf<WithLinkedModels<Models>>, this['scope']>, this['scope']>['objects'], this['scope']>;
}

export interface AnyRules {
  view: Mode;
  scope: Scope;
  secrets: unknown;
  forbidding: unknown;
  declaring: unknown;
  unseen: unknown;
}

type Forbidding<Models, View extends Mode, Audience> = {
  [Each in Models as ForbiddenBy<Each, View, Audience> & PropertyKey]: Each;
};

/** The fields that no view of one kind may have: those that a policy forbids, and those that the `base` omits. */
export type ForbiddenBy<Model, View extends Mode, Audience> = Model extends unknown
  ? View extends unknown
    ?
        | KeysForbiddenIn<PoliciesOf<Model>, View, AudienceOf<Model, [Audience] extends [never] ? {} : { as: Audience }>>
        | Option<Base<Model>, 'omit'>
    : never
  : never;

/** The fields of each object that hold something unseen. The first test spares most objects a look at each field. */
export type UnseenKeys<T, Within extends Scope> = T extends unknown
  ? Extract<Below<T, Within>, Unseen> extends never
    ? never
    : { [Key in keyof T]-?: Extract<Contents<T[Key], Within>, Unseen> extends never ? never : Key }[keyof T]
  : never;
