import type { Primitive } from '../../everyday/values.js';

/** Everything that is not an object. A branded primitive is one too, although it also extends `object`. */
export type NonObject = Primitive | void;

export type Nullish = null | undefined;

/** It says no more than `unknown`, but a type that is constrained to it may be spread, as an unconstrained `T` may. */
export type AnyValue = {} | Nullish;

/**
 * `Anything extends T` asks whether `T` is `unknown` or `any`. `unknown extends T` would not do: without
 * `strictNullChecks` it also holds for any type whose fields are all optional.
 *
 * A type from a package that is not installed is an `any` that turns a whole conditional type into `any`, unless it is
 * tested in brackets. So write `[Anything] extends [T]` wherever the answer for one field affects others.
 */
export type Anything = symbol | void;

/** `T`, unless it is `any`, `unknown` or such a missing type. */
export type UnlessAnything<T> = [Anything] extends [T] ? never : T;

/**
 * What a union may have by the thousand. `T extends Vocabulary | infer Rest` takes all such literals out of a union in one
 * step, since inference matches a literal with its primitive. If nothing is left, `Rest` is all of `T`.
 */
export type Vocabulary = string | number;
