import type { FieldAt } from '../core/basics/keys.js';
import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { ComparedFirst, Stage } from '../core/generic/stage.js';
import type { Discriminant, Discriminated, GivenTagKey } from './discriminant.js';
import type { ExtractedAt } from './extracted-at.js';
import type { FieldOfCases, IsTagPath, SplitTagPath } from './nested-tags.js';
import type { Closed, HasTagAt } from './open-unions.js';
import type { WithTags } from './select-cases.js';

/**
 * Each case of a union under its name. It has the keys of `Handlers`, and cases that share a tag share an entry.
 *
 * Use it to derive a table from a union, such as its guards, its constructors or the listeners of an emitter.
 *
 * @see {@link Handlers}, for a function for each case, and {@link ExtractCases}, for some cases as a union.
 * @example
 * ```ts
 * type Doors = CaseMap<{ type: 'open'; by: string } | { type: 'shut' }>;
 * //=> { open: { type: 'open'; by: string }; shut: { type: 'shut' } }
 * ```
 */
export type CaseMap<
  Union extends Discriminated<Union, Key>,
  Key extends GivenTagKey<Union, Key> = Discriminant<Union>,
> = CasesByName<Union, Key>;

export type CasesByName<Union, Key> = [
  { [Entry in CaseEntries<Closed<Union, Key>, Key, IsTagPath<Union, Key>> as NameAsKey<Entry[0]>]: Entry[1] },
][0];

interface EntriesByPath<in out Member, in out Key> {
  arguments: ComparedFirst<[Member, Key]>;
  known: EntryPerName<Member, Key, TagsByPath<Member, Key>>;
  generic: [name: PropertyKey, member: Member];
}

type TagsByPath<Member, Key> = Member extends Nullish
  ? never
  : HasTagAt<Member, Key> extends false
    ? never
    : Member extends NonObject
      ? Member
      : SplitTagPath<Member, Key> extends [infer Head, infer Rest]
        ? TagsByPath<FieldOfCases<Member, Head>, Rest>
        : FieldAt<Member, Key>;

type EntryPerName<Member, Key, Name> = Name extends unknown ? [Name, ExtractedAt<Member, Name, Key>] : never;

/** A `[name, case]` pair for each tag. Mapping over these groups shared tags in one pass, with no search per name. */
type CaseEntries<Member, Key, IsPath> = Member extends Nullish
  ? never
  : Member extends NonObject
    ? [Member, Member]
    : IsPath extends true
      ? EntriesByPath<Member, Key>[Stage<Member, Key>]
      : EntryPerTag<Member, Key, FieldAt<Member, Key>>;

type EntryPerTag<Member, Key, Tags, Tag = Tags> = Tag extends unknown
  ? [Tag, [Tags] extends [Tag] ? Member : WithTags<Member, Key, Tag>]
  : never;

type NameAsKey<Tag> = Tag extends PropertyKey ? Tag : Tag extends boolean | bigint | Nullish ? `${Tag}` : never;
