import type { OneLess } from '../core/basics/depth-limits.js';
import type { Checked } from '../core/errors/checked.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { ChangedAtTop, SignatureOptions } from './derive-signatures.js';
import type { WithWritableParameters } from './writable-parameters.js';

/**
 * `F` with each overload losing its first `Count` parameters, as after `bind`. Given an object, it changes every method
 * at any depth.
 *
 * Use it for a function whose context or connection is passed for the caller.
 *
 * @see {@link ExtendParameters}, for the reverse.
 * @example
 * ```ts
 * type Bound = OmitParameters<(database: URL, id: number, deep?: boolean) => string>;
 * //=> (id: number, deep?: boolean) => string
 * ```
 */
export type OmitParameters<
  F extends WithWritableParameters<F, ['omit', Count], Options>,
  Count extends ParameterCount<Count> = 1,
  Options extends Checked<Options, SignatureOptions> = {},
> = F extends unknown ? ChangedAtTop<F, ['omit', Count], Options> : never;

type ParameterCount<Count> = Refuse<
  [Count] extends [infer Given]
    ? [Given, IsUnion<Given>] extends [OneLess[number], false]
      ? number extends Given
        ? NoCountMessage
        : never
      : NoCountMessage
    : never,
  number
>;

type NoCountMessage = 'Give the count as one whole number, such as 2';
