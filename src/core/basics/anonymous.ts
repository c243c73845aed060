/**
 * `T` without the name of the alias that defines it, so that hovers and errors spell it out.
 *
 * Within one file, `[T][0]` does the same for free. An import puts the name back on anything but a conditional type.
 */
export type Anonymous<T> = T | false extends unknown ? T : never;
