/*
 * The words of the errors of `SchemaOf`.
 */

import type { IsAmong } from '../core/basics/compare.js';
import type { FieldAt, KeysAmong } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsUnion } from '../everyday/type-tests.js';

export type PlaceInMessage<Path extends string> = Path extends '' ? 'at the top' : `at '${Path}'`;

export type PathBelow<
  Path extends string,
  Key,
> = `${Path extends '' ? '' : `${Path}.`}${Key extends string | number ? Key : '(symbol)'}`;

export type Expected<Wanted, Path extends string> = `${DiffersAt<Path>}: expected ${InWords<Wanted>}`;

/** One message for each member that the schema lacks, or if it lacks none, for each that it has too many. */
export type ValuesDiffer<Wanted, Lacked, Extra, Path extends string> = [Lacked] extends [never]
  ? `${DiffersAt<Path>}: expected ${InOnePhrase<Wanted>}, not ${InWords<Extra>}`
  : IsAmong<Wanted, Lacked> extends true
    ? Expected<Lacked, Path>
    : `${Expected<Lacked, Path>} too`;

export type LacksMember<Member, Tag, Path extends string> = [Tag] extends [never]
  ? Expected<Member, Path>
  : `The schema lacks the case ${InWords<FieldAt<Member, Tag>>} ${PlaceInMessage<Path>}`;

export type HasExtraMember<Member, Tag, Path extends string> = [KeysAmong<keyof Member, Tag>] extends [never]
  ? `${DiffersAt<Path>}: it has an extra member, which is ${InWords<Member>}`
  : `The schema has an extra case ${InWords<FieldAt<Member, KeysAmong<keyof Member, Tag>>>} ${PlaceInMessage<Path>}`;

type DiffersAt<Path extends string> = `The schema's type differs ${PlaceInMessage<Path>}`;

type InOnePhrase<Wanted> = [Wanted] extends [never]
  ? 'nothing'
  : IsUnion<InWords<Wanted>> extends true
    ? 'one of the declared values'
    : InWords<Wanted>;

/** A phrase for each member of a union. */
type InWords<T> = Anything extends T
  ? 'any value'
  : boolean extends T
    ? 'a boolean' | MemberInWords<Exclude<T, boolean>>
    : MemberInWords<T>;

type MemberInWords<T> = T extends string | number | bigint
  ? ScalarInWords<T>
  : T extends boolean | null | undefined
    ? `${T}`
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? 'a list'
        : 'a tuple of the declared length'
      : T extends Date
        ? 'a Date'
        : T extends Function
          ? 'a function'
          : T extends ReadonlyMap<unknown, unknown>
            ? 'a Map'
            : T extends ReadonlySet<unknown>
              ? 'a Set'
              : KindToWalk<T> extends 'data'
                ? 'an object'
                : 'a value of the declared class';

/**
 * A pattern or a brand has no text that could be printed.
 * `ScalarInWords<Uppercase<string>>` gives `'a string of the declared pattern or brand'`.
 */
type ScalarInWords<T extends string | number | bigint> =
  IsIndexKey<`${T}`> extends false
    ? T extends string
      ? `'${T}'`
      : `${T}`
    : T extends string
      ? string extends T
        ? 'a string'
        : 'a string of the declared pattern or brand'
      : T extends number
        ? number extends T
          ? 'a number'
          : 'a number of the declared brand'
        : 'a bigint';
