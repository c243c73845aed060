import type { IsOn } from '../core/basics/option.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { KeepName } from '../core/generic/while-generic.js';
import type { ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { ApplyPatchOptions, Spread } from './apply-patch.js';
import type { MergeRules } from './merge-rules.js';
import type { GenericMergeOutcome } from './merging.js';

/**
 * One patch that does what `Earlier` and then `Later` do: the type of `{ ...earlier, ...later }`, or with `deep`, of a
 * recursive merge. The later patch wins at every level.
 *
 * Use it to fold queued changes into one.
 *
 * @see {@link ApplyPatch}, to apply a patch to a value.
 * @example
 * ```ts
 * type Both = MergePatches<{ name: 'Al'; mail: 'a' }, { mail: null }>;
 * //=> { name: 'Al'; mail: null }
 * ```
 */
export type MergePatches<
  Earlier extends NotModel<Earlier>,
  Later extends NotModel<Later>,
  Options extends Checked<Options, ApplyPatchOptions> = {},
> = [Earlier, Later, true] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? Spread<Earlier, Later, IsOn<Options, 'deep'>, ListedLeaf<Options>, MergeRules<Options>>
    : GenericMergeOutcome<Earlier, Later> | KeepName<Earlier>
  : never;
