import type { Stage } from '../core/generic/stage.js';
import type { GenericKey, KeepLiterals } from '../core/generic/while-generic.js';
import type { LeafOptions } from '../core/kinds/kind-under-options.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ModelOf } from './models/any-model.js';
import type { Audiences } from './models/audiences.js';

/**
 * The fields of a model or of a plain type: the constraint to use when you pass fields through your own generics.
 *
 * @example
 * ```ts
 * type Fields = FieldsOf<Model<{ id: number; name: string }, { id: 'readOnly' }>>;
 * //=> 'id' | 'name'
 * ```
 */
export type FieldsOf<Source> = Source | false extends unknown
  ? FieldsOfStages<Source>[Stage<Source>] | KeepLiterals<Source>
  : keyof Source;

interface FieldsOfStages<in out Source> {
  known: KeysOf<ObjectsAtTop<Source>>;
  get generic(): keyof Source & KeysOf<ObjectsAtTop<Source>>;
  set generic(value: keyof Source | KeysOf<ObjectsAtTop<Source>> | FieldsOfConstraint<Source>[GenericKey<Source>]);
}

/** The objects that a list of fields applies to: a model's own, through any containers. */
type ObjectsAtTop<Source> = Source extends ModelOf
  ? Source['~type']
  : Source extends { [Symbol.iterator]: unknown } | { [Symbol.toStringTag]: unknown }
    ? TypeOrSelf<ObjectsInside<Source>>
    : Source;

type TypeOrSelf<Source> = Source extends ModelOf ? Source['~type'] : Source;

/** The compiler judges a distributive type by its parameter's constraint, so generic code may name a field of that. */
type FieldsOfConstraint<Source> = Source extends unknown ? { generic: KeysOf<ObjectsAtTop<Source>> } : never;

/**
 * The options of `GetView`, which the other views share.
 *
 * Use it to pass these options through your own generics.
 *
 * An object fits one of the `models` if it has the names of all its required fields. Methods do not count, since a
 * spread drops them. In a get view and under the `'read'` preset, a part of a row fits too, if it has no field that the
 * model lacks. Where several models apply:
 *
 * 1. A link wins over the option `models`.
 * 2. Among several models, the model of exactly the object's type wins.
 * 3. Otherwise a field stays only if every model that fits keeps it.
 *
 * These rules hold for `of`:
 *
 * - The shape may have a field that the model lacks, such as a relation. If that field holds an object, the view tries
 *   the model on it, and each model that the model links to. A model applies if the object fits it, or has one of its
 *   secrets.
 * - Under `seal`, the model's forbidden fields are refused even where the shape lacks them.
 * - A shape that has none of the model's fields is an error.
 * - If the shape is `any` or `unknown`, the view uses the model's own type.
 *
 * `fields`, `omit` and `of` apply to the outermost objects only. The other options also reach the models inside them.
 *
 * A type in `leaves` stays whole, unless it is a model's own type, or extends it and has one of its secrets.
 *
 * @example
 * ```ts
 * type Listed<Source, Options extends SelectOptions<Source>> = GetView<Source, Options>[];
 * type Names = Listed<{ id: number; name: string }, { fields: 'name' }>;
 * //=> { name: string }[]
 * ```
 */
export interface SelectOptions<Source> extends CommonOptions<Source> {
  /**
   * Give the model's policies to this shape instead of its own: a query's result, say.
   * @default the model's own type
   */
  of?: unknown;
}

/** What every view takes, and a model's settings too. */
interface CommonOptions<Source> extends LeafOptions {
  /**
   * Keep only these fields. Not together with `omit`.
   * @default every field
   */
  fields?: FieldsOf<Source>;
  /**
   * Drop these fields. Not together with `fields`.
   * @default never
   */
  omit?: FieldsOf<Source>;
  /**
   * Declare each dropped field as `?: never`, so that a value that still has it does not compile.
   * @default false
   */
  seal?: boolean;
  /**
   * Who the view is for. A field with `readers` or `writers` stays only if they list every audience given here.
   * @default no audience
   */
  as?: Audiences<Source> | (string & {});
  /**
   * Models, as a union, that apply to every object that fits them, at any depth and with no link.
   * @default never
   */
  models?: ModelOf;
}

