import type { OnceKnown } from '../core/generic/while-generic.js';
import type { AnyFunction, CallSignatures, Signature, WithinOverloadLimit } from './call-signatures.js';

/**
 * The parameter lists of every overload of a function, where `Parameters` sees only the last.
 *
 * Use it for a wrapper that takes whatever an overloaded function takes.
 *
 * @see {@link ReturnTypeOf}, for the results, and {@link NamedParameters}, for an object.
 * @example
 * ```ts
 * declare function find(id: number): Date;
 * declare function find(tag: string, max: number): Date[];
 * type Arguments = ParametersOf<typeof find>;
 * //=> [id: number] | [tag: string, max: number]
 * ```
 */
export type ParametersOf<F extends AnyFunction & WithinOverloadLimit<F>> = F | false extends unknown
  ? ParameterLists<F> & OnceKnown<F, unknown, unknown[]>
  : never;

export type ParameterLists<F> = F extends unknown
  ? CallSignatures<F> extends (infer Each extends Signature)[]
    ? Each[1]
    : [CallSignatures<F>]
  : never;
