/**
 * Anything that `new` turns into an `Instance`.
 *
 * Use it for a parameter that takes a class only to construct it.
 *
 * @see {@link Class}, which also has a `prototype`.
 * @example
 * ```ts
 * const make = <T>(Made: Constructor<T, []>): T => new Made();
 * const now = make(Date);
 * //=> Date
 * ```
 */
export type Constructor<Instance, Given extends readonly unknown[] = any[]> = new (...parameters: Given) => Instance;

/**
 * A class of `Instance`: a constructor and its `prototype`.
 *
 * Use it for a parameter that takes a class, as a decorator or a container of services does.
 *
 * @see {@link Constructor}.
 * @example
 * ```ts
 * const isA = <T>(value: unknown, Kind: Class<T>): value is T => value instanceof Kind;
 * ```
 */
export type Class<Instance, Given extends readonly unknown[] = any[]> = {
  new (...parameters: Given): Instance;
  prototype: Pick<Instance, keyof Instance>;
};
