/*
 * What the option `allow` means, for every check and for `Redacted`. It is a union of paths. On the way down, each path
 * loses the segments that were passed. Once `string` is left, everything below is allowed.
 */

import type { CachedKeys, FieldAt, KeyText } from '../core/basics/keys.js';
import type { IsIndexKey } from '../everyday/object-keys.js';

export type AllowedIn<Options> = 'allow' extends keyof Options ? KeyText<Options['allow']> : never;

/** The `Key`s at which nothing is allowed. */
export type NotAllowed<Key, Allow> = Key extends unknown ? (KeyText<Key> extends Allow ? never : Key) : never;

export type AllowsEverything<Allow> = string extends Allow ? true : false;

/**
 * What is left of each path that goes on below `Key`.
 * `AllowedBelow<'a.b' | 'a.c.d' | 'e.f', 'a'>` gives `'b' | 'c.d'`.
 */
export type AllowedBelow<Allow, Key> = Allow | false extends false
  ? never
  : `${KeyText<Key>}.${string}` extends Allow
    ? string
    : BelowSegments<Allow, KeyText<Key>>;

/**
 * A key may have dots of its own, as the path of a route may.
 * `BelowSegments<'a.b.c' | 'a.d.e', 'a.b'>` gives `'c'`.
 */
type BelowSegments<Allow, Text> = Text extends `${infer First}.${infer Rest}`
  ? BelowSegments<BelowSegments<Allow, First>, Rest>
  : Text extends CachedKeys<ByFirstSegment<Allow>>
    ? FieldAt<ByFirstSegment<Allow>, Text>
    : never;

/** It is built once, so that the cost for a field does not grow with the number of paths. */
type ByFirstSegment<Allow> = { [Each in SplitOnce<Allow> as Each['first']]: Each['rest'] };

type SplitOnce<Path> = Path extends `${infer First}.${infer Rest}`
  ? IsIndexKey<First> extends true
    ? never
    : FirstAndRest<First, Rest>
  : never;

interface FirstAndRest<out First, out Rest> {
  first: First;
  rest: Rest;
}

/** A pattern is needed if it takes any of the `Needed` paths. */
export type NotAmong<Path, Needed> = Path extends Needed
  ? never
  : IsIndexKey<Path> extends true
    ? [Extract<Needed, Path>] extends [never]
      ? Path
      : never
    : Path;
