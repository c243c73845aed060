import type { Anonymous } from '../internal/anonymous.js';
import type { GenericKey, KeepLiterals, WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { TypeOf } from './any-model.js';

/**
 * The fields of a model or of a plain type: the constraint to use when you pass fields through your own generics.
 *
 * @example
 * ```ts
 * type Fields = FieldsOf<Model<{ id: number; name: string }, { id: 'readOnly' }>>;
 * //=> 'id' | 'name'
 * ```
 */
export type FieldsOf<Source> = Anonymous<
  | KeysOf<TypeOf<Source>>
  | FieldsOfConstraint<Source>[GenericKey<Source>]
  | WhileGeneric<Source, keyof Source>
  | KeepLiterals<Source>
>;

/** Lets generic code name a field of its parameter's constraint, which is what a distributive type is judged by. */
type FieldsOfConstraint<Source> = Source extends unknown ? { generic: KeysOf<TypeOf<Source>> } : never;

/**
 * The options of `GetView` and `CreateView`, which the other views share.
 *
 * @example
 * ```ts
 * type Listed<Source, Options extends SelectOptions<Source>> = GetView<Source, Options>[];
 * type Names = Listed<{ id: number; name: string }, { fields: 'name' }>;
 * //=> { name: string }[]
 * ```
 */
export interface SelectOptions<Source> {
  /** Keep only these fields. Not together with `omit`. */
  fields?: FieldsOf<Source>;
  /** Drop these fields. Not together with `fields`. */
  omit?: FieldsOf<Source>;
  /** Declare each dropped field as `?: never`, so that a value that still has it does not compile. */
  seal?: boolean;
}

/**
 * The options of `View`.
 *
 * @example
 * ```ts
 * type Writable = View<Model<{ id: number; name: string }, { id: 'readOnly' }>, { preset: 'write' }>;
 * //=> { name: string }
 * ```
 */
export interface ViewOptions<Source> extends SelectOptions<Source> {
  /** `'read'` drops write-only fields and `'write'` drops read-only ones, even if `fields` lists them. */
  preset?: 'none' | 'read' | 'write';
}

/**
 * The options of `PatchView`, and of a model's `base` and `defaults`.
 *
 * @example
 * ```ts
 * type Body = PatchView<{ name: string; bio?: string }, { nullClears: true }>;
 * //=> { name?: string; bio?: string | null }
 * ```
 */
export interface PatchViewOptions<Source> extends ViewOptions<Source> {
  /** Let `null` clear the fields that are declared with `?`. On by default under a preset other than `'none'`. */
  nullClears?: boolean;
  /** Make every field a required `FieldPatch`, instead of leaving it out to keep it. */
  explicit?: boolean;
}

/**
 * Options that a model gives to its views: the third argument of `Model`. A view ignores those it does not have.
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
  /** Always applies: its `fields` add to the view's, its `omit` always removes, and its flags win. */
  base?: PatchViewOptions<T>;
  /** Applies option by option where the view gives none. `fields` and `omit` count as one option. */
  defaults?: PatchViewOptions<T>;
}
