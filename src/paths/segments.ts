import type { RegisteredLeaf } from '../deep/atom.js';
import type { CachedKeys, FieldKeys } from '../internal/keys.js';

/** A key, and what is left of the path after it. */
export type Segment = [key: PropertyKey, rest: string | End];

/** The rest of a path that has arrived. */
export type End = true;

/**
 * The first `Segment` of each path, for one object; `never` where it has no such key. Of keys that contain a dot, the
 * longest that fits wins.
 */
export type SplitPath<T, Given, Keys = CachedKeys<T>> = Given extends `${infer Head}.${infer Rest}`
  ? Keys & Dotted extends never
    ? SegmentAt<Keys, Head, Rest>
    : SplitLongest<Extract<FieldKeys<T>, Dotted>, Given, Head, Rest, SegmentAt<Keys, Head, Rest>>
  : SegmentAt<Keys, Given, End>;

type Dotted = `${string}.${string}`;

/** A piece of a path may also spell a number, or the value of an enum member. */
type SegmentAt<Keys, Text, Rest> = Text extends Keys
  ? [Text, Rest]
  : Text extends `${infer Index extends number}`
    ? Index extends Keys
      ? [Index, Rest]
      : never
    : SpeltAs<Keys, Text, Rest>;

type SpeltAs<Key, Text, Rest> = Key extends string ? (Text extends `${Key}` ? [Key, Rest] : never) : never;

type SplitLongest<Keys, Given, Head extends string, Rest, Best> = Given extends Keys
  ? [Given, End]
  : Rest extends `${infer Next}.${infer After}`
    ? SplitLongest<
        Keys,
        Given,
        `${Head}.${Next}`,
        After,
        `${Head}.${Next}` extends Keys ? [`${Head}.${Next}`, After] : Best
      >
    : Best;

/** The rests of the paths, grouped by their first key in one pass. */
export type RestsByKey<Segments extends Segment> = { [Each in Segments as Each[0]]: Each[1] };

/** The members of `T`, with each array replaced by its elements. `Seen` stops at an array that holds itself. */
export type Unlisted<T, Seen = never> = T extends readonly unknown[]
  ? T extends Seen
    ? never
    : T extends RegisteredLeaf
      ? T
      : Unlisted<T[number], Seen | T>
  : T;
