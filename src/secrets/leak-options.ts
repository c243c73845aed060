import type { LeafOptions } from '../core/kinds/kind-under-options.js';

/**
 * The options of `Leaks`, `NoLeaks` and `Redacted`.
 *
 * Use it to pass these options through your own generics.
 *
 * For entities that link to each other in a cycle, allow everything below a route, since allowing one path only
 * uncovers a longer one.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ mail: string; token: string }, { mail: { readers: 'self' }; token: 'hidden' }>;
 * type Login = { user: { mail: string; token: string } };
 * type Found = Leaks<Login, UserModel, { as: 'self'; allow: 'user.token' }>;
 * //=> never
 * ```
 */
export interface LeakOptions extends ForbiddenKeysOptions, LeafOptions {
  /**
   * Paths at which a forbidden field, or one of unknown type, is meant to be, as a union. `` `admin.${string}` `` allows
   * everything below `admin`. A path that is not needed is an error.
   * @default never
   */
  allow?: string;
  /**
   * Whether to report what the check cannot see into, such as a field of type `any`. With `'allow'`, it reports only the
   * fields that a model forbids.
   * @default 'report'
   */
  unseen?: 'report' | 'allow';
}

/**
 * The options of `ForbiddenKeys`, which the checks for leaks share.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; role: string }, { id: 'readOnly'; role: { writers: 'staff' } }>;
 * type Keys = ForbiddenKeys<UserModel, { view: 'patch'; as: 'staff' }>;
 * //=> 'id'
 * ```
 */
export interface ForbiddenKeysOptions {
  /**
   * Who the value is for, or from. A field with `readers` or `writers` passes only if they list every audience given.
   * With no audience, such a field is forbidden.
   * @default no audience
   */
  as?: string;
  /**
   * Whether the value is a response, or the body of a request that creates or changes something.
   *
   * @default 'get'
   */
  view?: 'get' | 'create' | 'patch';
}
