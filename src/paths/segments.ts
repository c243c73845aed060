/*
 * Takes the first step off a path, for one object or one list.
 */

import type {
  CachedKeys,
  FieldAt,
  FieldKeys,
  KeysAmong,
  KeyText,
  KeyWithName,
  Spellings,
} from '../core/basics/keys.js';
import type { OrElse } from '../core/basics/option.js';
import type { Anything } from '../core/basics/primitive.js';
import type { UnlessGeneric } from '../core/generic/while-generic.js';
import type { AlwaysLeaf, KindToWalk, RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { AfterPositions } from '../core/walk/bare-list.js';
import type { IsIndexKey } from '../everyday/object-keys.js';

/** A key, and what is left of the path after it. */
export type Segment = [key: PropertyKey, rest: string | EndOfPath];

/** The rest of a path that has arrived. */
export type EndOfPath = true;

/**
 * The first `Segment` of each path, for one object; `never` where it has no such key. Of keys that contain a dot, the
 * longest that fits wins.
 */
export type SplitPath<T, Given, Keys = CachedKeys<T>> = Given extends `${infer Head}.${infer Rest}`
  ? KeyText<Keys> & Dotted extends never
    ? SegmentAt<T, Keys, Head, Rest>
    : SplitLongest<
        T,
        KeysAmong<FieldKeys<T>, Dotted>,
        Given,
        Head,
        Rest,
        string extends Keys ? SplitInRecord<T, Head, Rest> : SegmentAt<T, Keys, Head, Rest>
      >
  : SegmentAt<T, Keys, Given, EndOfPath>;

/**
 * A key of a record may have a dot in it. The shortest key wins after which the path can go on. If the record's values
 * have no fields, the whole path is the key. A pattern matches dots already. If no reading fits, the first is kept, so
 * that a typing error is refused.
 */
type SplitInRecord<T, Head extends string, Rest extends string, First = SegmentAt<T, keyof T, Head, Rest>> =
  UnlessGeneric<
    Head extends Spellings<FieldKeys<T>> | IndexedSegment
      ? false
      : IsIndexKey<Head> extends true
        ? false
        : NeedsLongerKey<T[string & keyof T], Rest>,
    Head
  > extends true
    ? OrElse<LongerKey<T[string & keyof T], Head, Rest>, First>
    : First;

type NeedsLongerKey<Value, Rest> = Anything extends Value ? false : true extends CanGoOn<Value, Rest> ? false : true;

/** `LongerKey<{ id: 1 }, 'a', 'b.id'>` gives `['a.b', 'id']`. */
type LongerKey<Value, Key extends string, Rest extends string> = Rest extends `${infer Next}.${infer After}`
  ? true extends CanGoOn<Value, After>
    ? [`${Key}.${Next}`, After]
    : LongerKey<Value, `${Key}.${Next}`, After>
  : KindToWalk<Value> extends 'leaf'
    ? [`${Key}.${Rest}`, EndOfPath]
    : never;

type CanGoOn<Value, Rest> = Value extends AlwaysLeaf
  ? false
  : Value extends readonly unknown[]
    ? true
    : [SplitPath<Value, Rest>] extends [never]
      ? false
      : true;

export type Dotted = `${string}.${string}`;

/**
 * An index in brackets is a step of its own, unless a key is spelt that way.
 * `SegmentAt<{ rows: 1[] }, 'rows', 'rows[0]', 'id'>` gives `['rows', '[0].id']`.
 */
type SegmentAt<T, Keys, Text, Rest> = Text extends IndexedSegment
  ? Text extends FieldKeys<T>
    ? [Text, Rest]
    : Text extends `[${infer Index}]${infer More}`
      ? KeyAt<Keys, Index, JoinBrackets<More, Rest>>
      : Text extends `${infer Name}[${infer More}`
        ? KeyAt<Keys, Name, JoinBrackets<`[${More}`, Rest>>
        : never
  : Text extends Keys
    ? [Text, Rest]
    : KeyAt<Keys, Text, Rest>;

type IndexedSegment = `${string}[${number}]` | `${string}[${number}][${string}]`;

type JoinBrackets<Brackets extends string, Rest> = Brackets extends ''
  ? Rest
  : Rest extends string
    ? `${Brackets}.${Rest}`
    : Brackets;

/** The key is spelt as the object spells it, which may be as a number or as a member of an enum. */
type KeyAt<Keys, Text, Rest> = Text extends Keys
  ? [Text, Rest]
  : Text extends KeyText<Keys>
    ? [KeyForText<KeyWithName<Keys, Text>, Text>, Rest]
    : never;

/** An index signature for numbers stands for the one number that the text spells. */
type KeyForText<Key, Text> = `${number}` extends KeyText<Key> ? Spellings<Text> & number : Key & PropertyKey;

/** `SplitLongest<{ 'a.b': { c: 1 } }, 'a.b', 'a.b.c', 'a', 'b.c', never>` gives `['a.b', 'c']`. */
type SplitLongest<T, Keys, Given, Head extends string, Rest, Best> = [Keys] extends [never]
  ? Best
  : Rest extends `${infer Next}.${infer After}`
    ? SplitLongest<T, Keys, Given, `${Head}.${Next}`, After, OrElse<SegmentAt<T, Keys, `${Head}.${Next}`, After>, Best>>
    : OrElse<SegmentAt<T, Keys, Given, EndOfPath>, Best>;

/** The rests of the paths, grouped by their first key in one pass. */
export type RestsByKey<Segments extends Segment> = { [Each in Segments as Each[0]]: Each[1] };

/** The key of a step that names no index, and so goes to every element with the whole path left. */
export type ThroughList = '~through';

/** The index that stands for every element. */
export type AnyIndex = `${number}`;

/**
 * The first `Segment` of each path, for one list: an index as text, or `ThroughList`; `never` past the end of a tuple.
 */
export type SplitIndex<T extends readonly unknown[], Given> = Extract<SplitIndexOf<T, Given>, Segment>;

/** `SplitIndexOf<{ id: 1 }[], '[0].id'>` gives `['0', 'id']`. */
type SplitIndexOf<T extends readonly unknown[], Given> = Given extends `[${infer Index}]${infer More}`
  ? IndexAt<
      T,
      Index,
      More extends '' ? EndOfPath : More extends `.${infer Rest}` ? Rest : More extends `[${string}` ? More : never,
      Given
    >
  : Given extends `${infer Head}.${infer Rest}`
    ? IndexOrKey<T, Head, Rest, Given>
    : IndexOrKey<T, Given, EndOfPath, Given>;

/** A number that the elements declare as a key is that key. Brackets always make an index. */
type IndexOrKey<T extends readonly unknown[], Text, Rest, Given> = Text extends AnyIndex
  ? Text extends NumberedKeys<T[number]>
    ? [ThroughList, Given]
    : IndexAt<T, Text, Rest, Given>
  : Text extends `${infer Index extends AnyIndex}[${infer More}`
    ? IndexAt<T, Index, JoinBrackets<`[${More}`, Rest>, Given>
    : [ThroughList, Given];

type NumberedKeys<Element> = Element extends readonly unknown[] | string
  ? never
  : KeyText<FieldKeys<Element>> & AnyIndex;

/** `IndexAt<{ id: 1 }[], 'id', EndOfPath, 'id'>` gives `[ThroughList, 'id']`. */
type IndexAt<T extends readonly unknown[], Index, Rest, Given> = [Rest] extends [never]
  ? never
  : AnyIndex extends Index
    ? [AnyIndex, Rest]
    : Index extends `-${string}` | `0${any}${string}`
      ? [ThroughList, Given]
      : Index extends `${bigint}`
        ? Index extends keyof T
          ? [Index, Rest]
          : number extends T['length']
            ? [Index, Rest]
            : never
        : [ThroughList, Given];

/** What is left of `Paths` at one key of an object. */
export type RestsAtKey<T, Paths, Key> = RestsIn<SplitPath<T, Paths>, Key>;

type RestsIn<Segments extends Segment, Key> =
  Key extends Spellings<Segments[0]> ? FieldAt<RestsByKey<Segments>, Key> : never;

/** What is left of `Paths` at one position of a list, or with `number`, at every element. */
export type RestsAtIndex<T extends readonly unknown[], Paths, Index> = RestsReaching<SplitIndex<T, Paths>, Index>;

export type RestsReaching<Segments extends Segment, Index> = Segments extends [ThroughList | Index, unknown]
  ? Segments[1]
  : AnyIndex extends Segments[0]
    ? Segments[1]
    : never;

/** What a list holds at an index: the element of a tuple's position, and otherwise any that is not at one. */
export type ElementAt<T extends readonly unknown[], Index> = AnyIndex extends Index
  ? T[number]
  : Index extends keyof T
    ? T[Index]
    : AfterPositions<T>[number];

/**
 * The members of `T`, with each array replaced by its elements. `Seen` stops at an array that holds itself.
 * `WithoutLists<1 | (2 | 3[])[]>` gives `1 | 2 | 3`.
 */
export type WithoutLists<T, Leaf = never, Seen = never> = T extends readonly unknown[]
  ? T extends Seen
    ? never
    : T extends RegisteredLeaf | Leaf
      ? T
      : WithoutLists<T[number], Leaf, Seen | T>
  : T;
