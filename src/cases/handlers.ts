import type { Nullish, Primitive } from '../core/basics/primitive.js';
import type { Discriminant, Discriminated, TagKeys } from './discriminant.js';
import type { WithTags } from './select-cases.js';

/**
 * An object with one function for each case of a union, so that a forgotten case is a compile error. A tag that cannot
 * be a key is spelt out: `true`, `false`, `null`. A `null` member has no handler.
 *
 * Use it in place of a `switch` that must cover every case.
 *
 * @example
 * ```ts
 * type On = { kind: 'on'; watts: number };
 * type Off = { kind: 'off' };
 * type Labels = Handlers<On | Off, string>;
 * //=> { on: (value: On) => string; off: (value: Off) => string }
 * ```
 */
export type Handlers<
  Union extends Discriminated<Union, Key>,
  Result = void,
  Key extends TagKeys<Union> = Discriminant<Union>,
> = [{ [Entry in CaseEntries<Union, Key> as HandlerKey<Entry[0]>]: (value: Entry[1]) => Result }][0];

/** A `[name, case]` pair for each tag. Mapping over these groups shared tags in one pass, with no search per name. */
type CaseEntries<Member, Key> = Member extends Nullish
  ? never
  : Member extends Primitive
    ? [Member, Member]
    : EntryPerTag<Member, Key, Member[Key & keyof Member]>;

type EntryPerTag<Member, Key, Tags, Tag = Tags> = Tag extends unknown
  ? [Tag, [Tags] extends [Tag] ? Member : WithTags<Member, Key, Tag>]
  : never;

type HandlerKey<Tag> = Tag extends PropertyKey ? Tag : Tag extends boolean | bigint | Nullish ? `${Tag}` : never;
