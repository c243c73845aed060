/** Everything that is not an object. A branded primitive is one too, although it also extends `object`. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

export type Nullish = null | undefined;

/** It says no more than `unknown`, but a type that is constrained to it may be spread, as an unconstrained `T` may. */
export type AnyValue = {} | Nullish;

/**
 * `Anything extends T` asks whether `T` is `unknown` or `any`. `unknown extends T` would not do: without
 * `strictNullChecks` it also holds for any type whose fields are all optional.
 */
export type Anything = symbol | void;

/** One decimal digit, as text. */
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
