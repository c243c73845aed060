import type { Equals, IsAny } from '../core/basics/compare.js';
import type { Anything } from '../core/basics/primitive.js';
import type { Mistake, Refuse } from '../core/errors/mistake.js';

/**
 * Any function: the constraint to use when you pass one through your own generics.
 *
 * @example
 * ```ts
 * type FirstArgument<F extends AnyFunction> = ParametersOf<F>[0];
 * type City = FirstArgument<(city: string) => void>;
 * //=> string
 * ```
 */
export type AnyFunction = (...parameters: never) => unknown;

/** One overload: its `this`, its parameters and its return type. */
export type Signature = [self: unknown, parameters: List, result: unknown];

/** The overloads of one function as a list of `Signature`, in order; or `TooManyOverloads`. */
export type CallSignatures<F> =
  IsAny<F> extends true
    ? [[unknown, unknown[], any]]
    : FewSlots<Started<F>> extends [[unknown, Start, unknown], ...infer Rest]
      ? AfterStart<Rest, [unknown, Start, unknown]>
      : ManySlots<Started<F>> extends [[unknown, Start, unknown], ...infer Rest]
        ? AfterStart<Rest, [unknown, Start, unknown]>
        : TooManyOverloads;

/** The constraint that refuses a function with more overloads than there are slots. */
export type WithinOverloadLimit<F> = Refuse<[F] extends [infer Given] ? Overflow<Given> : never>;

export type Overflow<F> = F extends AnyFunction ? Extract<CallSignatures<F>, TooManyOverloads> : never;

type Started<F> = ((...parameters: Start) => unknown) & F;

/** Most functions fit here, at a sixth of the cost of `ManySlots`. */
// biome-ignore format: a table
type FewSlots<F> = F extends {
  (this: infer T0, ...parameters: infer P0 extends List): infer R0;
  (this: infer T1, ...parameters: infer P1 extends List): infer R1;
  (this: infer T2, ...parameters: infer P2 extends List): infer R2;
  (this: infer T3, ...parameters: infer P3 extends List): infer R3;
  (this: infer T4, ...parameters: infer P4 extends List): infer R4;
} | AnyFunction
  ? [[T0, P0, R0], [T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4]]
  : unknown;

// biome-ignore format: a table
type ManySlots<F> = F extends {
  (this: infer T0, ...parameters: infer P0 extends List): infer R0;
  (this: infer T1, ...parameters: infer P1 extends List): infer R1;
  (this: infer T2, ...parameters: infer P2 extends List): infer R2;
  (this: infer T3, ...parameters: infer P3 extends List): infer R3;
  (this: infer T4, ...parameters: infer P4 extends List): infer R4;
  (this: infer T5, ...parameters: infer P5 extends List): infer R5;
  (this: infer T6, ...parameters: infer P6 extends List): infer R6;
  (this: infer T7, ...parameters: infer P7 extends List): infer R7;
  (this: infer T8, ...parameters: infer P8 extends List): infer R8;
  (this: infer T9, ...parameters: infer P9 extends List): infer R9;
  (this: infer T10, ...parameters: infer P10 extends List): infer R10;
  (this: infer T11, ...parameters: infer P11 extends List): infer R11;
  (this: infer T12, ...parameters: infer P12 extends List): infer R12;
  (this: infer T13, ...parameters: infer P13 extends List): infer R13;
  (this: infer T14, ...parameters: infer P14 extends List): infer R14;
  (this: infer T15, ...parameters: infer P15 extends List): infer R15;
  (this: infer T16, ...parameters: infer P16 extends List): infer R16;
  (this: infer T17, ...parameters: infer P17 extends List): infer R17;
  (this: infer T18, ...parameters: infer P18 extends List): infer R18;
  (this: infer T19, ...parameters: infer P19 extends List): infer R19;
  (this: infer T20, ...parameters: infer P20 extends List): infer R20;
  (this: infer T21, ...parameters: infer P21 extends List): infer R21;
  (this: infer T22, ...parameters: infer P22 extends List): infer R22;
  (this: infer T23, ...parameters: infer P23 extends List): infer R23;
  (this: infer T24, ...parameters: infer P24 extends List): infer R24;
  (this: infer T25, ...parameters: infer P25 extends List): infer R25;
  (this: infer T26, ...parameters: infer P26 extends List): infer R26;
  (this: infer T27, ...parameters: infer P27 extends List): infer R27;
  (this: infer T28, ...parameters: infer P28 extends List): infer R28;
  (this: infer T29, ...parameters: infer P29 extends List): infer R29;
  (this: infer T30, ...parameters: infer P30 extends List): infer R30;
  (this: infer T31, ...parameters: infer P31 extends List): infer R31;
  (this: infer T32, ...parameters: infer P32 extends List): infer R32;
} | AnyFunction
  ? [
    [T0, P0, R0], [T1, P1, R1], [T2, P2, R2], [T3, P3, R3], [T4, P4, R4],
    [T5, P5, R5], [T6, P6, R6], [T7, P7, R7], [T8, P8, R8], [T9, P9, R9],
    [T10, P10, R10], [T11, P11, R11], [T12, P12, R12], [T13, P13, R13], [T14, P14, R14],
    [T15, P15, R15], [T16, P16, R16], [T17, P17, R17], [T18, P18, R18], [T19, P19, R19],
    [T20, P20, R20], [T21, P21, R21], [T22, P22, R22], [T23, P23, R23], [T24, P24, R24],
    [T25, P25, R25], [T26, P26, R26], [T27, P27, R27], [T28, P28, R28], [T29, P29, R29],
    [T30, P30, R30], [T31, P31, R31], [T32, P32, R32],
  ]
  : unknown;

/** The second member spares the test, which would wait on parameters that are a type parameter. */
export type ToFunction<Each> = Each extends [infer This, infer Given extends List, infer Result] | List
  ? Anything extends This
    ? (...parameters: Given) => Result
    : (this: This, ...parameters: Given) => Result
  : never;

/*
 * Overloads are read by inferring against a type with a fixed number of signatures, the slots. The compiler fills
 * the slots from the last overload backwards and repeats the first one in those left over. So a marker signature is
 * put in front: if it reaches the first slot, every overload was seen, whatever their order.
 *
 * After inferring, the compiler compares the function with the slots, which a generic signature may fail. So the slots
 * stand in a union with a type that every function matches.
 */

export type List = readonly unknown[];

export type AnyConstructor = abstract new (...parameters: never) => unknown;

/** The parameters of the marker signature. */
export type Start = [marker: '~start'];

/** The slots after the last copy of the marker. `AfterStart<[0, 0, 'a', 'b'], 0>` gives `['a', 'b']`. */
export type AfterStart<Slots, Marker> = Slots extends [infer First, ...infer Rest]
  ? Equals<First, Marker> extends true
    ? AfterStart<Rest, Marker>
    : Slots
  : [];

export type TooManyOverloads = Mistake<'Too many overloads. The most that can be read is', 32>;
