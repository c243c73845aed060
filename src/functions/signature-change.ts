/*
 * The rules behind `Asyncify` and its kin. Each is known by a short list: `['async']`, `['return', Result]`,
 * `['omit', Count]` or `['extend', Before, After]`. A declaration file can write that with no private name.
 */

import type { OneLess } from '../core/basics/depth-limits.js';
import type { KeysOfEach } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { Refuse } from '../core/errors/mistake.js';
import type { RuleMistakes } from '../core/errors/rule-mistakes.js';
import type { IsGeneric, UnlessGeneric } from '../core/generic/while-generic.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';
import type { AnyFunction } from './call-signatures.js';
import type { List } from './overload-slots.js';
import type { SignatureRule, SignatureSlots } from './signature-rule.js';

/** The rule that such a list stands for. A rule of the user's own is itself. */
export type RuleFor<Change> = Change extends ['async']
  ? AsyncRule
  : Change extends ['return', infer Result]
    ? { result: Result }
    : Change extends ['omit', infer Count extends number]
      ? OmitRule<Count>
      : Change extends ['extend', infer Before extends List, infer After extends List]
        ? ExtendRule<Before, After>
        : Change;

/** The constraint on such a list or rule. */
export type KnownChange<Change> = Refuse<[Change] extends [infer Given] ? UnknownChange<Given> : never>;

type UnknownChange<Change> = Change extends ['async'] | ['return', unknown] | ['omit', number] | ['extend', List, List]
  ? never
  : Change extends List | NonObject
    ? `Unknown change. Give ['async'], ['return', Result], ['omit', Count], ['extend', Before, After] or a rule`
    : RuleMistakes<Change, SignatureRule, SignatureSlots>;

interface AsyncRule extends SignatureRule {
  result: Promised<this['returns'], this['takes'], this['~given']>;
}

type Promised<Result, Given extends List, Wait> =
  UnlessGeneric<StaysAsPromise<Result, Given, Wait>, Wait> extends true ? Result : Promise<Awaited<Result>>;

/**
 * A subclass of `Promise` stays, since callers use what it adds. So does a promise of a type parameter, which a plain
 * async method returns. Beside a generic parameter it cannot: there callers rely on reading an awaited result.
 */
type StaysAsPromise<Result, Given extends List, Wait> = Result | false extends Promise<unknown> | false
  ? KeysOfEach<Result> extends keyof Promise<unknown>
    ? IsGeneric<Given[number], Wait> extends true
      ? false
      : IsGeneric<Awaited<Result>, Wait>
    : [Result] extends [Promise<unknown>]
      ? IsAny<Result> extends true
        ? false
        : true
      : false
  : false;

/** `~refusal` says why the parameters cannot be written, and is otherwise `never`. */
interface OmitRule<in out Count extends number> extends SignatureRule {
  parameters: IsGeneric<this['takes'][number], this['~given']> extends true
    ? WithoutFirst<this['takes'], Count>
    : EachWithoutFirst<this['takes'], Count>;
  '~refusal': IsGeneric<this['takes'][number], this['~given']> extends true
    ? never
    : OmissionRefusal<this['takes'], Count>;
}

interface ExtendRule<in out Before extends List, in out After extends List> extends SignatureRule {
  parameters: [...Before, ...this['takes'], ...After];
  '~refusal': IsGeneric<this['takes'][number], this['~given']> extends true
    ? never
    : ExtensionRefusal<Before, this['takes'], After>;
}

type EachWithoutFirst<Given extends List, Count extends number> = Given extends unknown
  ? WithoutFirst<Given, Count>
  : never;

type WithoutFirst<Given extends List, Count extends number> = Count extends 0
  ? Given
  : // The count is there to keep the compiler from answering for `Given` itself.
    [Count, (...parameters: Given) => void] extends [
        unknown,
        AnyFunction | ((first: never, ...rest: infer Rest) => void),
      ]
    ? WithoutFirst<Rest, OneLess[Count]>
    : never;

type OmissionRefusal<Given, Count extends number> = Given extends unknown
  ? ReachesLeadingRest<Given, Count> extends true
    ? 'The parameters to omit are in a rest parameter that others follow. Omit fewer'
    : never
  : never;

type ExtensionRefusal<Before extends List, Given extends List, After extends List> = Given extends unknown
  ? true extends IsAmbiguous<Before, Given> | IsAmbiguous<[...Before, ...Given], After>
    ? 'An optional or a rest parameter cannot follow a rest parameter. Make it required, or put it first'
    : never
  : never;

/** Whether a caller could not tell where `First` ends and `Second` starts. */
type IsAmbiguous<First extends List, Second extends List> = number extends First['length']
  ? number extends Second['length']
    ? true
    : IsUnion<Second['length']>
  : false;

/** `ReachesLeadingRest<[1, ...2[], 3], 2>` gives `true`. */
type ReachesLeadingRest<Given, Count extends number> = Count extends 0
  ? false
  : '0' extends keyof Given
    ? Given extends readonly [unknown?, ...infer Rest]
      ? ReachesLeadingRest<Rest, OneLess[Count]>
      : false
    : Given extends readonly [...unknown[], unknown]
      ? true
      : false;
