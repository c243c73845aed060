import type { VaryingTags } from '../cases/discriminant.js';
import type { NameKey } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { TypeOf } from './any-model.js';
import type { PoliciesOf, SettingsOf } from './inheritance.js';
import type { KeysForbiddenIn, KeysWhere, KeysWith, Mode, PolicedKeys, RestrictedKeys } from './policy-keys.js';

/** The four views: the three modes that policies speak of, and the free-form `View`. */
export type ViewKind = Mode | 'view';

/**
 * Everything a view needs to know about its fields, as sets of keys. Each is worked out once, when first read, which
 * keeps the cost of a view linear in its fields. Under several `Models`, a field stays only if each of them keeps it.
 *
 * The walk adds options of its own: `~tags` and `~sealed` for one member of a union, `~near` for the models that a
 * query's extra fields may hold, and `~unsearched` for a type that cannot be read yet.
 */
export interface Plan<in out Models, in out Kind extends ViewKind, in out Options> {
  /** The only fields to keep, or `PropertyKey` for all. */
  listed: ListedByAll<Models, Options> | Tags<Models, Kind, Options>;
  dropped: Dropped<Models, Kind, Options> | NameKey;
  required: Kind extends 'patch' ? Tags<Models, Kind, Options> : KeysInMode<Models, Kind, 'required'>;
  /** In a patch, these are the fields that `null` clears. */
  optional: KeysInMode<Models, Kind, 'optional'>;
  policies: PoliciesOf<Models>;
  linked: KeysWith<PoliciesOf<Models>, 'model'>;
  seal: Flag<Models, Options, 'seal'>;
  explicit: Kind extends 'patch' ? Flag<Models, Options, 'explicit'> : never;
  nullClears: Kind extends 'patch'
    ? [Flag<Models, Options, 'nullClears'>] extends [never]
      ? [Exclude<Presets<Models, Kind, Options>, 'none'>] extends [never]
        ? false
        : true
      : Flag<Models, Options, 'nullClears'>
    : never;
  /** The options that the fields' own models take on. */
  inherited: [keyof Options | PolicedKeys<SettingsOf<Models>>] extends [never]
    ? {}
    : Inherited<
        Flag<Models, Options, 'seal'>,
        Presets<Models, Kind, Options>,
        Kind extends 'patch' ? Flag<Models, Options, 'nullClears'> : never,
        Kind extends 'patch' ? Flag<Models, Options, 'explicit'> : never,
        AudienceOf<Models, Options>,
        Sum<Models, Options, 'models'>,
        Sum<Models, Options, 'leaves'>,
        Option<Options, '~near'>
      >;
}

export type AnyPlan = { [Key in keyof Plan<unknown, ViewKind, unknown>]: unknown };

/** A patch of a union must say which case it is for. */
type Tags<Models, Kind, Options> = Kind extends 'patch'
  ? VaryingTags<TypeOf<Models>> | Option<Options, '~tags'>
  : never;

export type Base<Model> = Option<SettingsOf<Model>, 'base', {}>;

type Defaults<Model> = Option<SettingsOf<Model>, 'defaults', {}>;

/** The value of an option in which a base wins, or `never` if nobody gave it. */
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

/** The view's options if they hold a list of fields, and otherwise the model's defaults. */
type OwnList<Model, Options> = HasList<Options> extends true ? Options : Defaults<Model>;

export type HasList<Options> = [keyof Options & ('fields' | 'omit')] extends [never] ? false : true;

/** Inferring from parameters gives the intersection of the models' lists. */
type ListedByAll<Models, Options> = (
  Models extends unknown
    ? (keys: Listed<OwnList<Models, Options>, Base<Models>> & Known<Models>) => void
    : never
) extends (keys: infer Keys) => void
  ? Keys
  : never;

type Listed<Own, Always> = 'fields' extends keyof Own | keyof Always
  ? Option<Own, 'fields'> | Option<Always, 'fields'>
  : PropertyKey;

type Known<Model> = true extends Option<SettingsOf<Model>, 'strict'> ? keyof PoliciesOf<Model> : unknown;

type Dropped<Models, Kind extends ViewKind, Options> = Models extends unknown
  ?
      | Option<OwnList<Models, Options>, 'omit'>
      | Option<Base<Models>, 'omit'>
      | Forbidden<PoliciesOf<Models>, Kind, Presets<Models, Kind, Options>, AudienceOf<Models, Options>>
  : never;

/** A free-form view that names an audience shows it nothing that it may not read, unless it is one to write with. */
type Forbidden<Policies, Kind, Preset, Audience> =
  | DroppedBy<Preset, Policies, Audience>
  | (Kind extends Mode
      ? KeysForbiddenIn<Policies, Kind, Audience>
      : [Audience] extends [never]
        ? never
        : 'write' extends Preset
          ? never
          : RestrictedKeys<Policies, 'readers', Audience>);

type KeysInMode<Models, Kind, Wanted> = Kind extends Mode ? KeysWhere<PoliciesOf<Models>, Kind, Wanted> : never;

type Presets<Models, Kind, Options> = Kind extends 'view' | 'patch' ? Sum<Models, Options, 'preset'> : never;

type DroppedBy<Preset, Policies, Audience> = Preset extends 'read'
  ? KeysForbiddenIn<Policies, 'get', Audience>
  : Preset extends 'write'
    ? Extract<KeysForbiddenIn<Policies, 'create', Audience>, KeysForbiddenIn<Policies, 'patch', Audience>>
    : never;

/** Built from the values alone, so that equal options are one type and a cycle of models closes. */
type Inherited<Seal, Preset, NullClears, Explicit, As, Models, Leaf, Near> = WithoutEmpty<{
  seal: Seal;
  preset: Preset;
  nullClears: NullClears;
  explicit: Explicit;
  as: As;
  models: Models;
  leaves: Leaf;
  '~near': Near;
}>;

export type WithoutEmpty<Options> = [
  { [Name in keyof Options as [Options[Name]] extends [never] ? never : Name]: Options[Name] },
][0];

/** `Options`, with `Near` among the models that an object may turn out to have. */
export type WithNear<Options, Near> = Inherited<
  Option<Options, 'seal'>,
  Option<Options, 'preset'>,
  Option<Options, 'nullClears'>,
  Option<Options, 'explicit'>,
  As<Options>,
  Option<Options, 'models'>,
  Option<Options, 'leaves'>,
  Option<Options, '~near'> | Near
>;
