/*
 * Laying one union over another gives a member for every pair of cases. Where both are large, one side is summed up in
 * a single object that covers all of its cases, so that the cost is linear.
 */

import type { KindOf } from '../deep/kind-of.js';
import type { IsSelf, IsUnion } from '../internal/compare.js';
import type { CachedKeys, FieldAt, FieldKeys, Present } from '../internal/keys.js';
import type { OutlineOf } from '../internal/outline.js';
import type { VaryingTags } from './discriminant.js';

/** Whether both unions have more than sixteen objects. */
export type AreLarge<Left, Right> = IsLarge<Left> extends true ? IsLarge<Right> : false;

/** `Union`, with its objects replaced by one that has the keys they share, and those of `Other` that any of them has. */
export type Covering<Union, Other, Deep = false> = NotData<Union> | Cover<DataIn<Union>, Other, Deep>;

export type DataIn<Union> = Union extends unknown ? (KindOf<Union> extends 'data' ? Union : never) : never;

type NotData<Union> = Union extends unknown ? (KindOf<Union> extends 'data' ? never : Union) : never;

type Cover<Objects, Other, Deep, Values = ValuesByKey<Objects>> = [
  {
    [Key in keyof (Shared<Objects> & {
      [Name in keyof Other as Name extends CachedKeys<Values> ? Name : never]?: unknown;
    })]: Deep extends true
      ? IsLarge<FieldAt<Values, Key>> extends true
        ? Covering<FieldAt<Values, Key>, Key extends keyof Other ? Other[Key] & {} : {}, Deep>
        : FieldAt<Values, Key>
      : FieldAt<Values, Key>;
  },
][0];

type Shared<Objects> = Objects | false extends unknown ? OutlineOf<Objects, keyof Objects> : never;

/** What any of the `Objects` holds at each key, gathered in one pass. */
export type ValuesByKey<Objects> = { [Entry in Entries<Objects> as Entry[0]]: Entry[1] };

type Entries<T> = T extends unknown ? EntryAt<T, FieldKeys<T> | keyof T> : never;

type EntryAt<T, Key> = Key extends PropertyKey ? [Key, Present<T, Key>] : never;

/** Tags stand for the members where there are any, since they compare faster. */
type IsLarge<Union> =
  IsUnion<Union> extends true
    ? IsUnion<DataIn<Union>> extends true
      ? HasSeventeen<Overloaded<Counted<DataIn<Union>, VaryingTags<DataIn<Union>>>>>
      : false
    : false;

type Counted<Objects, Tag> = [Tag] extends [never] ? Objects : TagAt<Objects, Tag>;

type TagAt<Member, Tag> = Member extends unknown ? Member[Tag & keyof Member] : never;

/** `object` passes each function at once, where the other member would compare it with all the signatures. */
type Overloaded<Union> = (Union extends unknown ? (each: () => Union) => void : never) extends
  | object
  | ((each: infer All) => void)
  ? All
  : never;

/** Signatures are matched from the last one back, and the first is repeated for any that are left over. */
// biome-ignore format: a table
type HasSeventeen<Signatures> = Signatures extends {
  (): infer First; (): infer Second; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown;
  (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown; (): unknown;
}
  ? IsSelf<First, Second> extends true ? false : true
  : false;
