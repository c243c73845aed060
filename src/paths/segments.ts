import type { FieldKeys } from '../internal/keys.js';
import type { KindOfObject } from '../internal/kind-of.js';
import type { Primitive } from '../internal/primitive.js';

/**
 * Splits a path, for one object, into `[key, rest]`. `rest` is `never` at the end of the path, and the whole result is
 * `never` if the object has no such key. Of keys that contain a dot, the longest that fits wins.
 */
export type SplitPath<T, Given> = Given extends `${infer Head}.${infer Rest}`
  ? [DottedKeys<T>] extends [never]
    ? Segment<KeyNamed<T, Head>, Rest>
    : SplitLongest<T, Given, Head, Rest, Segment<KeyNamed<T, Head>, Rest>>
  : Segment<KeyNamed<T, Given>, never>;

type Segment<Key, Rest> = [Key] extends [never] ? never : [key: Key, rest: Rest];

/** The key of `T` that a piece of a path spells, which may be a number. */
type KeyNamed<T, Text> = Text extends keyof T
  ? Text
  : Text extends `${infer Index extends number}`
    ? Index extends keyof T
      ? Index
      : never
    : never;

type DottedKeys<T> = (string extends keyof T ? FieldKeys<T> : keyof T) & `${string}.${string}`;

type SplitLongest<T, Given, Head extends string, Rest, Best> =
  Given extends DottedKeys<T>
    ? [key: Given, rest: never]
    : Rest extends `${infer Next}.${infer After}`
      ? SplitLongest<
          T,
          Given,
          `${Head}.${Next}`,
          After,
          `${Head}.${Next}` extends DottedKeys<T> ? [key: `${Head}.${Next}`, rest: After] : Best
        >
      : Best;

/** The keys at which one of the `Segments` ends. */
export type EndKeys<Segments> = Segments extends [infer Key, never] ? Key : never;

/** The keys that one of the `Segments` starts with. */
export type FirstKeys<Segments> = Segments extends [infer Key, unknown] ? Key : never;

/** What is left of the paths that go through `Key`. */
export type RestsAt<Segments, Key> = Segments extends [Key, infer Rest] ? Rest : never;

/** The members of `T`, with each array replaced by its elements. `Seen` stops at an array that holds itself. */
export type Unlisted<T, Seen = never> = T extends readonly unknown[]
  ? T extends Seen
    ? never
    : Unlisted<T[number], Seen | T>
  : T;

/** The members of `T` that a path can go into. */
export type Enterable<T> = T extends Primitive ? never : KindOfObject<T> extends 'data' ? T : never;
