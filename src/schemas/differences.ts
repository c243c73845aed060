/*
 * Where a schema's output admits other values than a type does. `readonly` does not count, and nor does the `undefined`
 * of an optional field.
 *
 * 1. Start with one pair: the wanted type and the given one.
 * 2. Compare the leaves of the two unions. Pair each other member with its own (`counterparts.ts`).
 * 3. Two members yield a message for each key that differs, and a new pair for each field or item.
 * 4. Stop at the first level that has a message. Each pair is visited once, so a recursive type costs only its size.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { IsAmong, IsSameType } from '../core/basics/compare.js';
import type { FieldAt, FieldKeys } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { HasErrorFields } from '../core/kinds/form-of.js';
import type { KindToWalk, RegisteredLeaf } from '../core/kinds/kind-to-walk.js';
import type { AfterPositions } from '../core/walk/bare-list.js';
import type { ItemOf, KeyOfMap } from '../core/walk/step.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { Unnamed } from '../objects/named.js';
import type {
  Counterparts,
  IsRequiredField,
  LeavesOutside,
  SplitByTags,
  TagsGroupedDifferently,
  UnsealedKeys,
} from './counterparts.js';
import type { Expected, HasExtraMember, LacksMember, PathBelow, PlaceInMessage, ValuesDiffer } from './messages.js';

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
      : Unlabelled<Extract<Found, string>>
    : never;

/** A union that one step made keeps that step's name, which an error would show in place of the sentences. */
type Unlabelled<Messages> = (Messages extends unknown ? [Messages] : never)[0];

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

type CompareValues<
  Wanted,
  Given,
  Path extends string,
  Lacked = Uncovered<Wanted, Given>,
  Extra = Uncovered<Given, Wanted>,
> = [Lacked | Extra] extends [never]
  ?
      | CompareObjects<MembersOfKind<Wanted, 'data'>, MembersOfKind<Given, 'data'>, Path>
      | PairMembers<MembersOfKind<Wanted, 'container'>, MembersOfKind<Given, 'container'>, Path>
  : ValuesDiffer<Wanted, Lacked, Extra, Path>;

/** The members of `Union` that nothing in `Other` stands for: a leaf with values of its own, or an object of a kind that `Other` lacks. */
type Uncovered<Union, Other> =
  | LeavesOutside<MembersOfKind<Union, 'leaf'>, MembersOfKind<Other, 'leaf'>>
  | ([MembersOfKind<Other, 'data'>] extends [never] ? MembersOfKind<Union, 'data'> : never)
  | ([MembersOfKind<Other, 'container'>] extends [never] ? MembersOfKind<Union, 'container'> : never);

type MembersOfKind<T, Kind> = T extends unknown ? (KindToCompare<T> extends Kind ? T : never) : never;

/**
 * An interface with an error's fields may be data, and a schema gives a literal for it. So errors go field by field.
 */
type KindToCompare<T> =
  KindToWalk<T> extends 'leaf'
    ? T extends RegisteredLeaf
      ? 'leaf'
      : HasErrorFields<T> extends true
        ? 'data'
        : 'leaf'
    : KindToWalk<T>;

type CompareObjects<Wanted, Given, Path extends string, Tags = TagsGroupedDifferently<Wanted, Given>> = PairMembers<
  SplitByTags<Wanted, Tags>,
  SplitByTags<Given, Tags>,
  Path
>;

/** Each member of either union is held against its partners in the other. */
type PairMembers<Wanted, Given, Path extends string, Tag = VaryingTags<Wanted> | VaryingTags<Given>> =
  | (Wanted extends unknown ? CompareMembers<Wanted, Counterparts<Wanted, Given, Tag>, Path, Tag> : never)
  | ExtraMembers<Given, CounterpartsOfEach<Wanted, Given, Tag>, Path, Tag>;

type CounterpartsOfEach<Wanted, Given, Tag> = Wanted extends unknown ? Counterparts<Wanted, Given, Tag> : never;

type ExtraMembers<Given, Taken, Path extends string, Tag> =
  IsAmong<Given, Taken> extends true
    ? never
    : Given extends unknown
      ? IsAmong<Given, Taken> extends true
        ? never
        : HasExtraMember<Given, Tag, Path>
      : never;

type CompareMembers<Wanted, Given, Path extends string, Tag> = [Given] extends [never]
  ? LacksMember<Wanted, Tag, Path>
  : Given extends unknown
    ? KindToCompare<Wanted> extends 'data'
      ?
          | CompareFields<Wanted, Given, Path, UnsealedKeys<Wanted> | UnsealedKeys<Given>>
          | CompareIndexSignatures<Wanted, Given, Path>
      : CompareItems<Wanted, Given, Path>
    : never;

type CompareFields<Wanted, Given, Path extends string, Key> =
  Key extends UnsealedKeys<Given>
    ? Key extends UnsealedKeys<Wanted>
      ? CompareField<
          FieldAt<Wanted, Key>,
          FieldAt<Given, Key>,
          PathBelow<Path, Key>,
          IsRequiredField<Wanted, Key>,
          IsRequiredField<Given, Key>
        >
      : `The schema has an extra field '${PathBelow<Path, Key>}'`
    : `The schema lacks the field '${PathBelow<Path, Key>}'`;

type CompareField<Wanted, Given, Path extends string, IsWantedSure, IsGivenSure> = [Anything] extends [Wanted]
  ? // An absent field reads as `undefined`, which is among the values of `unknown`.
    WantedAndGiven<Wanted, Given, Path>
  : IsWantedSure extends IsGivenSure
    ? IsWantedSure extends true
      ? WantedAndGiven<Wanted, Given, Path>
      : WantedAndGiven<Exclude<Wanted, undefined>, Exclude<Given, undefined>, Path>
    : `The field '${Path}' must be ${IsWantedSure extends true ? 'required' : 'optional'} in the schema`;

type CompareIndexSignatures<Wanted, Given, Path extends string> = [IndexKeys<Given>] extends [IndexKeys<Wanted>]
  ? [IndexKeys<Wanted>] extends [IndexKeys<Given>]
    ? [IndexKeys<Wanted>] extends [never]
      ? never
      : WantedAndGiven<ValueOfEntries<Wanted>, ValueOfEntries<Given>, PathBelow<Path, '*'>>
    : `The schema lacks a record's keys ${PlaceInMessage<Path>}`
  : `The schema lets unknown keys through ${PlaceInMessage<Path>}`;

/** Any entry of a record may be absent, so the `undefined` that `Partial` adds says nothing. */
type ValueOfEntries<Table> = Exclude<FieldAt<Table, IndexKeys<Table>>, undefined>;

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
      : Expected<Wanted, Path>
    : Expected<Wanted, Path>;

/** A container with nothing said of its items. `ContainerShape<[1, 2]>` gives `readonly [0, 0]`. */
type ContainerShape<T> = T extends readonly unknown[]
  ? IsPlainList<T> extends true
    ? 'list'
    : { readonly [Index in keyof T]: 0 }
  : T extends ReadonlyMap<unknown, unknown>
    ? 'map'
    : T extends ReadonlySet<unknown>
      ? 'set'
      : 'promise';

/** An interface that extends `Array` and adds nothing is a plain list too. */
type IsPlainList<T extends readonly unknown[]> = keyof T extends keyof unknown[]
  ? T[number][] extends T
    ? true
    : false
  : false;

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
