import type { Anything, AnyValue } from '../core/basics/primitive.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { UnlessGeneric, WhileGeneric } from '../core/generic/while-generic.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';
import type { InCallOrder } from './call-order.js';
import type { AnyFunction, CallSignatures, Signature, WithinOverloadLimit } from './call-signatures.js';
import type { ParameterLists } from './parameters-of.js';

/**
 * What a function returns: from any overload, or with `Arguments`, from the first that takes them, as in a call.
 * Arguments that no overload takes are an error. A generic overload answers for its constraints.
 *
 * Use it when the result of a function depends on which overload is called.
 *
 * Type parameters are not inferred from `Arguments`. A result that their constraints cannot tell, such as `T[Key]`, is
 * `unknown`. For a union of functions, `Arguments` must suit each of them.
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
  Arguments extends ArgumentsFor<F, Arguments> = any,
> = F extends unknown
  ? WithTrueResults<F, CallSignatures<F>> extends infer Signatures extends Signature[]
    ? Anything extends Arguments
      ? Signatures[number][2]
      : ResultFor<Extract<InCallOrder<Signatures>, Signature[]>, Arguments>
    : CallSignatures<F>
  : never;

type ArgumentsFor<F, Arguments> = Refuse<
  [F, Arguments] extends [infer Each, infer Given]
    ? IsUnion<Each> extends true
      ? NotForEach<Each, Given>
      : never
    : never,
  Readonly<ParameterLists<F>> | WhileGeneric<F, ParameterLists<F>>
>;

/** A call of a union must suit whichever function it turns out to be. */
type NotForEach<F, Arguments> = F extends unknown
  ? [Arguments] extends [Readonly<ParameterLists<F>>]
    ? never
    : 'These arguments do not suit every function of the union'
  : never;

/**
 * A generic result such as `T[Key]` may come out too narrow once it is read with its constraints. A call with `any` for
 * each argument shows that, and the result is then `unknown`.
 */
type WithTrueResults<F, Signatures> = Signatures extends unknown[]
  ? { [Index in keyof Signatures]: WithTrueResult<F, Signatures[Index], Index> }
  : Signatures;

type WithTrueResult<F, Each, Wait> = Each extends [infer This, infer Given, infer Result]
  ? UnlessGeneric<IsAny<F> extends true ? false : IsTooNarrow<F, Result>, Wait> extends true
    ? [This, Given, unknown]
    : Each
  : never;

type IsTooNarrow<F, Result> = F extends (...parameters: any[]) => Result
  ? false
  : F extends (...parameters: any[]) => AnyValue | void
    ? true
    : false;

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
