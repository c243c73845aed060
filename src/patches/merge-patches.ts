import type { ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { IsOn } from '../internal/option.js';
import type { MergeOptions, Spread } from './apply-patch.js';
import type { FromEither } from './merging.js';

/**
 * One patch that does what `Earlier` and then `Later` do: the type of `{ ...earlier, ...later }`, or with `deep`, of
 * a recursive merge. The later patch wins at every level.
 *
 * @example
 * ```ts
 * type Both = MergePatches<{ name: 'Al'; mail: 'a' }, { mail: null }>;
 * //=> { name: 'Al'; mail: null }
 * ```
 */
export type MergePatches<Earlier, Later, Options extends Checked<Options, MergeOptions> = {}> = [
  Earlier,
  Later,
  true,
] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? Spread<Earlier, Later, IsOn<Options, 'deep'>, ListedLeaf<Options>>
    : FromEither<Earlier, Later>
  : never;
