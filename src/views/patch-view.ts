import type { InferSource, ViewStage, ViewStages } from './derive/derive-view.js';
import type { CheckedView } from './valid-options.js';
import type { PatchViewOptions } from './view-options.js';

/**
 * What a client sends to change a value: any field may be left out, and read-only ones are dropped. In a union the tag
 * stays required. A linked array is replaced whole, so its items are create views.
 *
 * Use it for the body of a PATCH request.
 *
 * For a list of patches, write `PatchView<M>[]`. The tag of a union stays even if `fields` does not list it.
 *
 * @see {@link CreateView}, for a new value, {@link Patch}, for a type with no policies, and {@link JsonMergePatch}, in
 * which `null` deletes.
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; name: string; bio: string }, { id: 'readOnly'; bio: { patch: 'optional' } }>;
 * type Body = PatchView<UserModel>;
 * //=> { name?: string; bio?: string | null }
 * ```
 */
export type PatchView<Source, Options extends CheckedView<Options, PatchViewOptions<Source>, Source> = {}> =
  ViewStage<Source, Options> extends unknown
    ? ViewStages<Source, 'patch', Options>[ViewStage<Source, Options>]
    : InferSource<Source, Options>;
