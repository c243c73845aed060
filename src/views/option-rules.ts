/*
 * The options that reach the models inside a view. One table says which views have each of them, and how its value is
 * worked out from the view's own options and the model's settings.
 */

import type { Anonymous } from '../internal/anonymous.js';
import type { Option } from '../internal/option.js';
import type { ViewKind } from './policy-keys.js';
import type { StandingOptions } from './view-options.js';

/** An option that is added to `StandingOptions` does not compile until it has a row here. */
export interface OptionRules {
  seal: { views: ViewKind; combine: 'flag' };
  nullOptional: { views: 'create'; combine: 'flag' };
  nullClears: { views: 'patch'; combine: 'flag' };
  explicit: { views: 'patch'; combine: 'flag' };
  preset: { views: 'view' | 'patch'; combine: 'sum' };
  as: { views: ViewKind; combine: 'audience' };
  models: { views: ViewKind; combine: 'sum' };
  leaves: { views: ViewKind; combine: 'sum' };
  /** The walk adds this one: the models that the extra fields of a query's result may hold. */
  '~near': { views: ViewKind; combine: 'sum' };
}

/** The lists of fields apply to the outermost objects only. */
export type InheritedName = Exclude<keyof StandingOptions<unknown>, 'fields' | 'omit'> | '~near';

/** The options of which a `base` keeps every value that is given, where a flag keeps one. */
export type AddingUp = 'fields' | 'omit' | NotFlags<InheritedName>;

type NotFlags<Name extends InheritedName> = Name extends unknown
  ? OptionRules[Name]['combine'] extends 'flag'
    ? never
    : Name
  : never;

/** One option with its value. Options that are built from these are one type when they are equal. */
export interface Entry<in out Name extends PropertyKey, in out Value> {
  name: Name;
  value: Value;
}

/** An option with no value has no entry. */
export type EntryFor<Name extends PropertyKey, Value> = [Value] extends [never] ? never : Entry<Name, Value>;

export type FromEntries<Entries extends { name: PropertyKey; value: unknown }> = Anonymous<{
  [Each in Entries as Each['name']]: Each['value'];
}>;

/** `Options`, with `Near` among the models that an object may turn out to have. */
export type WithNear<Options, Near> = FromEntries<
  EntriesOf<Options, Exclude<keyof Options, '~near'>> | EntryFor<'~near', Option<Options, '~near'> | Near>
>;

type EntriesOf<Options, Name extends keyof Options> = Name extends unknown ? Entry<Name, Options[Name]> : never;
