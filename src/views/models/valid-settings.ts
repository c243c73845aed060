import type { Option } from '../../core/basics/option.js';
import type { CheckNeeded, OptionMistakes } from '../../core/errors/checked.js';
import type { Mistake, Refuse, UnknownKey } from '../../core/errors/mistake.js';
import type { IsUnion } from '../../everyday/type-tests.js';
import type { ModelSettings, StandingOptions } from '../view-options.js';
import type { ModelOf, NamesOf, TypeOfModel } from './any-model.js';
import type { ModelsThatDeclare } from './match.js';

/** The constraint of a model's settings. */
export type ValidSettings<T, Settings> = SettingConstraints<T, Settings>[CheckNeeded<Settings>];

interface SettingConstraints<in out T, in out Settings> {
  none: ModelSettings<T> | {};
  full: Refuse<SettingMistakes<T, Settings, keyof Settings>, ModelSettings<T>>;
}

type SettingMistakes<T, Settings, Name extends keyof Settings> = Name extends 'base' | 'defaults'
  ? StandingOptionMistakes<NonNullable<Settings[Name]>, StandingOptions<T>>
  : Name extends 'extends'
    ? ParentMistake<T, NonNullable<Settings[Name]>>
    : Name extends 'strict'
      ? never
      : UnknownKey<Settings, Name, 'setting', keyof ModelSettings<T>>;

type ParentMistake<T, Parent> = [Parent] extends [ModelOf]
  ? IsUnion<Parent> extends true
    ? 'A model extends one model, not a union'
    : [ModelsThatDeclare<NamesOf<T>, Parent>] extends [never]
      ? Mistake<'The type has none of the fields of the model that it extends', NamesOf<TypeOfModel<Parent>>>
      : never
  : `'extends' takes a model. Write Model<T>`;

export type StandingOptionMistakes<Options, Allowed> =
  | OptionMistakes<Options, Allowed>
  | ([Option<Options, 'models'>] extends [ModelOf]
      ? never
      : `'models' takes a union of models. Write Model<A> | Model<B>`)
  | ('fields' | 'omit' extends keyof Options ? `Give 'fields' or 'omit', not both` : never);
