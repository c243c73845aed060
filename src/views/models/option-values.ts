/*
 * The value that an option has for some models, once their `base` and `defaults` are taken into account.
 */

import type { Option } from '../../core/basics/option.js';
import type { StandingOptions } from '../view-options.js';
import type { SettingsOf } from './inheritance.js';
import type { OptionEntryFor, OptionRules, OptionsFromEntries } from './option-rules.js';
import type { ViewName } from './policy-keys.js';

/** The value of the option `Name` in the view `Which`, or `never` if nobody gave it or the view lacks it. */
export type OptionValue<
  Models,
  Which extends ViewName,
  Options,
  Name extends InheritedName,
> = Which extends OptionRules[Name]['views']
  ? CombinedOption<Models, Options, Name>[OptionRules[Name]['combine']]
  : never;

interface CombinedOption<in out Models, in out Options, in out Name extends string> {
  flag: FlagValue<Models, Options, Name>;
  sum: SummedValue<Models, Options, Name>;
  audience: AudienceOf<Models, Options>;
}

/**
 * The options that the models inside take on. They are built from the values alone, so that a cycle of models closes.
 */
export type InheritedOptions<Models, Which extends ViewName, Options> = OptionsFromEntries<
  InheritedEntries<Models, Which, Options, InheritedName>
>;

type InheritedEntries<Models, Which extends ViewName, Options, Name extends InheritedName> = Name extends unknown
  ? OptionEntryFor<Name, OptionValue<Models, Which, Options, Name>>
  : never;

export type BaseOptions<Model> = Option<SettingsOf<Model>, 'base', {}>;

export type DefaultOptions<Model> = Option<SettingsOf<Model>, 'defaults', {}>;

/** The value of an option in which a base wins. */
export type FlagValue<Models, Options, Name extends string> = Models extends unknown
  ? Option<BaseOptions<Models>, Name, Option<Options, Name, Option<DefaultOptions<Models>, Name>>>
  : never;

/** The value of an option that a base adds to. */
type SummedValue<Models, Options, Name extends string> = Models extends unknown
  ? Option<BaseOptions<Models>, Name> | Option<Options, Name, Option<DefaultOptions<Models>, Name>>
  : never;

export type AudienceOf<Models, Options> = Models extends unknown
  ? AudienceOption<BaseOptions<Models>> | AudienceOption<Options, AudienceOption<DefaultOptions<Models>>>
  : never;

/** An audience that may be missing keeps its `undefined`, which no list of readers admits. */
type AudienceOption<Options, Otherwise = never> = 'as' extends keyof Options ? Options['as'] : Otherwise;

/** The lists of fields apply to the outermost objects only. */
type InheritedName = Exclude<keyof StandingOptions<unknown>, 'fields' | 'omit'> | '~near';
