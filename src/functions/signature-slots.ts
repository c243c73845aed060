/*
 * Overloads are read by inferring against a type with a fixed number of signatures, the slots. The compiler fills
 * the slots from the last overload backwards and repeats the first one in those left over. So a marker signature is
 * put in front: if it reaches the first slot, every overload was seen, whatever their order.
 *
 * After inferring, the compiler compares the function with the slots, which a generic signature may fail. So the slots
 * stand in a union with a type that every function matches.
 */

import type { Equals } from '../core/basics/compare.js';
import type { Mistake } from '../core/errors/mistake.js';

export type List = readonly unknown[];

export type AnyConstructor = abstract new (...parameters: never) => unknown;

/** The parameters of the marker signature. */
export type Start = [marker: '~start'];

/** The slots after the last copy of the marker. */
export type AfterStart<Slots, Marker> = Slots extends [infer First, ...infer Rest]
  ? Equals<First, Marker> extends true
    ? AfterStart<Rest, Marker>
    : Slots
  : [];

export type TooManyOverloads = Mistake<'Too many overloads. The most that can be read is', 32>;
