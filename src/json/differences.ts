/*
 * Where a schema's output differs from a type. It compares level by level, each pair once, so that recursive types
 * cost only their size. `readonly` does not count, and nor does the `undefined` of an optional field.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { KindOf } from '../deep/kind-of.js';
import type { IsAmong, IsAny, IsSelf, IsUnion } from '../internal/compare.js';
import type { ItemOf } from '../internal/item-of.js';
import type { FieldAt, FieldKeys, IsIndexKey, KeyIn, NameKey } from '../internal/keys.js';
import type { AfterPositions } from '../internal/map-tuple.js';
import type { Unnamed } from '../naming/named.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/** A message for each difference at the first level that has any; `never` if there is none. */
export type Differences<Wanted, Given> = Search<Pair<Wanted, Given, ''>>;

interface Pair<Wanted, Given, Path> {
  wanted: Wanted;
  given: Given;
  path: Path;
}

type Search<Pairs, Seen = never> = [Pairs] extends [never]
  ? never
  : Visit<Pairs, Seen> extends infer Found
    ? [Extract<Found, string>] extends [never]
      ? Search<Found, Seen | Unplaced<Pairs>>
      : Extract<Found, string>
    : never;

type Unplaced<Each> = Each extends Pair<infer Wanted, infer Given, unknown> ? Pair<Wanted, Given, ''> : never;

type Visit<Each, Seen> =
  Each extends Pair<infer Wanted, infer Given, infer Path extends string>
    ? true extends IsSelf<Seen, Seen | Unplaced<Each>> | IsAny<Wanted>
      ? never
      : IsAny<Given> extends true
        ? `The schema yields any ${At<Path>}`
        : IsSelf<Wanted, Given> extends true
          ? never
          : Compare<Unnamed<Wanted>, Unnamed<Given>, Path>
    : never;

type At<Path extends string> = Path extends '' ? 'at the top' : `at '${Path}'`;

type Below<
  Path extends string,
  Key,
> = `${Path extends '' ? '' : `${Path}.`}${Key extends string | number ? Key : '(symbol)'}`;

type Differs<Path extends string> = `The schema's type differs ${At<Path>}`;

type Compare<Wanted, Given, Path extends string> = [Of<Wanted, 'leaf'>, Of<Given, 'leaf'>] extends [
  Of<Given, 'leaf'>,
  Of<Wanted, 'leaf'>,
]
  ? Pairs<Of<Wanted, 'data'>, Of<Given, 'data'>, Path> | Pairs<Of<Wanted, 'container'>, Of<Given, 'container'>, Path>
  : Differs<Path>;

type Of<T, Kind> = T extends unknown ? (KindOf<T> extends Kind ? T : never) : never;

/** Each member of either union is held against its partners in the other. */
type Pairs<Wanted, Given, Path extends string, Tag = VaryingTags<Wanted>> =
  | (Wanted extends unknown ? Inside<Wanted, Partners<Wanted, Given, Tag>, Path> : never)
  | Unpartnered<Given, PartnersOfEach<Wanted, Given, Tag>, Path>;

type PartnersOfEach<Wanted, Given, Tag> = Wanted extends unknown ? Partners<Wanted, Given, Tag> : never;

type Unpartnered<Given, Taken, Path extends string> = IsAmong<Given, Taken> extends true ? never : Differs<Path>;

/** The members with the same tag; of several, those with the same keys; of several still, those that take it. */
type Partners<Member, Others, Tag> = Narrowed<
  Narrowed<[Tag] extends [never] ? Others : SameTag<Others, Member, Tag>, Member, 'keys'>,
  Member,
  'values'
>;

type SameTag<Other, Member, Tag> = Other extends unknown
  ? [FieldAt<Other, Tag> & FieldAt<Member, Tag>] extends [never]
    ? never
    : Other
  : never;

type Narrowed<Others, Member, By> =
  IsUnion<Others> extends true
    ? [Alike<Others, Member, By>] extends [never]
      ? Others
      : Alike<Others, Member, By>
    : Others;

type Alike<Other, Member, By> = Other extends unknown
  ? (By extends 'keys' ? [Open<Other>, Open<Member>] : [Member, unknown]) extends (
      By extends 'keys'
        ? [Open<Member>, Open<Other>]
        : [Readonly<Other>, unknown]
    )
    ? Other
    : never
  : never;

