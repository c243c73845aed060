/*
 * Which members of two unions stand for each other.
 *
 * 1. If the two unions group their tags differently, split each member into one for each of its tags.
 * 2. A member's counterparts are those with the same tag.
 * 3. Of several, keep those with the same keys. Of several still, keep those that take the member.
 */

import type { VaryingTags } from '../cases/discriminant.js';
import type { FieldAt, KeySpellings, NameKey, RunTimeNames, Spellings, ValueWhenPresent } from '../core/basics/keys.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/** The tags that one union has together in a member, where the other has them apart. */
export type TagsGroupedDifferently<
  Left,
  Right,
  Tag = VaryingTags<Left> | VaryingTags<Right>,
> = Tag extends KeySpellings<Left> & KeySpellings<Right>
  ? [TagGroups<Left, Tag>, TagGroups<Right, Tag>] extends [TagGroups<Right, Tag>, TagGroups<Left, Tag>]
    ? never
    : Tag
  : never;

type TagGroups<Member, Tag> = Member extends unknown
  ? IsUnion<FieldAt<Member, Tag>> extends true
    ? TagGroup<ValuesOfLeaf<FieldAt<Member, Tag>>>
    : never
  : never;

/** One group is assignable to another only if they have the same tags. */
interface TagGroup<in out Tags> {
  tags: Tags;
}

export type SplitByTags<Union, Tags> = [Tags] extends [never] ? Union : SplitEachByTags<Union, Tags>;

type SplitEachByTags<Member, Tags> = Member extends unknown
  ? [TagsWithSeveralValues<Member, Tags>] extends [never]
    ? Member
    : SplitEachByTags<SplitAtTag<Member, TagsWithSeveralValues<Member, Tags>>, Tags>
  : never;

type TagsWithSeveralValues<Member, Tag> = Tag extends unknown
  ? IsUnion<ValueWhenPresent<Member, Tag>> extends true
    ? IsRequiredField<Member, Tag> extends true
      ? Tag
      : never
    : never
  : never;

type SplitAtTag<Member, Tag> = Tag extends unknown ? WithEachTagValue<Member, Tag, FieldAt<Member, Tag>> : never;

type WithEachTagValue<Member, Tag, Value> = Value extends unknown
  ? { [Key in keyof Member]: Key extends Spellings<Tag> ? Value : Member[Key] }
  : never;

export type Counterparts<Member, Others, Tag> = NarrowedCounterparts<
  NarrowedCounterparts<[Tag] extends [never] ? Others : SameTag<Others, Member, Tag>, Member, 'keys'>,
  Member,
  'values'
>;

/** Of several tags, one that is shared is enough. A difference in another is then reported at its own field. */
type SameTag<Other, Member, Tag> = Other extends unknown
  ? true extends SharesTagValue<Other, Member, Tag>
    ? Other
    : never
  : never;

type SharesTagValue<Left, Right, Tag> = Tag extends KeySpellings<Left> & KeySpellings<Right>
  ? [
      | Extract<ValuesOfLeaf<FieldAt<Left, Tag>>, ValuesOfLeaf<FieldAt<Right, Tag>>>
      | Extract<ValuesOfLeaf<FieldAt<Right, Tag>>, ValuesOfLeaf<FieldAt<Left, Tag>>>,
    ] extends [never]
    ? false
    : true
  : true;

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

/**
 * The named keys that may hold something: a sealed one is as good as absent.
 * `UnsealedKeys<{ a: 1; b?: 2; c?: never }>` gives `'a' | 'b'`.
 */
export type UnsealedKeys<T> = T extends readonly unknown[]
  ? never
  : RunTimeNames<
      keyof {
        [Key in keyof T as Key extends NameKey
          ? never
          : IsIndexKey<Key> extends true
            ? never
            : [T[Key], IsAny<T[Key]>, Key & RequiredKeys<T>] extends [undefined, false, never]
              ? never
              : Key]: unknown;
      }
    >;

export type IsRequiredField<T, Key> = Key extends Spellings<RequiredKeys<T>> ? true : false;

/** The members of `Leaves` that admit a value which none of the `Others` does. */
export type LeavesOutside<Leaves, Others> = Leaves extends unknown
  ? [ValuesOfLeaf<Leaves>] extends [ValuesOfLeaf<Others>]
    ? never
    : Leaves
  : never;

/**
 * A leaf, rewritten so that it is assignable just where its values fit. The compiler lets any `number` pass for a numeric
 * enum, and no string for a string enum, so both are compared as text. No validator can tell what kind of buffer a
 * typed array has, so that is left out.
 */
type ValuesOfLeaf<Leaf> = Leaf extends string
  ? `${Leaf}`
  : Leaf extends number
    ? { '~number': `${Leaf}` }
    : Leaf extends { byteOffset: number; [Symbol.toStringTag]: infer Name }
      ? { '~bytes': Name; '~members': Record<keyof Leaf, true> }
      : Leaf;
