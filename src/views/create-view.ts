import type { InferSource, ViewStage, ViewStages } from './derive/derive-view.js';
import type { CheckedView } from './valid-options.js';
import type { CreateViewOptions } from './view-options.js';

/**
 * What a client sends to create a value: each field as its `create` policy says, read-only ones dropped.
 *
 * Use it for the body of a POST request.
 *
 * @see {@link PatchView}, for the body of a change, and {@link SchemaOf}, to hold a validator to it.
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; name: string; role: string }, { id: 'readOnly'; role: { create: 'optional' } }>;
 * type Body = CreateView<UserModel>;
 * //=> { name: string; role?: string }
 * ```
 */
export type CreateView<Source, Options extends CheckedView<Options, CreateViewOptions<Source>, Source> = {}> =
  ViewStage<Source, Options> extends unknown
    ? ViewStages<Source, 'create', Options>[ViewStage<Source, Options>]
    : InferSource<Source, Options>;
