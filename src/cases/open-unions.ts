/*
 * An open union has members with no literal tag, such as `{ type: string }`, `{}` or `Error`. Like `null`, they have no
 * name. A tag may also be a pattern, such as `` `tool-${string}` ``, which many names fit.
 */

import type { FieldAt, FieldKeys } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { UnlessGeneric } from '../core/generic/while-generic.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { HasOnlyObjects, ObjectsIn, OwnTagKey } from './discriminant.js';
import type { SplitTagPath } from './nested-tags.js';
import type { SelectCases } from './select-cases.js';
import type { IsLiteral, LiteralKeys } from './tag-candidates.js';

/** `string` and `number`, branded or not, beside objects, as in a field that holds an id or what it names. */
export type OpenPrimitives<Union> =
  HasOnlyObjects<Union> extends true ? never : [ObjectsIn<Union>] extends [never] ? never : WidePrimitives<Union>;

type WidePrimitives<Member> = Member extends object
  ? WideBrands<Member>
  : Member extends string
    ? string extends Member
      ? Member
      : never
    : Member extends number
      ? IsLiteral<Member> extends true
        ? never
        : Member
      : never;

type WideBrands<Member> = Member extends string
  ? IfBothFit<Member, 'a', '0'>
  : Member extends number
    ? IfBothFit<Member, 0, 1>
    : never;

/** A brand hides what it is put on. No literal overlaps two values, so a brand that does is not put on a literal. */
type IfBothFit<Branded, One, Other> = [Branded & One] extends [never]
  ? never
  : [Branded & Other] extends [never]
    ? never
    : Branded;

/** The objects of `Union` that have no literal tag at `Key`. */
export type UntaggedIn<Union, Key> = [Key] extends [LiteralKeys<ObjectsIn<Union>, Key>]
  ? never
  : MembersByTag<ObjectsIn<Union>, Key, false>;

/**
 * `Union` without those, and without its open primitives. If that would leave no object, the key is wrong, and it is
 * reported for the whole union.
 */
export type Closed<Union, Key> = ClosedObjects<WithoutOpenPrimitives<Union>, Key>;

export type WithoutOpenPrimitives<Union> =
  UnlessGeneric<[OpenPrimitives<Union>] extends [never] ? false : true, Union> extends true
    ? EachUnlessWide<Union>
    : Union;

type EachUnlessWide<Member> = Member extends unknown
  ? [WidePrimitives<Member>] extends [never]
    ? Member
    : never
  : never;

type ClosedObjects<Union, Key> = [UntaggedIn<Union, Key>] extends [never]
  ? Union
  : [MembersByTag<ObjectsIn<Union>, Key, true>] extends [never]
    ? Union
    : Extract<Union, NonObject> | MembersByTag<ObjectsIn<Union>, Key, true>;

type MembersByTag<Member, Key, IsTagged> = Member extends unknown
  ? HasTag<Member, Key> extends IsTagged
    ? Member
    : never
  : never;

/** Whether one member has a literal tag at a key, or may have one further along a path. A bare literal is its own tag. */
export type HasTagAt<Member, Key> = Member extends NonObject
  ? [WidePrimitives<Member>] extends [never]
    ? true
    : false
  : SplitTagPath<Member, Key> extends false
    ? HasTag<Member, OwnTagKey<Member, Key>>
    : true;

type HasTag<Member, Key> = [Key] extends [FieldKeys<Member>]
  ? string extends FieldAt<Member, Key>
    ? false
    : [Key] extends [LiteralKeys<Member, Key>]
      ? true
      : [FieldAt<Member, Key>] extends [string | null]
        ? true
        : false
  : false;

/** Whether the name of some case is a pattern. */
export type HasPatternTag<Union, Key> = [Patterns<TagsOfEach<Union, Key>>] extends [never] ? false : true;

/**
 * The cases `Names`, where a pattern is narrowed to the names that fit it. A name that is itself the tag of a member
 * gives only that member.
 */
export type ExtractedByPattern<
  Union,
  Key,
  Names,
  Free = Exclude<Names, LiteralTagsOfEach<Union, Key>>,
> = Union extends unknown
  ? HasPatternTag<Union, Key> extends true
    ? Retagged<Union, Key, Extract<TagsOfEach<Union, Key>, Names> | Extract<Free, Patterns<TagsOfEach<Union, Key>>>>
    : SelectCases<Union, Key & PropertyKey, Names, never>
  : never;

/** The union without the cases `Names`. Each member is asked on its own, so a pattern hides no other member's tag. */
export type ExcludedByPattern<Member, Key, Names> = Member extends unknown
  ? Retagged<Member, Key, Exclude<TagsOfEach<Member, Key>, Names>>
  : never;

/** `Retagged<{ tag: 'a' | 'b'; n: 1 }, 'tag', 'a'>` gives `{ tag: 'a'; n: 1 }`. */
type Retagged<Member, Key, Tags> = [Tags] extends [never]
  ? never
  : [TagsOfEach<Member, Key>] extends [Tags]
    ? Member
    : Member extends NonObject
      ? Tags
      : { [Field in keyof Member]: Field extends Key ? Tags : Member[Field] };

type TagsOfEach<Member, Key> = Member extends NonObject ? Member : Member[Key & keyof Member];

/** Each member is asked on its own, since a pattern swallows the literals that fit it. */
type LiteralTagsOfEach<Member, Key> = Member extends unknown ? Literals<TagsOfEach<Member, Key>> : never;

type Patterns<Tag> = Tag extends string ? (IsIndexKey<Tag> extends true ? Tag : never) : never;

type Literals<Tag> = Tag extends Patterns<Tag> ? never : Tag;
