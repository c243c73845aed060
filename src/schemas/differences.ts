/*
 * Where a schema's output differs from a type. `readonly` does not count, and nor does the `undefined` of an optional
 * field.
 *
 * 1. Start with one pair: the wanted type and the given one.
 * 2. Compare the leaves of the two unions at once. Pair each other member with its counterpart, by its tag or its keys.
 * 3. Two members yield a message for each key that differs, and a new pair for each field or item.
 * 4. Stop at the first level that has a message. Each pair is visited once, so a recursive type costs only its size.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { IsAmong, IsAny, IsSameType, IsUnion } from '../core/basics/compare.js';
import type { FieldAt, FieldKeys, IsIndexKey, KeyIn, NameKey } from '../core/basics/keys.js';
import type { RegisteredLeaf } from '../core/kinds/always-leaf.js';
import type { HasErrorFields } from '../core/kinds/form-of.js';
import type { KindOf } from '../core/kinds/kind-of.js';
import type { ItemOf, KeyOfMap } from '../core/walk/item-of.js';
import type { AfterPositions } from '../core/walk/map-tuple.js';
import type { Unnamed } from '../objects/named.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/** A message for each difference at the first level that has any; `never` if there is none. */
export type Differences<Wanted, Given> = SearchForDifferences<WantedAndGiven<Wanted, Given, ''>>;

interface WantedAndGiven<Wanted, Given, Path> {
  wanted: Wanted;
  given: Given;
  path: Path;
}

type SearchForDifferences<Pairs, Seen = never> = [Pairs] extends [never]
  ? never
  : VisitWantedAndGiven<Pairs, Seen> extends infer Found
    ? [Extract<Found, string>] extends [never]
      ? SearchForDifferences<Found, Seen | WithoutPath<Pairs>>
      : Extract<Found, string>
    : never;

type WithoutPath<Each> =
  Each extends WantedAndGiven<infer Wanted, infer Given, unknown> ? WantedAndGiven<Wanted, Given, ''> : never;

type VisitWantedAndGiven<Each, Seen> =
  Each extends WantedAndGiven<infer Wanted, infer Given, infer Path extends string>
    ? true extends IsSameType<Seen, Seen | WithoutPath<Each>> | IsAny<Wanted>
      ? never
      : IsAny<Given> extends true
        ? `The schema yields any ${PlaceInMessage<Path>}`
        : IsSameType<Wanted, Given> extends true
          ? never
          : CompareValues<Unnamed<Wanted>, Unnamed<Given>, Path>
    : never;

type PlaceInMessage<Path extends string> = Path extends '' ? 'at the top' : `at '${Path}'`;

type PathBelow<
  Path extends string,
  Key,
> = `${Path extends '' ? '' : `${Path}.`}${Key extends string | number ? Key : '(symbol)'}`;

type DiffersAt<Path extends string> = `The schema's type differs ${PlaceInMessage<Path>}`;

type CompareValues<Wanted, Given, Path extends string> = [
  MembersOfKind<Wanted, 'leaf'>,
  MembersOfKind<Given, 'leaf'>,
] extends [MembersOfKind<Given, 'leaf'>, MembersOfKind<Wanted, 'leaf'>]
  ?
      | PairMembers<MembersOfKind<Wanted, 'data'>, MembersOfKind<Given, 'data'>, Path>
      | PairMembers<MembersOfKind<Wanted, 'container'>, MembersOfKind<Given, 'container'>, Path>
  : DiffersAt<Path>;

type MembersOfKind<T, Kind> = T extends unknown ? (KindToCompare<T> extends Kind ? T : never) : never;

/**
 * An interface with an error's fields may be data, and a schema gives a literal for it. So errors go field by field.
 */
type KindToCompare<T> =
  KindOf<T> extends 'leaf'
    ? T extends RegisteredLeaf
      ? 'leaf'
      : HasErrorFields<T> extends true
        ? 'data'
        : 'leaf'
    : KindOf<T>;

/** Each member of either union is held against its partners in the other. */
type PairMembers<Wanted, Given, Path extends string, Tag = VaryingTags<Wanted>> =
  | (Wanted extends unknown ? CompareMembers<Wanted, Counterparts<Wanted, Given, Tag>, Path> : never)
  | WithoutCounterpart<Given, CounterpartsOfEach<Wanted, Given, Tag>, Path>;

type CounterpartsOfEach<Wanted, Given, Tag> = Wanted extends unknown ? Counterparts<Wanted, Given, Tag> : never;

type WithoutCounterpart<Given, Taken, Path extends string> =
  IsAmong<Given, Taken> extends true ? never : DiffersAt<Path>;

/** The members with the same tag; of several, those with the same keys; of several still, those that take it. */
type Counterparts<Member, Others, Tag> = NarrowedCounterparts<
  NarrowedCounterparts<[Tag] extends [never] ? Others : SameTag<Others, Member, Tag>, Member, 'keys'>,
  Member,
  'values'
>;

