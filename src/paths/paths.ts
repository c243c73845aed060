import type { ValuesByKey } from '../cases/covering.js';
import type { Checked } from '../internal/checked.js';
import type { IsAmong, IsAny, IsUnion } from '../internal/compare.js';
import type { FieldKeys, NameKey } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn, Option } from '../internal/option.js';
import type { Nullish } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { Enterable } from './entered.js';
import type { AnyPathInto } from './path.js';
import type { AnyIndex, ElementAt, Unlisted } from './segments.js';

/**
 * The options of `Paths`.
 *
 * @example
 * ```ts
 * type Form = { name: string; pets: { age: number }[] };
 * type Columns = Paths<Form, { ends: true; indexes: false }>;
 * //=> 'name' | 'pets.age'
 * ```
 */
export interface PathsOptions {
  /** Only the paths whose field is declared as this type. The `undefined` that `?` adds does not count. */
  to?: unknown;
  /** Only the paths that end at a leaf, or where the listing stops. */
  ends?: boolean;
  /** With `false`, a path steps through a list with no index. */
  indexes?: boolean;
  /** The most segments in a path, indexes included. The default is 6, and 3 more at most in an entity that links back. */
  depth?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20;
}

/**
 * Every path into `T`, spelt as react-hook-form spells them, for props and tables where no single path is given. It
 * stops where a type meets itself, and after six segments. To check one path, `Path` costs less and has no such limit.
 *
 * @example
 * ```ts
 * type Fields = Paths<{ name: string; pets: { age: number }[] }>;
 * //=> 'name' | 'pets' | `pets.${number}` | `pets.${number}.age`
 * ```
 */
export type Paths<T extends NotModel<T>, Options extends Checked<Options, PathsOptions> = {}> = Listing<
  T,
  Options
>[Stage<T, Options[keyof Options]>];

interface Listing<in out T, in out Options> {
  known: IsAny<T> extends true
    ? string
    : Below<Open<T, never, T, Options>, never, Option<Options, 'depth', 6>, T, Options>;
  generic: AnyPathInto<T>;
}

/** The objects and lists of a value that are entered: not those that the path has come through already. */
type Open<Value, Seen, Root, Options> = Unseen<
  Enterable<Options extends { indexes: false } ? Unlisted<Value> : Value, Root>,
  Seen
>;

type Unseen<T, Seen> = T extends Seen ? (IsAmong<T, Seen> extends true ? never : T) : T;

/** The members of a union are listed together, so that `to` sees all that a field may hold. */
type Below<Objects, Seen, Depth, Root, Options> = [Objects] extends [never]
  ? never
  : AtKeys<
      IsUnion<Objects> extends true ? ValuesByKey<AsFields<Objects>> : AsFields<Objects>,
      Seen | Objects,
      Less[DepthAt<Objects, Seen, Depth, Options> & number],
      [Objects] extends [readonly unknown[]] ? Root : never,
      Options
    >;

/** Entities that link to each other multiply the paths with every segment, so by default they get only three. */
type DepthAt<Objects, Seen, Depth, Options> = 'depth' extends keyof Options
  ? Depth
  : Depth extends 1 | 2 | 3
    ? Depth
    : true extends LinksBack<Objects, Seen>
      ? 3
      : Depth;

type LinksBack<T, Seen> = T extends readonly unknown[] ? false : IsSeen<Unlisted<T[keyof T]>, Seen>;

type IsSeen<T, Seen> = T extends Seen ? IsAmong<T, Seen> : false;

type AsFields<T> = T extends readonly unknown[]
  ? {
      [Index in (keyof T & AnyIndex) | (number extends T['length'] ? number : never)]: Index extends number
        ? ElementAt<T, '~rest'>
        : Required<T>[Index & keyof T];
    }
  : Required<T>;

type Less = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

/** An index signature hides the named keys from `keyof`, and a `string` one brings `number` along. */
type AtKeys<Fields, Seen, Depth, Root, Options> = string extends keyof Fields
  ?
      | AtEach<Fields, FieldKeys<Fields>, Seen, Depth, Root, Options>
      | AtEach<Fields, string & keyof Fields, Seen, Depth, Root, Options>
  : AtEach<Fields, keyof Fields, Seen, Depth, Root, Options>;

type AtEach<Fields, Key extends keyof Fields, Seen, Depth, Root, Options> = Key extends symbol | NameKey | '~empty'
  ? never
  : AtKey<
      `${Key & (string | number)}`,
      Fields[Key],
      Depth extends 0 ? never : OpenField<Fields[Key], Seen, Root, Options>,
      Seen,
      Depth,
      Root,
      Options
    >;

type OpenField<Value, Seen, Root, Options> = unknown extends Value ? never : Open<Value, Seen, Root, Options>;

type AtKey<Here extends string, Value, Objects, Seen, Depth, Root, Options> = [Objects] extends [never]
  ? Listed<Here, Value, never, Options>
  : Listed<Here, Value, Objects, Options> | Joined<Here, Below<Objects, Seen, Depth, Root, Options>>;

/** `& string` would be a product of its own, and a distribution costs an instantiation a path. */
type Joined<Here extends string, Rests> = [Rests] extends [infer Texts extends string] ? `${Here}.${Texts}` : never;

type Listed<Here, Value, Objects, Options> = keyof Options extends never
  ? Here
  : IsListed<Value, Objects, Options> extends true
    ? Here
    : never;

type IsListed<Value, Objects, Options> = [
  'to' extends keyof Options
    ? [Value] extends [never]
      ? false
      : [Value] extends [Options['to']]
        ? true
        : false
    : true,
  IsOn<Options, 'ends'> extends true ? IsEnd<Value, Objects> : true,
] extends [true, true]
  ? true
  : false;

type IsEnd<Value, Objects> = [Objects] extends [never]
  ? true
  : [Exclude<Value, Nullish | Enterable<Value, never>>] extends [never]
    ? false
    : true;
