import type { Checked } from '../core/errors/checked.js';
import type { AnyConstructor } from './call-signatures.js';
import type { ChangedAtTop, FunctionOrObject, SignatureOptions, WithResult } from './derive-signatures.js';

/**
 * `F` with each overload returning a promise of its awaited result. Given an object, it changes every method at any
 * depth. A function that returns promises already stays the very same type.
 *
 * Use it for a client that calls a service in a worker or over the network.
 *
 * A result that is a subclass of `Promise` stays. Where a method of `Asyncify<Repo<T>>` refuses a `Promise<T>`, declare
 * `Promise<Awaited<T>>` and `return await` the value. In generic code, read a method by a key of the type `keyof S &
 * keyof Asyncify<S>`.
 *
 * @see {@link OverrideReturnType}, for one result that you choose.
 * @example
 * ```ts
 * type Count = Asyncify<(table: string) => number>;
 * //=> (table: string) => Promise<number>
 * ```
 */
export type Asyncify<
  F extends FunctionOrObject,
  Options extends Checked<Options, SignatureOptions> = {},
> = F extends unknown
  ? F | AnyConstructor extends AnyConstructor | ((...parameters: never) => Promise<unknown>)
    ? ChangedAtTop<F, ['async'], Options>
    : WithResult<F, Promise<Awaited<LastResult<F>>>, ['async'], Options>
  : never;

type LastResult<F> = F extends (...parameters: never) => infer Result ? Result : unknown;
