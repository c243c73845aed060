/*
 * What the search for secrets reads of a function.
 */

import type { Anything } from '../core/basics/primitive.js';
import type { AnyFunction, CallSignatures, Signature } from '../functions/call-signatures.js';

/** What `toJSON` returns to `JSON.stringify`, which gives it no options. */
export type JsonOf<T> = ResultsWithoutOptions<SignaturesOf<Extract<T['toJSON' & keyof T], AnyFunction>>>;

/** An overload whose result is unknown only counts if no other says more. */
type ResultsWithoutOptions<Each extends Signature, Known = KnownResults<Each>> = [Known] extends [never]
  ? Each[2]
  : Known;

type KnownResults<Each extends Signature> = Each extends [unknown, unknown, infer Result]
  ? Anything extends Result
    ? never
    : Anything extends Each[0]
      ? [Each[1]] extends [readonly [object, ...unknown[]]]
        ? never
        : Result
      : never
  : never;

/** Each overload of a function. One with too many to read returns `unknown`. */
export type SignaturesOf<F> = F extends AnyFunction
  ? CallSignatures<F> extends (infer Each extends Signature)[]
    ? Each
    : [self: unknown, parameters: never, result: unknown]
  : never;

/** In a union, `any` or `unknown` would hide the other members. `object` is just as unseen, and hides nothing. */
export type WithoutHidingOthers<Value> = Anything extends Value ? object : Value;

export type ResultsOfEach<Each> = Each extends [unknown, unknown, infer Result] ? WithoutHidingOthers<Result> : never;
