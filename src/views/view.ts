import type { InferSource, ViewStage, ViewStages } from './derive/derive-view.js';
import type { CheckedView } from './valid-options.js';
import type { ViewOptions } from './view-options.js';

/**
 * A free-form selection from a model or a plain type. Fields stay as declared, and policies count only through a
 * `preset`.
 *
 * Use it for a shape that is no request and no response, such as a row of an admin table.
 *
 * With `as`, it drops what that audience may not read, except under the `'write'` preset. It uses a field's `output`
 * under the `'read'` preset, and its `input` under `'write'`.
 *
 * @see {@link GetView}, which always applies the policies for reading.
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; name: string; password: string }, { password: 'writeOnly' }>;
 * type Public = View<UserModel, { preset: 'read'; omit: 'id' }>;
 * //=> { name: string }
 * ```
 */
export type View<Source, Options extends CheckedView<Options, ViewOptions<Source>, Source> = {}> =
  ViewStage<Source, Options> extends unknown
    ? ViewStages<Source, 'view', Options>[ViewStage<Source, Options>]
    : InferSource<Source, Options>;
