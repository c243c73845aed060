import type { IsAny } from './type-tests.js';

/**
 * What a loop over `T` yields. If `T` has no plain iterator, it is what `for await` yields.
 *
 * Use it for the item of a set, a generator or a stream.
 *
 * @example
 * ```ts
 * type Result = IterableElement<Set<string> | AsyncGenerator<number>>;
 * //=> string | number
 * ```
 */
export type IterableElement<T> = T extends { [Symbol.iterator]: unknown }
  ? IsAny<T> extends true
    ? unknown
    : SyncYield<T>
  : AsyncYield<T>;

/** `Iterable<infer Item>` would not do: on 5.4 it misses a generator that is sent values. */
export type SyncYield<T> = T extends { [Symbol.iterator](): { next(...sent: never): infer Result } }
  ? Yielded<Result>
  : never;

export type AsyncYield<T> = T extends { [Symbol.asyncIterator](): { next(...sent: never): infer Result } }
  ? Yielded<Awaited<Result>>
  : never;

type Yielded<Result> = Result extends { done: true } ? never : Result['value' & keyof Result];
