import type { IsAny } from '../internal/compare.js';

/**
 * Any model of `T`, whatever its policies: the constraint to use when you pass a model through your own generics.
 *
 * @example
 * ```ts
 * type PageModel<T, Item extends ModelOf<T>> = Model<{ items: T[] }, { items: { model: Item } }>;
 * type User = { name: string; password: string };
 * type Page = GetView<PageModel<User, Model<User, { password: 'writeOnly' }>>>;
 * //=> { items: { name: string }[] }
 * ```
 */
export interface ModelOf<T = unknown> {
  readonly '~type': T;
  readonly '~policies': unknown;
  readonly '~settings': unknown;
}

/** The plain type of a model. A type that is no model stands for itself, with no policies and no settings. */
export type TypeOf<Source> = [Source] extends [ModelOf] ? Source['~type'] : Source;

export type PoliciesOf<Source> = [Source] extends [ModelOf]
  ? IsAny<Source> extends true
    ? {}
    : Source['~policies']
  : {};

export type SettingsOf<Source> = [Source] extends [ModelOf]
  ? IsAny<Source> extends true
    ? {}
    : Source['~settings']
  : {};
