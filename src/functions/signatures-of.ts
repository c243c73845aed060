import type { CallSignatures, Signature, ToFunction } from './call-signatures.js';
import type { ConstructSignatures } from './construct-signatures.js';
import type { List } from './signature-slots.js';

/** `Fields`, with the call and construct signatures of `T`, which a mapped type drops. A function alone stays itself. */
export type WithSignatures<T, Fields> = T extends Function
  ? keyof T extends never
    ? T
    : Calls<CallSignatures<T>> & Constructs<T> & Fields
  : Fields;

type Calls<Signatures, Done = unknown> = Signatures extends [infer First extends Signature, ...infer Rest]
  ? Calls<Rest, Done & ToFunction<First>>
  : Done;

type Constructs<T> = T extends new (
  ...parameters: never
) => infer Made
  ? Makers<ConstructSignatures<T>, Made>
  : unknown;

type Makers<Lists, Made, Done = unknown> = Lists extends [infer First extends List, ...infer Rest]
  ? Makers<Rest, Made, Done & (new (...parameters: First) => Made)>
  : Done;
