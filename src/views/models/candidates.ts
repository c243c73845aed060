/*
 * Narrows a list of models to those that an object could possibly take, by the names of its fields alone. Each model is
 * summed up once, so a model that is ruled out costs one comparison. With 100 models that saves nine tenths of a view.
 */

import type { CachedKeys, FieldAt, RunTimeNames } from '../../core/basics/keys.js';
import type { RequiredKeys } from '../../objects/required-keys.js';
import type { NamesOf, TypeOfModel } from './any-model.js';
import type { PoliciesOf } from './inheritance.js';
import type { KeysForbiddenIn, Mode } from './policy-keys.js';

/** The models whose required fields are all among the `Names`, or that have all the `Names`. */
export type CandidateModels<Names, Models> = ModelsWhoseSummaryIs<
  ModelSummaries<Models>,
  RequiresOnly<Names> | DeclaresAll<Names>
>;

/** The models that forbid one of the `Names`, and that require nothing else but methods, which a spread drops. */
export type ModelsOfSpreadObject<Names, Models, InMode extends Mode> = ModelsWhoseSummaryIs<
  SummariesAt<ByForbiddenKey<Models, InMode>, Names>,
  { requiredData: Names }
>;

type ModelsWhoseSummaryIs<Each, Pattern> = Each extends Pattern ? Each['model' & keyof Each] : never;

type SummariesAt<Table, Keys> = FieldAt<Table, Keys & CachedKeys<Table>>;

type ByForbiddenKey<Models, InMode extends Mode> = {
  [Each in Models as KeysForbiddenIn<PoliciesOf<Each>, InMode, never> & PropertyKey]: ModelSummaries<Each>;
};

type ModelSummaries<Model> = Model extends unknown ? SummaryOfEach<TypeOfModel<Model>, Model> : never;

type SummaryOfEach<Member, Model> = Member extends unknown ? ModelSummary<Member, Model> : never;

interface ModelSummary<in out Member, in out Model> {
  model: Model;
  /** Every object has the members of `Object`. */
  required: Exclude<RunTimeNames<RequiredKeys<Member>>, keyof Object>;
  requiredData: NonMethodKeys<Member, RunTimeNames<RequiredKeys<Member>>>;
  takes: (names: NamesOf<Member>) => void;
}

type NonMethodKeys<T, Key> = Key extends unknown
  ? [FieldAt<T, Key>, keyof FieldAt<T, Key>] extends [Function, never]
    ? never
    : Key
  : never;

interface RequiresOnly<out Names> {
  required: Names;
}

interface DeclaresAll<in Names> {
  takes: (names: Names) => void;
}
