import type { Anything } from '../core/basics/primitive.js';
import type { WhileGeneric } from '../core/generic/while-generic.js';
import type { AnyFunction, CallSignatures, Signature, WithinOverloadLimit } from './call-signatures.js';
import type { ParameterLists } from './parameters-of.js';

/**
 * What a function returns: from any overload, or with `Arguments`, from the first that takes them, as in a call.
 * Arguments that no overload takes are an error. A generic overload answers for its constraints.
 *
 * Use it when the result of a function depends on which overload is called.
 *
 * @see {@link ParametersOf}, for the arguments.
 * @example
 * ```ts
 * declare function find(id: number): Date;
 * declare function find(tag: string, max: number): Date[];
 * type Any = ReturnTypeOf<typeof find>;
 * //=> Date | Date[]
 * type ById = ReturnTypeOf<typeof find, [7]>;
 * //=> Date
 * ```
 */
export type ReturnTypeOf<
  F extends AnyFunction & WithinOverloadLimit<F>,
  Arguments extends Readonly<ParameterLists<F>> | WhileGeneric<F, ParameterLists<F>> = any,
> = F extends unknown
  ? CallSignatures<F> extends infer Signatures extends Signature[]
    ? Anything extends Arguments
      ? Signatures[number][2]
      : ResultFor<Signatures, Arguments>
    : CallSignatures<F>
  : never;

type ResultFor<Signatures extends Signature[], Arguments> = Arguments extends unknown
  ? FirstFit<Signatures, Arguments> extends [infer Result]
    ? Result
    : PartialFits<Signatures[number], Arguments>
  : never;

/** `FirstFit<[[unknown, [string], 'a'], [unknown, [number], 'b']], [7]>` gives `['b']`. */
type FirstFit<Signatures, Arguments> = Signatures extends [infer First extends Signature, ...infer Rest]
  ? Arguments extends Readonly<First[1]>
    ? [First[2]]
    : FirstFit<Rest, Arguments>
  : [];

/** `['a' | 'b']` meets the constraint when one overload takes `'a'` and another `'b'`, so both answer. */
type PartialFits<Each extends Signature, Arguments> = Each extends unknown
  ? Each[1] extends Readonly<Arguments>
    ? Each[2]
    : never
  : never;
