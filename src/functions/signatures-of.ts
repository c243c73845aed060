import type { CallSignatures, ToFunction } from './call-signatures.js';
import type { ConstructSignatures } from './construct-signatures.js';
import type { List } from './signature-slots.js';

/**
 * `Fields`, with the call and construct signatures of `T`, which a mapped type drops. A function alone stays itself.
 */
export type WithSignatures<T, Fields> = T extends Function
  ? keyof T extends never
    ? T
    : CallsOf<CallSignatures<T>> & ConstructorsOf<T> & Fields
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
