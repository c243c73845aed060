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
