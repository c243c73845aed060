import type { VaryingTags } from '../../cases/discriminant.js';
import type { KeysOfEach, NameKey, Spellings } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { TypeOfModel } from '../models/any-model.js';
import type { PoliciesOf, SettingsOf } from '../models/inheritance.js';
import type {
  AudienceOf,
  BaseOptions,
  DefaultOptions,
  InheritedOptions,
  OptionValue,
} from '../models/option-values.js';
import type {
  DetailedKeys,
  KeysForbiddenIn,
  KeysWhere,
  KeysWith,
  Mode,
  Presence,
  RestrictedKeys,
  ViewName,
} from '../models/policy-keys.js';
import type { DirectionOf } from '../models/retyping.js';

/**
 * Everything a view needs to know about its fields, as sets of keys. Each is worked out once, when first read, which
 * keeps the cost of a view linear in its fields. Under several `Models`, a field stays only if each of them keeps it.
 *
 * The walk adds options of its own: `~tags` and `~sealed` for one member of a union, `~near` for the models that a
 * query's extra fields may hold, and `~unsearched` for a type that cannot be read yet.
 */
export interface Plan<in out Models, in out Which extends ViewName, in out Options> {
  /** The only fields to keep, or `PropertyKey` for all. */
  listed: ListedByAll<Models, Options> | TagsToKeep<Models, Which, Options>;
  dropped: DroppedKeys<Models, Which, Options> | NameKey;
  required: Which extends 'patch' ? TagsToKeep<Models, Which, Options> : KeysInMode<Models, Which, 'required'>;
  /** In a patch, these are the fields that `null` clears. */
  optional: KeysInMode<Models, Which, 'optional'>;
  policies: PoliciesOf<Models>;
  linked: KeysWith<PoliciesOf<Models>, 'model'>;
  /** The fields whose policy is more than a shorthand. No short cut may skip them. */
  detailed: DetailedKeys<PoliciesOf<Models>>;
  direction: DirectionOf<Which, Presets<Models, Which, Options>>;
  retyped: KeysWith<PoliciesOf<Models>, this['direction']>;
  seal: OptionValue<Models, Which, Options, 'seal'>;
  explicit: OptionValue<Models, Which, Options, 'explicit'>;
  nullOptional: OptionValue<Models, Which, Options, 'nullOptional'>;
  nullClears: Which extends 'patch'
    ? [OptionValue<Models, Which, Options, 'nullClears'>] extends [never]
      ? [Exclude<Presets<Models, Which, Options>, 'none'>] extends [never]
        ? false
        : true
      : OptionValue<Models, Which, Options, 'nullClears'>
    : never;
  /** The options that the fields' own models take on. */
  inherited: [keyof Options | KeysOfEach<SettingsOf<Models>>] extends [never]
    ? {}
    : InheritedOptions<Models, Which, Options>;
}

export type AnyPlan = { [Key in keyof Plan<unknown, ViewName, unknown>]: unknown };

/** A patch of a union must say which case it is for. */
type TagsToKeep<Models, Which extends ViewName, Options> = Which extends 'patch'
  ? Spellings<VaryingTags<TypeOfModel<Models>> | Option<Options, '~tags'>>
  : never;

/** The view's options if they hold a list of fields, and otherwise the model's defaults. */
type OptionsWithFieldList<Model, Options> = HasFieldList<Options> extends true ? Options : DefaultOptions<Model>;

export type HasFieldList<Options> = [keyof Options & ('fields' | 'omit')] extends [never] ? false : true;

/** Inferring from parameters gives the intersection of the models' lists. */
type ListedByAll<Models, Options> = (
  Models extends unknown
    ? (keys: ListedKeys<OptionsWithFieldList<Models, Options>, BaseOptions<Models>> & KeysKnownIfStrict<Models>) => void
    : never
) extends (keys: infer Keys) => void
  ? Keys
  : never;

type ListedKeys<Own, Always> = 'fields' extends keyof Own | keyof Always
  ? Spellings<Option<Own, 'fields'> | Option<Always, 'fields'>>
  : PropertyKey;

type KeysKnownIfStrict<Model> = true extends Option<SettingsOf<Model>, 'strict'> ? keyof PoliciesOf<Model> : unknown;

type DroppedKeys<Models, Which extends ViewName, Options> = Models extends unknown
  ?
      | Spellings<Option<OptionsWithFieldList<Models, Options>, 'omit'> | Option<BaseOptions<Models>, 'omit'>>
      | KeysForbiddenInView<PoliciesOf<Models>, Which, Presets<Models, Which, Options>, AudienceOf<Models, Options>>
  : never;

/** A free-form view that names an audience shows it nothing that it may not read, unless it is one to write with. */
type KeysForbiddenInView<Policies, Which extends ViewName, Preset, Audience> =
  | DroppedByPreset<Preset, Policies, Audience>
  | (Which extends Mode
      ? KeysForbiddenIn<Policies, Which, Audience>
      : [Audience] extends [never]
        ? never
        : 'write' extends Preset
          ? never
          : RestrictedKeys<Policies, 'readers', Audience>);

type KeysInMode<Models, Which extends ViewName, Wanted extends Presence> = Which extends Mode
  ? KeysWhere<PoliciesOf<Models>, Which, Wanted>
  : never;

type Presets<Models, Which extends ViewName, Options> = OptionValue<Models, Which, Options, 'preset'>;

type DroppedByPreset<Preset, Policies, Audience> = Preset extends 'read'
  ? KeysForbiddenIn<Policies, 'get', Audience>
  : Preset extends 'write'
    ? Extract<KeysForbiddenIn<Policies, 'create', Audience>, KeysForbiddenIn<Policies, 'patch', Audience>>
    : never;
