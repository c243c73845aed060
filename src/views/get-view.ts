import type { InferSource, ViewStage, ViewStages } from './derive/derive-view.js';
import type { CheckedView } from './valid-options.js';
import type { SelectOptions } from './view-options.js';

/**
 * What a model looks like in a response: each field as its `get` policy says, write-only ones dropped.
 *
 * Use it for the documented shape of one model in a response.
 *
 * A stored value is assignable to it with its password still on. `seal` makes that a compile error.
 *
 * These rules hold for every view:
 *
 * - A model may stand in a union, any container, an iterable or a plain object. The view applies to an iterable's own
 *   fields as well as to its items. If an iterable in a field has private members, only the fields that have a model at
 *   most two levels down are entered.
 * - Any other instance with private members in a field is entered only if it fits a model itself. List a model of its
 *   class to reach the models inside it.
 * - If a view drops every field, its type is `EmptyObject`.
 * - `keyof` a sealed view includes the sealed keys. For a list of columns, use the view without `seal`.
 * - A model's own type may hold another model as a field, or in a field's array, map, set or promise. Anywhere else the
 *   inner model stays a `Model`, which no value fits. Use the plain type and a link there.
 * - A seal is tested ten lists deep, and is built to hold for 64 levels. It may fail inside lists that you put around a
 *   finished view, and in a view of a sealed view. It may also fail inside three or more functions, sets, maps,
 *   promises or iterables that directly hold each other. Check such a type with `NoLeaks`.
 *
 * @see {@link Redacted}, for the result of a query, and {@link View}, for a selection that ignores the policies.
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; password: string }, { password: 'writeOnly' }>;
 * type Response = GetView<UserModel, { seal: true }>;
 * //=> { id: number; password?: never }
 * ```
 */
export type GetView<Source, Options extends CheckedView<Options, SelectOptions<Source>, Source> = {}> =
  ViewStage<Source, Options> extends unknown
    ? ViewStages<Source, 'get', Options>[ViewStage<Source, Options>]
    : InferSource<Source, Options>;
