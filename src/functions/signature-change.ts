/*
 * The change to one overload. It is one of `['async']`, `['return', Result]`, `['omit', Count]` and
 * `['extend', Before, After]`, which a declaration file can write with no private name.
 */

import type { Equals, IsUnion } from '../core/basics/compare.js';
import type { OneLess } from '../core/basics/depth-limits.js';
import type { IsGeneric } from '../core/generic/while-generic.js';
import type { KeysOnly } from '../core/kinds/private-members.js';
import type { AnyFunction, List } from './call-signatures.js';

/**
 * The new signature, or a sentence if its parameters cannot be written.
 * `ChangedSignature<[unknown, [1, 2], 3], ['omit', 1]>` gives `[unknown, [2], 3]`.
 */
export type ChangedSignature<Each, Change> = Each extends [infer This, infer Given extends List, infer Result] | List
  ? Change extends ['async']
    ? [This, Given, Promise<Awaited<Result>>]
    : Change extends ['return', infer NewResult]
      ? [This, Given, NewResult]
      : WithParameters<This, ChangedParameters<Given, Change, keyof Change>, Result>
  : never;

/** The parameters are boxed, since the compiler would wait on a list that spreads a type parameter. */
type WithParameters<This, Boxed, Result> = [Extract<Boxed, string>] extends [never]
  ? [This, Boxed['list' & keyof Boxed], Result]
  : Extract<Boxed, string>;

type ChangedParameters<Given extends List, Change, Wait> =
  IsGeneric<Given[number], Wait> extends true ? NewList<Given, Change> : EachNewList<Given, Change>;

type EachNewList<Given extends List, Change> = Given extends unknown
  ? UnlessUnwritable<Given, Change, NewList<Given, Change>>
  : never;

type NewList<Given extends List, Change> = Change extends ['omit', infer Count extends number]
  ? WithoutFirst<Given, Count>
  : Change extends ['extend', infer Before extends List, infer After extends List]
    ? { list: [...Before, ...Given, ...After] }
    : never;

type WithoutFirst<Given extends List, Count extends number> = Count extends 0
  ? { list: Given }
  : // The count is there to keep the compiler from answering for `Given` itself.
    [Count, (...parameters: Given) => void] extends [
        unknown,
        AnyFunction | ((first: never, ...rest: infer Rest) => void),
      ]
    ? WithoutFirst<Rest, OneLess[Count]>
    : never;

type UnlessUnwritable<Given extends List, Change, Changed> = Change extends [
  'extend',
  infer Before extends List,
  infer After extends List,
]
  ? true extends IsAmbiguous<Before, Given> | IsAmbiguous<[...Before, ...Given], After>
    ? 'An optional or a rest parameter cannot follow a rest parameter. Make it required, or put it first'
    : Changed
  : Change extends ['omit', infer Count extends number]
    ? ReachesLeadingRest<Given, Count> extends true
      ? 'The parameters to omit are in a rest parameter that others follow. Omit fewer'
      : Changed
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

/**
 * Whether `F` can stay. A signature that is built on a type parameter of the caller's is always written anew. So is one
 * whose result only looks like `Result`, as that of a type guard or of `<T>(value: T) => T` may.
 */
export type IsUnchanged<F, Old extends unknown[], New extends unknown[], Change> =
  IsGeneric<TypesIn<New[number]> | TypesIn<Old[number]>, keyof Change> extends true
    ? false
    : Equals<Old, New> extends true
      ? Change extends ['return', infer Result]
        ? ((...parameters: any[]) => Result) & KeysOnly<F> & (new (...parameters: any[]) => never) extends F
          ? true
          : false
        : true
      : false;

type TypesIn<Each> = Each extends [unknown, infer Given, infer Result] ? Given[number & keyof Given] | Result : never;