/**
 * The options of `CreateView`.
 *
 * Use it to pass these options through your own generics.
 *
 * `nullOptional` looks at the `input` type if the field has one. It does not apply to a field of type `any` or
 * `unknown`.
 *
 * @example
 * ```ts
 * type Body = CreateView<{ name: string; bio: string | null }, { nullOptional: true }>;
 * //=> { name: string; bio?: string | null }
 * ```
 */
export interface CreateViewOptions<Source> extends SelectOptions<Source>, CreateOnlyOptions {}

interface CreateOnlyOptions {
  /**
   * Let a field that takes `null` be left out, as in an SQL insert. A `create: 'required'` policy wins over it.
   *
   * @default false
   */
  nullOptional?: boolean;
}

/**
 * The options of `View`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Writable = View<Model<{ id: number; name: string }, { id: 'readOnly' }>, { preset: 'write' }>;
 * //=> { name: string }
 * ```
 */
export interface ViewOptions<Source> extends SelectOptions<Source>, PresetOptions {}

interface PresetOptions {
  /**
   * `'read'` drops what cannot be read and `'write'` what cannot be written, even if `fields` lists it.
   * @default 'none'
   */
  preset?: 'none' | 'read' | 'write';
}

/**
 * The options of `PatchView`. A model's `base` and `defaults` take all but `of`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Body = PatchView<{ name: string; bio?: string }, { nullClears: true }>;
 * //=> { name?: string; bio?: string | null }
 * ```
 */
export interface PatchViewOptions<Source> extends ViewOptions<Source>, PatchOnlyOptions {}

interface PatchOnlyOptions {
  /**
   * Let `null` clear the fields that are declared with `?`. On by default under a preset other than `'none'`.
   * @default false, or true under a preset other than 'none'
   */
  nullClears?: boolean;
  /**
   * Make every field a required `FieldPatch`, instead of leaving it out to keep it.
   * @default false
   */
  explicit?: boolean;
}

export interface StandingOptions<T> extends CommonOptions<T>, PresetOptions, CreateOnlyOptions, PatchOnlyOptions {}

/**
 * The third argument of `Model`. A view ignores the options in `base` and `defaults` that it does not have.
 *
 * Use it to pass settings through your own generics.
 *
 * Under `extends`, the child's policy for a field replaces the parent's, with three exceptions:
 *
 * - An inherited `model`, `input` or `output` stays until the child gives the same key.
 * - A hidden field stays hidden if the child's policy has none of the keys `access`, `get` and `readers`, as in `{
 *   create: 'optional' }`. A policy that is one word counts as `access`, so `'readOnly'` shows a field that the parent
 *   hid.
 * - A policy that has only `input` or `output` keeps all of the inherited policy.
 *
 * The child's `base` adds to the parent's `base`. The child's `defaults` win over the parent's, option by option.
 *
 * `base` and `defaults` take every option but `of`.
 *
 * @example
 * ```ts
 * type Row = Model<{ a: 1; b: 2; c: 3 }, {}, { base: { omit: 'c' }; defaults: { fields: 'a' } }>;
 * type Usual = View<Row>;
 * //=> { a: 1 }
 * type Other = View<Row, { omit: 'a' }>;
 * //=> { b: 2 }
 * ```
 */
export interface ModelSettings<T> {
  /**
   * Always applies: its `omit` always removes, its flags win, and its other options add to the view's.
   * @default {}
   */
  base?: StandingOptions<T>;
  /**
   * Applies option by option where the view gives none. `fields` and `omit` count as one option.
   * @default {}
   */
  defaults?: StandingOptions<T>;
  /**
   * Demand a policy for every field, and drop any field that has none.
   * @default false
   */
  strict?: boolean;
  /**
   * A model whose policies and settings this one takes over. Its own win, field by field.
   * @default never
   */
  extends?: ModelOf;
}
