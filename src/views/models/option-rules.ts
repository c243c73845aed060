/*
 * The options that reach the models inside a view. One table says which views have each of them, and how its value is
 * worked out from the view's own options and the model's settings.
 */

import type { Anonymous } from '../../core/basics/flat.js';
import type { Option } from '../../core/basics/option.js';
import type { ViewName } from './policy-keys.js';

/** An option that is added to `StandingOptions` does not compile until it has a row here. */
export interface OptionRules {
  seal: { views: ViewName; combine: 'flag' };
  nullOptional: { views: 'create'; combine: 'flag' };
  nullClears: { views: 'patch'; combine: 'flag' };
  explicit: { views: 'patch'; combine: 'flag' };
  preset: { views: 'view' | 'patch'; combine: 'sum' };
  as: { views: ViewName; combine: 'audience' };
  models: { views: ViewName; combine: 'sum' };
  leaves: { views: ViewName; combine: 'sum' };
  /** The walk adds this one: the related models, which the extra fields of a query's result may hold. */
  '~near': { views: ViewName; combine: 'sum' };
}

/** The options of which a `base` keeps every value that is given, where a flag keeps one. */
export type SummedOption = 'fields' | 'omit' | NonFlagOptions<keyof OptionRules>;

type NonFlagOptions<Name extends keyof OptionRules> = Name extends unknown
  ? OptionRules[Name]['combine'] extends 'flag'
    ? never
    : Name
  : never;

/** One option with its value. Options that are built from these are one type when they are equal. */
interface OptionEntry<in out Name extends PropertyKey, in out Value> {
  name: Name;
  value: Value;
}

/** An option with no value has no entry. */
export type OptionEntryFor<Name extends PropertyKey, Value> = [Value] extends [never]
  ? never
  : OptionEntry<Name, Value>;

export type OptionsFromEntries<Entries extends { name: PropertyKey; value: unknown }> = Anonymous<{
  [Each in Entries as Each['name']]: Each['value'];
}>;

/** `Options`, with `Related` among the models that an object may turn out to have. */
export type WithRelatedModels<Options, Related> = OptionsFromEntries<
  | OptionEntriesOf<Options, Exclude<keyof Options, '~near'>>
  | OptionEntryFor<'~near', Option<Options, '~near'> | Related>
>;

type OptionEntriesOf<Options, Name extends keyof Options> = Name extends unknown
  ? OptionEntry<Name, Options[Name]>
  : never;
