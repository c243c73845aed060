import type { Checked } from '../core/errors/checked.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { KindUnder, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { DeepOptions } from './deep-options.js';

/**
 * What the deep types take each member of `T` for: `'leaf'`, `'function'`, `'object'`, `'list'`, `'map'`, `'set'` or
 * `'promise'`. Dates, brands, instances with private members, `any` and `unknown` are leaves.
 *
 * Use it in a recursive type of your own that no rule can express, such as one that renames or drops keys.
 *
 * The compiler compares types by their structure, so some data looks like a leaf, and some leaves look like data:
 *
 * - **An interface with every member of `Error` looks like an error.** The members include `stack` and `cause`. Such an
 *   interface is a leaf, and `Jsonify` drops those members. Write such data as a type literal, which is entered.
 * - **A React element is known by three fields.** It has `props`, a `key` that may be `null`, and a `type` that may be
 *   a function. If its `type` is only a string, as in `ReactElement<Props, 'div'>`, the element looks like data.
 * - A platform class with no methods, such as `CSSRule`, looks like data. Common ones such as `CryptoKey` and
 *   `ImageData` are known to be leaves.
 *
 * @see {@link MapDeep}, which does the whole walk.
 * @example
 * ```ts
 * type Kinds = KindOf<Date | { id: 1 } | string[]>;
 * //=> 'leaf' | 'object' | 'list'
 * ```
 */
export type KindOf<T, Options extends Checked<Options, DeepOptions> = {}> = [T, Options] extends [unknown, unknown]
  ? IsAny<T> extends true
    ? 'leaf'
    : KindOfEach<T, Options>
  : never;

type KindOfEach<T, Options> = T extends unknown
  ? KindUnder<T, Options> extends 'data'
    ? 'object'
    : KindUnder<T, Options> extends 'container'
      ? KindOfContainer<T>
      : IsPlainFunction<T, Options> extends true
        ? 'function'
        : 'leaf'
  : never;

/** A function that was registered or listed as a leaf is one like any other. */
export type IsPlainFunction<T, Options> = T extends AlwaysLeaf | ListedLeaf<Options>
  ? false
  : T extends Function
    ? true
    : false;

export type KindOfContainer<T> = T extends readonly unknown[]
  ? 'list'
  : T extends ReadonlyMap<any, any>
    ? 'map'
    : T extends ReadonlySet<any>
      ? 'set'
      : 'promise';
