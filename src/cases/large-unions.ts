/*
 * Laying one union over another gives a member for every pair of cases. Where both are large, one side is summed up in
 * a single object that covers all of its cases, so that the cost is linear.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type {
  FieldAt,
  FieldKeys,
  KeySpellings,
  RunTimeNames,
  SpeltLike,
  ValueWhenPresent,
} from '../core/basics/keys.js';
import type { OutlineOf } from '../core/basics/outline.js';
import type { Stage } from '../core/generic/stage.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { AsOverloads } from '../everyday/unions.js';
import type { VaryingTags } from './discriminant.js';

/** Whether both unions have more than sixteen objects. */
export type AreLargeUnions<Left, Right> = IsLargeUnion<Left> extends true ? IsLargeUnion<Right> : false;

/**
 * `Union`, with its objects replaced by one that has the keys they share, and those of `Other` that any of them has.
 */
export type CollapsedUnion<Union, Other, Deep = false> = CollapsedStages<Union, Other, Deep>[Stage<Union, Other>];

interface CollapsedStages<in out Union, in out Other, in out Deep> {
  known: NonDataIn<Union> | CoveringObject<DataIn<Union>, Other, Deep>;
  generic: Union;
}

export type DataIn<Union> = Union extends unknown ? (KindToWalk<Union> extends 'data' ? Union : never) : never;

type NonDataIn<Union> = Union extends unknown ? (KindToWalk<Union> extends 'data' ? never : Union) : never;

type CoveringObject<Objects, Other, Deep, Values = ValuesByKey<Objects>> = [
  {
    [Key in keyof (SharedOutline<Objects> & {
      [Name in keyof SpeltLike<Other, Objects> as Name extends KeySpellings<Values> ? Name : never]?: unknown;
    })]: Deep extends true
      ? IsLargeUnion<FieldAt<Values, Key>> extends true
        ? CollapsedUnion<FieldAt<Values, Key>, Key extends KeySpellings<Other> ? FieldAt<Other, Key> & {} : {}, Deep>
        : FieldAt<Values, Key>
      : FieldAt<Values, Key>;
  },
][0];

export type SharedOutline<Objects> = Objects | false extends unknown ? OutlineOf<Objects, keyof Objects> : never;

/** What any of the `Objects` holds at each key, gathered in one pass. */
export type ValuesByKey<Objects> = { [Entry in FieldEntries<Objects> as Entry[0]]: Entry[1] };

type FieldEntries<T> = T extends unknown ? FieldEntry<T, FieldKeys<T> | keyof T> : never;

type FieldEntry<T, Key> = Key extends PropertyKey ? [RunTimeNames<Key>, ValueWhenPresent<T, Key>] : never;

/** Tags stand for the members where there are any, since they compare faster. */
type IsLargeUnion<Union> =
  IsUnion<Union> extends true
    ? IsUnion<DataIn<Union>> extends true
      ? HasSeventeenOverloads<AsOverloads<TagsOrObjects<DataIn<Union>, VaryingTags<DataIn<Union>>>>>
      : false
    : false;

type TagsOrObjects<Objects, Tag> = [Tag] extends [never] ? Objects : TagAt<Objects, Tag>;

type TagAt<Member, Tag> = Member extends unknown ? Member[Tag & keyof Member] : never;

/** Signatures are matched from the last one back, and the first is repeated for any that are left over. */
// biome-ignore format: a table
type HasSeventeenOverloads<Signatures> = Signatures extends {
  (): infer First; (): infer Second; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown;
  (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown;
}
  ? IsSameType<First, Second> extends true ? false : true
  : false;
