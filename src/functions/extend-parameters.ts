import type { Checked } from '../core/errors/checked.js';
import type { ChangedAtTop, SignatureOptions } from './derive-signatures.js';
import type { WithWritableParameters } from './writable-parameters.js';

/**
 * The options of `ExtendParameters`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Traced = ExtendParameters<(id: number) => void, { before: [trace: string] }>;
 * //=> (trace: string, id: number) => void
 * ```
 */
export interface ExtendParametersOptions extends SignatureOptions {
  /**
   * The parameters to put first, as a tuple.
   * @default []
   */
  before?: readonly unknown[];
  /**
   * The parameters to put last, as a tuple.
   * @default []
   */
  after?: readonly unknown[];
}

/**
 * `F` with each overload gaining parameters `before` or `after` its own. Given an object, it changes every method at any
 * depth.
 *
 * Use it for the implementation of an interface that also needs a context, or for calls that can be cancelled.
 *
 * An optional or a rest parameter cannot follow a rest parameter. The error names the method, up to four objects down.
 * Further in, it is an error where the method is called.
 *
 * @see {@link OmitParameters}, for the reverse.
 * @example
 * ```ts
 * type Load = ExtendParameters<(id: number) => string, { after: [stop?: AbortSignal] }>;
 * //=> (id: number, stop?: AbortSignal) => string
 * ```
 */
export type ExtendParameters<
  F extends WithWritableParameters<F, Extension<Options>, OptionsOfWalk<Options>>,
  Options extends Checked<Options, ExtendParametersOptions>,
> = F extends unknown ? ChangedAtTop<F, Extension<Options>, OptionsOfWalk<Options>> : never;

type Extension<Options> = [['extend', Added<Options, 'before'>, Added<Options, 'after'>]][0];

type Added<Options, Name extends string> = Name extends keyof Options ? Options[Name] & {} : [];

type OptionsOfWalk<Options> = keyof Options & keyof SignatureOptions extends never
  ? {}
  : { [Name in keyof Options & keyof SignatureOptions]: Options[Name] };
