import type { FieldAt } from '../core/basics/keys.js';
import type { CheckedRule, FilledSlots } from '../core/errors/rule-mistakes.js';
import type { List } from './overload-slots.js';

/**
 * What each overload becomes in a `MapSignatures`. Extend it and fill in `parameters`, `result` or both. Each may read
 * `this['takes']` and `this['returns']`. A slot that is left out keeps that part.
 *
 * Use it for a client of your own, such as one that serialises each result. A rule that reads nothing can be a type literal.
 *
 * @see {@link MapSignatures}, which applies it.
 * @example
 * ```ts
 * interface Abortable extends SignatureRule {
 *   parameters: [signal: AbortSignal, ...this['takes']];
 * }
 * type Find = MapSignatures<(id: number) => string, Abortable>;
 * //=> (signal: AbortSignal, id: number) => string
 * ```
 */
export interface SignatureRule extends SignatureSlots {
  /** The parameters of the overload, as a tuple with their names. */
  takes: this['~given'] extends [infer Given extends List] | List ? Given : unknown[];
  /** What the overload returns. */
  returns: unknown;
  /** The parameters, in a box. Intersected with `unknown[]` they would lose their names and their length. */
  '~given': unknown;
}

export interface SignatureSlots {
  /** The new parameters, as a tuple. */
  parameters?: unknown;
  /** The new result. */
  result?: unknown;
}

export interface SignatureInputs<out Given, out Result> {
  '~given': [Given];
  returns: Result;
}

export type ValidSignatureRule<Rule> = CheckedRule<
  [Rule] extends [infer Given] ? Given : never,
  SignatureRule,
  SignatureSlots,
  [Rule] extends [infer Given] ? ParametersMistake<Given> : never
>;

type ParametersMistake<Rule> =
  'parameters' extends FilledSlots<Rule, SignatureSlots>
    ? [FieldAt<Rule, 'parameters'>] extends [List]
      ? never
      : NoListMessage
    : never;

export type NoListMessage = `The slot 'parameters' must give a list, such as [id: number]`;
