import type { FieldKeys, NameKey, RunTimeNames } from '../../core/basics/keys.js';
import type { NonObject } from '../../core/basics/primitive.js';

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

/** The plain type of each model. */
export type TypeOfModel<Models> = Models extends ModelOf ? Models['~type'] : never;

/** Stands for the model of a plain type at the top of a view, which has no policies but takes the view's options. */
export interface NoModel extends ModelOf {
  readonly '~policies': {};
  readonly '~settings': {};
  readonly '~plain': true;
}

/** What a view of `Source` waits on. A model is an object, and so counts as known even while its type is not. */
export type ModelArguments<Source> = Source extends ModelOf ? Source[keyof ModelOf] : Source;

/** The same model, of another type. */
export interface ModelOfOtherType<in out T, in out Model extends ModelOf> {
  readonly '~type': T;
  readonly '~policies': Model['~policies'];
  readonly '~settings': Model['~settings'];
}

/** The names that the fields of each member have at run time. */
export type NamesOf<T> = T extends NonObject ? never : RunTimeNames<Exclude<FieldKeys<T>, NameKey>>;
