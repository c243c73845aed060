import type { KeyTable } from '../internal/key-table.js';
import type { WhileGeneric } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ModelOf } from './any-model.js';

/**
 * What one field does in each view. `'readOnly'` forbids it in create and patch; `'writeOnly'` forbids it in get.
 *
 * @example
 * ```ts
 * type Account = Model<{ id: number; plan: string }, { id: 'readOnly'; plan: { create: 'optional' } }>;
 * type Body = CreateView<Account>;
 * //=> { plan?: string }
 * ```
 */
export type FieldPolicy = 'readOnly' | 'writeOnly' | FieldModes;

/**
 * A field's policy, mode by mode.
 *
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
  access?: 'readOnly' | 'writeOnly';
  /** The model of what the field holds, which then takes the same view. */
  model?: ModelOf;
}

/**
 * The policies of a model of `T`: the constraint on the second argument of `Model`.
 *
 * @example
 * ```ts
 * type Response<T, Policies extends ModelPolicies<T>> = GetView<Model<T, Policies>>;
 * type Public = Response<{ id: number; token: string }, { token: 'writeOnly' }>;
 * //=> { id: number }
 * ```
 */
export type ModelPolicies<T> = KeyTable<KeysOf<T>, FieldPolicy> | WhileGeneric<T, { [key: PropertyKey]: FieldPolicy }>;

export type Mode = 'get' | 'create' | 'patch';

/** The fields whose policy in one mode is `Wanted`. */
export type KeysWhere<
  Policies,
  InMode extends Mode,
  Wanted,
  Key extends keyof Policies = keyof Policies,
> = Key extends unknown ? (Wanted extends PolicyIn<Policies[Key], InMode> ? Key : never) : never;

type PolicyIn<Policy, InMode extends Mode> = Policy extends { [Key in InMode]: infer Written }
  ? Written
  : Policy extends Forbidding[InMode] | { access: Forbidding[InMode] }
    ? 'forbidden'
    : never;

interface Forbidding {
  get: 'writeOnly';
  create: 'readOnly';
  patch: 'readOnly';
}

/** The fields that are linked to a model. */
export type LinkedKeys<Policies, Key extends keyof Policies = keyof Policies> = Key extends unknown
  ? 'model' extends keyof Policies[Key]
    ? Key
    : never
  : never;
