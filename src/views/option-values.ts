/*
 * The value that an option has for some models, once their `base` and `defaults` are taken into account.
 */

import type { Option } from '../internal/option.js';
import type { SettingsOf } from './inheritance.js';
import type { EntryFor, FromEntries, InheritedName, OptionRules } from './option-rules.js';

/** The value of the option `Name` in the view `Kind`, or `never` if nobody gave it or the view lacks it. */
export type OptionValue<Models, Kind, Options, Name extends InheritedName> = Kind extends OptionRules[Name]['views']
  ? Combined<Models, Options, Name>[OptionRules[Name]['combine']]
  : never;

interface Combined<in out Models, in out Options, in out Name extends string> {
  flag: Flag<Models, Options, Name>;
  sum: Sum<Models, Options, Name>;
  audience: AudienceOf<Models, Options>;
}

/** The options that the models inside take on. They are built from the values alone, so that a cycle of models closes. */
export type InheritedOptions<Models, Kind, Options> = FromEntries<Entries<Models, Kind, Options, InheritedName>>;

type Entries<Models, Kind, Options, Name extends InheritedName> = Name extends unknown
  ? EntryFor<Name, OptionValue<Models, Kind, Options, Name>>
  : never;

export type Base<Model> = Option<SettingsOf<Model>, 'base', {}>;

export type Defaults<Model> = Option<SettingsOf<Model>, 'defaults', {}>;

/** The value of an option in which a base wins. */
export type Flag<Models, Options, Name extends string> = Models extends unknown
  ? Option<Base<Models>, Name, Option<Options, Name, Option<Defaults<Models>, Name>>>
  : never;

/** The value of an option that a base adds to. */
type Sum<Models, Options, Name extends string> = Models extends unknown
  ? Option<Base<Models>, Name> | Option<Options, Name, Option<Defaults<Models>, Name>>
  : never;

export type AudienceOf<Models, Options> = Models extends unknown
  ? As<Base<Models>> | As<Options, As<Defaults<Models>>>
  : never;

/** An audience that may be missing keeps its `undefined`, which no list of readers admits. */
type As<Options, Otherwise = never> = 'as' extends keyof Options ? Options['as'] : Otherwise;