type SameTag<Other, Member, Tag> = Other extends unknown
  ? [FieldAt<Other, Tag> & FieldAt<Member, Tag>] extends [never]
    ? never
    : Other
  : never;

type NarrowedCounterparts<Others, Member, By> =
  IsUnion<Others> extends true
    ? [MembersAlike<Others, Member, By>] extends [never]
      ? Others
      : MembersAlike<Others, Member, By>
    : Others;

type MembersAlike<Other, Member, By> = Other extends unknown
  ? (By extends 'keys' ? [UnsealedKeys<Other>, UnsealedKeys<Member>] : [Member, unknown]) extends (
      By extends 'keys'
        ? [UnsealedKeys<Member>, UnsealedKeys<Other>]
        : [Readonly<Other>, unknown]
    )
    ? Other
    : never
  : never;

type CompareMembers<Wanted, Given, Path extends string> = [Given] extends [never]
  ? DiffersAt<Path>
  : Given extends unknown
    ? KindToCompare<Wanted> extends 'data'
      ?
          | CompareFields<Wanted, Given, Path, UnsealedKeys<Wanted> | UnsealedKeys<Given>>
          | CompareIndexSignatures<Wanted, Given, Path>
      : CompareItems<Wanted, Given, Path>
    : never;

/** The named keys that may hold something: a sealed one is as good as absent. */
type UnsealedKeys<T> = T extends readonly unknown[]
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

type CompareFields<Wanted, Given, Path extends string, Key> = Key extends unknown
  ? [KeyIn<UnsealedKeys<Given>, Key>] extends [never]
    ? `The schema lacks the field '${PathBelow<Path, Key>}'`
    : [KeyIn<UnsealedKeys<Wanted>, Key>] extends [never]
      ? `The schema has an extra field '${PathBelow<Path, Key>}'`
      : CompareField<
          FieldAt<Wanted, Key>,
          FieldAt<Given, Key>,
          PathBelow<Path, Key>,
          IsRequiredField<Wanted, Key>,
          IsRequiredField<Given, Key>
        >
  : never;

type IsRequiredField<T, Key> = [KeyIn<RequiredKeys<T>, Key>] extends [never] ? false : true;

type CompareField<Wanted, Given, Path extends string, IsWantedSure, IsGivenSure> = IsWantedSure extends IsGivenSure
  ? IsWantedSure extends true
    ? WantedAndGiven<Wanted, Given, Path>
    : WantedAndGiven<Exclude<Wanted, undefined>, Exclude<Given, undefined>, Path>
  : `The field '${Path}' must be ${IsWantedSure extends true ? 'required' : 'optional'} in the schema`;

type CompareIndexSignatures<Wanted, Given, Path extends string> = [IndexKeys<Given>] extends [IndexKeys<Wanted>]
  ? [IndexKeys<Wanted>] extends [IndexKeys<Given>]
    ? [IndexKeys<Wanted>] extends [never]
      ? never
      : WantedAndGiven<FieldAt<Wanted, IndexKeys<Wanted>>, FieldAt<Given, IndexKeys<Given>>, PathBelow<Path, '*'>>
    : `The schema lacks a record's keys ${PlaceInMessage<Path>}`
  : `The schema lets unknown keys through ${PlaceInMessage<Path>}`;

/** The keys of the index signatures that may hold something. `number` is a part of `string`. */
type IndexKeys<T, Key extends keyof T = keyof T> =
  Key extends FieldKeys<T>
    ? never
    : [T[Key]] extends [never]
      ? never
      : string extends keyof T
        ? Exclude<Key, number>
        : Key;

type CompareItems<Wanted, Given, Path extends string> =
  ContainerShape<Wanted> extends ContainerShape<Given>
    ? ContainerShape<Given> extends ContainerShape<Wanted>
      ? [TuplePositions<Wanted>] extends [never]
        ? WantedAndGiven<ItemOf<Wanted>, ItemOf<Given>, Path> | WantedAndGiven<KeyOfMap<Wanted>, KeyOfMap<Given>, Path>
        : ComparePositions<Wanted, Given, Path>
      : DiffersAt<Path>
    : DiffersAt<Path>;

/** A container with nothing said of its items. */
type ContainerShape<T> = T extends readonly unknown[]
  ? { readonly [Index in keyof T]: 0 }
  : T extends ReadonlyMap<unknown, unknown>
    ? 'map'
    : T extends ReadonlySet<unknown>
      ? 'set'
      : 'promise';

type TuplePositions<T> = keyof T & `${number}`;

type ComparePositions<Wanted, Given, Path extends string, Index = TuplePositions<Wanted>> =
  | (Index extends unknown
      ? WantedAndGiven<FieldAt<Wanted, Index>, FieldAt<Given, Index>, PathBelow<Path, Index>>
      : never)
  | WantedAndGiven<
      ItemOf<AfterPositions<Extract<Wanted, readonly unknown[]>>>,
      ItemOf<AfterPositions<Extract<Given, readonly unknown[]>>>,
      Path
    >;
