import type { OptionalOutline } from './outline.js';

/** `T` as one object type with no name. */
export type Flat<T> = [{ [Key in keyof T]: T[Key] }][0];

/** Like `Partial<T>`, but with no `undefined` added to index signatures. */
export type AllOptional<T> = [{ [Key in keyof OptionalOutline<T>]: T[Key] }][0];
