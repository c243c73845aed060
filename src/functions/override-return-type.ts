import type { Checked } from '../core/errors/checked.js';
import type { AnyConstructor } from './call-signatures.js';
import type { ChangedAtTop, FunctionOrObject, SignatureOptions, WithResult } from './derive-signatures.js';

/**
 * `F` with each overload returning `Result`. Given an object, it changes every method at any depth.
 *
 * Use it for a listener, a spy or a queue that takes a function's arguments and gives something else.
 *
 * @see {@link Asyncify}, for a promise of each overload's own result.
 * @example
 * ```ts
 * type Notify = OverrideReturnType<(id: number, note?: string) => Date, void>;
 * //=> (id: number, note?: string) => void
 * ```
 */
export type OverrideReturnType<
  F extends FunctionOrObject,
  Result,
  Options extends Checked<Options, SignatureOptions> = {},
> = F extends unknown
  ? // Every function passes for one that returns `void` alone, so the result has a second member.
    F | AnyConstructor extends AnyConstructor | ((...parameters: never) => Result | '~other')
    ? ChangedAtTop<F, ['return', Result], Options>
    : WithResult<F, Result, ['return', Result], Options>
  : never;
