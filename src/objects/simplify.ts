import type { Flat } from '../core/basics/flat.js';
import type { OrWhileGeneric } from '../core/generic/while-generic.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';

/**
 * An intersection as one flat object, for readable hovers. Functions, containers, class instances with private members
 * and other leaves stay themselves.
 *
 * Use it around an intersection that is hard to read in a hover or an error.
 *
 * @see {@link Merge}, when the two sides share a key.
 * @example
 * ```ts
 * type Row = Simplify<{ readonly id: string } & { note?: string }>;
 * //=> { readonly id: string; note?: string }
 * ```
 */
export type Simplify<T> = OrWhileGeneric<T, SimplifyValue<T>, T>;

/**
 * A step for declaration files: a `Simplify` of a type parameter, once generic code has narrowed it.
 *
 * @example
 * ```ts
 * type Both = SimplifyValue<{ a: 1 } & { b: 2 }>;
 * //=> { a: 1; b: 2 }
 * ```
 */
export type SimplifyValue<T> = T extends unknown ? (KindToWalk<T> extends 'data' ? Flat<T> : T) : never;
