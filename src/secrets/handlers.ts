/*
 * A function as a handler of requests.
 */

import type { AnyFunction, Signature } from '../functions/call-signatures.js';
import type { Direction } from '../views/models/retyping.js';
import type { Reply } from './packages.js';
import type { ResultsOfEach, SignaturesOf, WithoutHidingOthers } from './signatures.js';

/**
 * What a function sends, or on the `'input'` side, what it takes. One that answers through a parameter may send anything,
 * beside what it returns.
 */
export type HandledBy<F, Side extends Direction, Each = SignaturesOf<F>> = Each extends Signature
  ? true extends AnswersThroughParameter<Each>
    ? object | (Side extends 'input' ? never : Exclude<OnceAwaited<ResultsOfEach<Each>>, Reply>)
    : Side extends 'input'
      ? Exclude<ElementsOfList<Each[1]>, AnyFunction>
      : ResultsOfEach<Each>
  : never;

/** Whether an overload takes a `Reply`, and may return nothing or that reply. */
export type AnswersThroughParameter<Each> = Each extends Signature
  ? [Extract<ElementsOfList<Each[1]>, Reply>] extends [never]
    ? false
    : Each[2] extends Promise<infer Result>
      ? ShowsNothing<Result>
      : ShowsNothing<Each[2]>
  : never;

type OnceAwaited<Result> = Result extends Promise<infer Value> ? WithoutHidingOthers<Value> : Result;

/** Fastify's reply is a thenable, so an async handler that returns it gives `never`. */
type ShowsNothing<Result> = [Result] extends [never]
  ? true
  : [Extract<Result, void | Reply>] extends [never]
    ? false
    : true;

export type ElementsOfList<List extends readonly unknown[]> = {
  [Index in keyof List]: WithoutHidingOthers<List[Index]>;
}[number];
