/*
 * Narrows a list of models to those that an object could possibly take, by the names of its fields alone. Each model is
 * summed up once, so a model that is ruled out costs one comparison. With 100 models that saves nine tenths of a view.
 */

import type { CachedKeys, FieldAt, FieldKeys, NameKey } from '../internal/keys.js';
import type { Primitive } from '../internal/primitive.js';
import type { RequiredKeys } from '../objects/required-keys.js';
import type { TypeOf } from './any-model.js';
import type { PoliciesOf } from './inheritance.js';
import type { KeysForbiddenIn, Mode } from './policy-keys.js';

export type NamesOf<T> = T extends Primitive ? never : Exclude<FieldKeys<T>, NameKey>;

/** The models whose required fields are all among the `Names`, or that have all the `Names`. */
export type Candidates<Names, Models> = Matching<Summaries<Models>, HasOnly<Names> | HasAll<Names>>;

/** The models that forbid one of the `Names`, and that require nothing else but methods, which a spread drops. */
export type SpreadFrom<Names, Models, InMode extends Mode> = Matching<
  At<ByForbiddenKey<Models, InMode>, Names>,
  { requiredData: Names }
>;

type Matching<Each, Pattern> = Each extends Pattern ? Each['model' & keyof Each] : never;

type At<Table, Keys> = FieldAt<Table, Keys & CachedKeys<Table>>;

type ByForbiddenKey<Models, InMode extends Mode> = {
  [Each in Models as KeysForbiddenIn<PoliciesOf<Each>, InMode, never> & PropertyKey]: Summaries<Each>;
};

type Summaries<Model> = Model extends unknown ? SummaryOfEach<TypeOf<Model>, Model> : never;

type SummaryOfEach<Member, Model> = Member extends unknown ? Summary<Member, Model> : never;

interface Summary<in out Member, in out Model> {
  model: Model;
  /** Every object has the members of `Object`. */
  required: Exclude<RequiredKeys<Member>, keyof Object>;
  requiredData: NoMethods<Member, RequiredKeys<Member>>;
  takes: (names: NamesOf<Member>) => void;
}

type NoMethods<T, Key> = Key extends unknown
  ? [FieldAt<T, Key>, keyof FieldAt<T, Key>] extends [Function, never]
    ? never
    : Key
  : never;

interface HasOnly<out Names> {
  required: Names;
}

interface HasAll<in Names> {
  takes: (names: Names) => void;
}
