import type { VaryingTags } from '../cases/discriminant.js';
import type { NameKey } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { PoliciesOf, SettingsOf, TypeOf } from './any-model.js';
import type { KeysWhere, LinkedKeys, Mode } from './policies.js';

/** The four views: the three modes that policies speak of, and the free-form `View`. */
export type ViewKind = Mode | 'view';

/**
 * Everything a view needs to know about its fields, as sets of keys. Each is worked out once, when first read, which
 * keeps the cost of a view linear in its fields.
 */
export interface Plan<Source, Kind extends ViewKind, Options> {
  /** The only fields to keep, or `PropertyKey` for all. */
  listed: Listed<OwnList<Source, Options>, Base<Source>> | Tags<Source, Kind>;
  dropped:
    | Option<OwnList<Source, Options>, 'omit'>
    | Option<Base<Source>, 'omit'>
    | KeysInMode<Source, Kind, 'forbidden'>
    | DroppedBy<Presets<Source, Kind, Options>, PoliciesOf<Source>>
    | NameKey;
  required: Kind extends 'patch' ? Tags<Source, Kind> : KeysInMode<Source, Kind, 'required'>;
  /** In a patch, these are the fields that `null` clears. */
  optional: KeysInMode<Source, Kind, 'optional'>;
  policies: PoliciesOf<Source>;
  linked: LinkedKeys<PoliciesOf<Source>>;
  seal: Setting<Source, Options, 'seal'>;
  explicit: Setting<Source, Options, 'explicit'>;
  nullClears: [Setting<Source, Options, 'nullClears'>] extends [never]
    ? [Exclude<Presets<Source, Kind, Options>, 'none'>] extends [never]
      ? false
      : true
    : Setting<Source, Options, 'nullClears'>;
  /** The options that linked models take on. */
  inherited: Inherited<
    Setting<Source, Options, 'seal'>,
    Presets<Source, Kind, Options>,
    Kind extends 'patch' ? Setting<Source, Options, 'nullClears'> : never,
    Kind extends 'patch' ? Setting<Source, Options, 'explicit'> : never
  >;
}

export type AnyPlan = { [Key in keyof Plan<unknown, ViewKind, unknown>]: unknown };

/** A patch of a union must say which case it is for. */
type Tags<Source, Kind> = Kind extends 'patch' ? VaryingTags<TypeOf<Source>> : never;

type Base<Source> = Option<SettingsOf<Source>, 'base', {}>;

type Defaults<Source> = Option<SettingsOf<Source>, 'defaults', {}>;

/** One option's value, or `never` if nobody gave it. */
type Setting<Source, Options, Name extends string> = Option<
  Base<Source>,
  Name,
  Option<Options, Name, Option<Defaults<Source>, Name>>
>;

/** The view's options if they hold a list of fields, and otherwise the model's defaults. */
type OwnList<Source, Options> = keyof Options & ('fields' | 'omit') extends never ? Defaults<Source> : Options;

type Listed<Own, Always> = 'fields' extends keyof Own | keyof Always
  ? Option<Own, 'fields'> | Option<Always, 'fields'>
  : PropertyKey;

type KeysInMode<Source, Kind, Wanted> = Kind extends Mode ? KeysWhere<PoliciesOf<Source>, Kind, Wanted> : never;

/** A base preset cannot be undone, so the view's own applies beside it. */
type Presets<Source, Kind, Options> = Kind extends 'view' | 'patch'
  ? Option<Base<Source>, 'preset'> | Option<Options, 'preset', Option<Defaults<Source>, 'preset'>>
  : never;

type DroppedBy<Preset, Policies> = Preset extends 'read'
  ? KeysWhere<Policies, 'get', 'forbidden'>
  : Preset extends 'write'
    ? Extract<KeysWhere<Policies, 'create', 'forbidden'>, KeysWhere<Policies, 'patch', 'forbidden'>>
    : never;

/** Built from the values alone, so that equal options are one type and a cycle of models closes. */
export type Inherited<Seal, Preset = never, NullClears = never, Explicit = never> = [
  Seal | Preset | NullClears | Explicit,
] extends [never]
  ? {}
  : Given<{ seal: Seal; preset: Preset; nullClears: NullClears; explicit: Explicit }>;

type Given<Options> = [{ [Name in keyof Options as [Options[Name]] extends [never] ? never : Name]: Options[Name] }][0];
