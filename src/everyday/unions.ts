import type { Primitive } from './values.js';

/**
 * A value, or a promise of it.
 *
 * Use it for the result of a callback that you will await.
 *
 * @example
 * ```ts
 * type Result = Awaited<Promisable<number>>;
 * //=> number
 * ```
 */
export type Promisable<T> = T | PromiseLike<T>;

/**
 * A value, or an array of such values.
 *
 * Use it for an option that takes one item or several.
 *
 * @example
 * ```ts
 * type Result = Arrayable<string>;
 * //=> string | string[]
 * ```
 */
export type Arrayable<T> = T | T[];

/**
 * Any value of the primitive `Base`, for which the editor still offers the `Literals`.
 *
 * Use it where `'red' | string` would collapse to `string`.
 *
 * @example
 * ```ts
 * const colours: LiteralUnion<'red' | 'blue', string>[] = ['red', '#0f0'];
 * ```
 */
export type LiteralUnion<Literals, Base extends Primitive> = Literals | (Base & Record<never, never>);

/**
 * The intersection of the members of a union.
 *
 * Use it to gather what several plugins or mixins each add.
 *
 * @example
 * ```ts
 * type Result = UnionToIntersection<{ a: 1 } | { b: 2 }>;
 * //=> { a: 1 } & { b: 2 }
 * ```
 */
export type UnionToIntersection<Union> = TakenByAll<TakesEach<Union>> extends infer All ? All & Union : never;

export type TakesEach<Union> = Union extends unknown ? (member: Union) => void : never;

/**
 * What all the `Functions` take, which is the intersection of their parameters. `object` passes each function at once.
 * The other member would compare each with the whole intersection, in time and memory that grow with the square.
 */
export type TakenByAll<Functions> = [Functions] extends [object | ((member: infer All) => void)] ? All : never;

/** One function, with an overload that returns each member. */
export type AsOverloads<Union> = TakenByAll<Union extends unknown ? (each: () => Union) => void : never>;
