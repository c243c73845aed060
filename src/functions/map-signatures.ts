import type { Checked } from '../core/errors/checked.js';
import type { ChangedAtTop, FunctionOrObject, SignatureOptions } from './derive-signatures.js';
import type { ValidSignatureRule } from './signature-rule.js';

/**
 * `F` with each overload changed as your `Rule` says. Given an object, it changes every method at any depth. A function
 * that would not change stays the very same type.
 *
 * Use it for a client of your own, which serialises each result, wraps it, or turns a callback into a promise.
 *
 * These rules also hold for `Asyncify`, `OverrideReturnType`, `OmitParameters` and `ExtendParameters`:
 *
 * - A generic signature that changes is read with its constraints, and a type guard then returns `boolean`.
 * - Static methods stay. To change them, pass `Omit<typeof Class, 'prototype'>`.
 * - An optional parameter that comes to stand before a required one must be passed, if only as `undefined`.
 * - An overload with a literal parameter goes first, as in a call. A call also prefers a later declaration, which no
 *   type can see. So where the types of Node and of the DOM are both loaded, `Asyncify<typeof setTimeout>` follows the
 *   DOM. Pass one declaration, such as that of `node:timers`.
 *
 * @see {@link SignatureRule}, for the slots, and {@link Asyncify}, for a promise of each result.
 * @example
 * ```ts
 * interface Remote extends SignatureRule {
 *   result: Promise<Jsonify<Awaited<this['returns']>>>;
 * }
 * type Client = MapSignatures<{ orders: { due(id: number): Date } }, Remote>;
 * //=> { orders: { due: (id: number) => Promise<string> } }
 * ```
 */
export type MapSignatures<
  F extends FunctionOrObject,
  Rule extends ValidSignatureRule<Rule>,
  Options extends Checked<Options, SignatureOptions> = {},
> = F | Rule | Options extends unknown ? EachMapped<F, Rule, Options> : never;

/** The compiler judges a distributive type by its parameter's constraint, so generic code can call the result. */
type EachMapped<F, Rule, Options> = F extends unknown ? ChangedAtTop<F, Rule, Options> : never;