type Inside<Wanted, Given, Path extends string> = [Given] extends [never]
  ? Differs<Path>
  : Given extends unknown
    ? KindOf<Wanted> extends 'data'
      ? InFields<Wanted, Given, Path, Open<Wanted> | Open<Given>> | InIndexes<Wanted, Given, Path>
      : InItems<Wanted, Given, Path>
    : never;

/** The named keys that may hold something: a sealed one is as good as absent. */
type Open<T> = T extends readonly unknown[]
  ? never
  : keyof {
      [Key in keyof T as Key extends NameKey
        ? never
        : IsIndexKey<Key> extends true
          ? never
          : [T[Key], IsAny<T[Key]>, Key & RequiredKeys<T>] extends [undefined, false, never]
            ? never
            : Key]: unknown;
    };

type InFields<Wanted, Given, Path extends string, Key> = Key extends unknown
  ? [KeyIn<Open<Given>, Key>] extends [never]
    ? `The schema lacks the field '${Below<Path, Key>}'`
    : [KeyIn<Open<Wanted>, Key>] extends [never]
      ? `The schema has an extra field '${Below<Path, Key>}'`
      : InField<FieldAt<Wanted, Key>, FieldAt<Given, Key>, Below<Path, Key>, IsSure<Wanted, Key>, IsSure<Given, Key>>
  : never;

type IsSure<T, Key> = [KeyIn<RequiredKeys<T>, Key>] extends [never] ? false : true;

type InField<Wanted, Given, Path extends string, IsWantedSure, IsGivenSure> = IsWantedSure extends IsGivenSure
  ? IsWantedSure extends true
    ? Pair<Wanted, Given, Path>
    : Pair<Exclude<Wanted, undefined>, Exclude<Given, undefined>, Path>
  : `The field '${Path}' must be ${IsWantedSure extends true ? 'required' : 'optional'} in the schema`;

type InIndexes<Wanted, Given, Path extends string> = [Indexes<Given>] extends [Indexes<Wanted>]
  ? [Indexes<Wanted>] extends [Indexes<Given>]
    ? [Indexes<Wanted>] extends [never]
      ? never
      : Pair<FieldAt<Wanted, Indexes<Wanted>>, FieldAt<Given, Indexes<Given>>, Below<Path, '*'>>
    : `The schema lacks a record's keys ${At<Path>}`
  : `The schema lets unknown keys through ${At<Path>}`;

/** The keys of the index signatures that may hold something. `number` is a part of `string`. */
type Indexes<T, Key extends keyof T = keyof T> =
  Key extends FieldKeys<T>
    ? never
    : [T[Key]] extends [never]
      ? never
      : string extends keyof T
        ? Exclude<Key, number>
        : Key;

type InItems<Wanted, Given, Path extends string> =
  Form<Wanted> extends Form<Given>
    ? Form<Given> extends Form<Wanted>
      ? [Positions<Wanted>] extends [never]
        ? Pair<ItemOf<Wanted>, ItemOf<Given>, Path> | Pair<MapKey<Wanted>, MapKey<Given>, Path>
        : InPositions<Wanted, Given, Path>
      : Differs<Path>
    : Differs<Path>;

/** A container with nothing said of its items. */
type Form<T> = T extends readonly unknown[]
  ? { readonly [Index in keyof T]: 0 }
  : T extends ReadonlyMap<unknown, unknown>
    ? 'map'
    : T extends ReadonlySet<unknown>
      ? 'set'
      : 'promise';

type Positions<T> = keyof T & `${number}`;

type InPositions<Wanted, Given, Path extends string, Index = Positions<Wanted>> =
  | (Index extends unknown ? Pair<FieldAt<Wanted, Index>, FieldAt<Given, Index>, Below<Path, Index>> : never)
  | Pair<
      ItemOf<AfterPositions<Extract<Wanted, readonly unknown[]>>>,
      ItemOf<AfterPositions<Extract<Given, readonly unknown[]>>>,
      Path
    >;

type MapKey<T> = T extends ReadonlyMap<infer Key, unknown> ? Key : never;
