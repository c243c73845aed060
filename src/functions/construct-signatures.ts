import type { Anything } from '../core/basics/primitive.js';
import type { InCallOrder } from './call-order.js';
import type { AfterStart, CallSignatures, Start, ToFunction, TooManyOverloads } from './call-signatures.js';
import type { List } from './overload-slots.js';

/**
 * The parameter lists of one class's constructors, in order; or `TooManyOverloads`.
 *
 * The compiler checks `private`, `protected` and `abstract` on the first signature alone, and that is the marker's.
 */
export type ConstructSignatures<Class> =
  Slots<(new (...parameters: Start) => unknown) & Class> extends [Start, ...infer Rest]
    ? AfterStart<Rest, Start> extends []
      ? MixinSignature<Class>
      : AfterStart<Rest, Start>
    : TooManyOverloads<32>;

/** An intersection swallows a lone `new (...args: any[])`, which the compiler takes for a mixin. */
type MixinSignature<Class> = Class extends { prototype: infer Instance }
  ? Class extends abstract new (
      ...parameters: never
    ) => unknown
    ? [any[]]
    : Anything extends Instance
      ? []
      : [any[]]
  : [];

// biome-ignore format: a table
type Slots<Class> = Class extends {
  new (...parameters: infer P0 extends List): unknown;
  new (...parameters: infer P1 extends List): unknown;
  new (...parameters: infer P2 extends List): unknown;
  new (...parameters: infer P3 extends List): unknown;
  new (...parameters: infer P4 extends List): unknown;
  new (...parameters: infer P5 extends List): unknown;
  new (...parameters: infer P6 extends List): unknown;
  new (...parameters: infer P7 extends List): unknown;
  new (...parameters: infer P8 extends List): unknown;
  new (...parameters: infer P9 extends List): unknown;
  new (...parameters: infer P10 extends List): unknown;
  new (...parameters: infer P11 extends List): unknown;
  new (...parameters: infer P12 extends List): unknown;
  new (...parameters: infer P13 extends List): unknown;
  new (...parameters: infer P14 extends List): unknown;
  new (...parameters: infer P15 extends List): unknown;
  new (...parameters: infer P16 extends List): unknown;
  new (...parameters: infer P17 extends List): unknown;
  new (...parameters: infer P18 extends List): unknown;
  new (...parameters: infer P19 extends List): unknown;
  new (...parameters: infer P20 extends List): unknown;
  new (...parameters: infer P21 extends List): unknown;
  new (...parameters: infer P22 extends List): unknown;
  new (...parameters: infer P23 extends List): unknown;
  new (...parameters: infer P24 extends List): unknown;
  new (...parameters: infer P25 extends List): unknown;
  new (...parameters: infer P26 extends List): unknown;
  new (...parameters: infer P27 extends List): unknown;
  new (...parameters: infer P28 extends List): unknown;
  new (...parameters: infer P29 extends List): unknown;
  new (...parameters: infer P30 extends List): unknown;
  new (...parameters: infer P31 extends List): unknown;
  new (...parameters: infer P32 extends List): unknown;
} | Function
  ? [
    P0, P1, P2, P3, P4, P5, P6, P7, P8, P9, P10,
    P11, P12, P13, P14, P15, P16, P17, P18, P19, P20, P21,
    P22, P23, P24, P25, P26, P27, P28, P29, P30, P31, P32,
  ]
  : unknown;

/**
 * `Fields`, with the call and construct signatures of `T`, which a mapped type drops. A function alone stays itself.
 */
export type WithSignatures<T, Fields> = T extends Function
  ? keyof T extends never
    ? T
    : CallsOf<InCallOrder<CallSignatures<T>>> & ConstructorsOf<T> & Fields
  : Fields;

export type CallsOf<Signatures, Done = unknown> = Signatures extends [infer First, ...infer Rest]
  ? CallsOf<Rest, Done & ToFunction<First>>
  : Done;

export type ConstructorsOf<T> = T extends new (
  ...parameters: never
) => infer Made
  ? EachConstructor<ConstructSignatures<T>, Made>
  : unknown;

type EachConstructor<Lists, Made, Done = unknown> = Lists extends [infer First extends List, ...infer Rest]
  ? EachConstructor<Rest, Made, Done & (new (...parameters: First) => Made)>
  : Done;
