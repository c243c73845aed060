import type { ModelOf } from './any-model.js';

/**
 * What one field does in each view. `'readOnly'` forbids it in create and patch, `'writeOnly'` in get, and `'hidden'`
 * in all three. `'readWrite'` leaves it as declared.
 *
 * Use it to pass a policy through your own generics.
 *
 * @see {@link FieldModes}, for a policy that is written as an object.
 * @example
 * ```ts
 * type Account = Model<{ id: number; plan: string }, { id: 'readOnly'; plan: { create: 'optional' } }>;
 * type Body = CreateView<Account>;
 * //=> { plan?: string }
 * ```
 */
export type FieldPolicy = 'readOnly' | 'writeOnly' | 'hidden' | 'readWrite' | FieldModes;

/**
 * A field's policy, mode by mode.
 *
 * Use it when none of the four shorthands fits a field.
 *
 * A link needs no fit, because it goes by the names of the fields. It reaches through containers and records, and
 * leaves primitives and other leaves alone. Each object that the field may hold must be a part of the model, have its
 * required fields, or have one of its secrets. Any other link is an error.
 *
 * `input` and `output` hold through links, `of`, `extends` and seals. If only a query makes the field nullable, as a
 * left join does, that `null` stays.
 *
 * @see {@link FieldPolicy}, for the shorthands.
 * @example
 * ```ts
 * type Author = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
 * type Post = Model<{ by: { name: string; password: string } }, { by: { access: 'readOnly'; model: Author } }>;
 * type Response = GetView<Post>;
 * //=> { by: { name: string } }
 * ```
 */
export interface FieldModes {
  /** The field in `GetView`. */
  get?: 'required' | 'optional' | 'forbidden';
  /** The field in `CreateView`. */
  create?: 'required' | 'optional' | 'forbidden';
  /** The field in `PatchView`. With `'patch'` or `'required'` it may be left out; with `'optional'`, also `null`. */
  patch?: 'patch' | 'required' | 'optional' | 'forbidden';
  /** A shorthand, to combine with the other keys. A mode that is written out wins over it. */
  access?: 'readOnly' | 'writeOnly' | 'hidden' | 'readWrite';
  /** The model of what the field holds, or a union of models. It then takes the same view. */
  model?: ModelOf;
  /** The only audiences that get the field, as a union. A view names its audience with `as`. */
  readers?: string;
  /** The only audiences that may send the field, in create and patch. */
  writers?: string;
  /** The field's type in create and patch, in place of the declared one. Add `| null` if it may be `null`. */
  input?: unknown;
  /** The field's type in a response, in place of the declared one. Add `| null` if it may be `null`. */
  output?: unknown;
}
