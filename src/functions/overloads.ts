import type { AnyFunction, CallSignatures, Signature, ToFunction, WithinOverloadLimit } from './call-signatures.js';

/**
 * The overloads of a function as a union of functions, up to 150 of them. Among several overloads, a generic one has its
 * type parameters replaced by their constraints, and a type guard returns `boolean`.
 *
 * Use it to work on each overload in a conditional type.
 *
 * @see {@link ParametersOf} and {@link ReturnTypeOf}, for the parts of each overload.
 * @example
 * ```ts
 * declare function find(id: number): Date;
 * declare function find(tag: string, max: number): Date[];
 * type Find = Overloads<typeof find>;
 * //=> ((id: number) => Date) | ((tag: string, max: number) => Date[])
 * ```
 */
export type Overloads<F extends AnyFunction & WithinOverloadLimit<F>> = F extends unknown
  ? [CallSignatures<F>, keyof F] extends [[Signature], never]
    ? F
    : CallSignatures<F> extends (infer Each extends Signature)[]
      ? ToFunction<Each>
      : CallSignatures<F>
  : never;
