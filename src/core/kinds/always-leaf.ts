import type { Primitive } from '../basics/primitive.js';
import type { Leaves } from './leaves.js';

/** The build adds the leaves that a program registers in its other module format. */
export type RegisteredLeaf = Leaves[keyof Leaves];

/** The types that are leaves whatever their keys are. They are one union, so that registered leaves add no test. */
export type AlwaysLeaf = Primitive | RegisteredLeaf;
