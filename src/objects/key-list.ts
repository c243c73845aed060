import type { Spellings } from '../core/basics/keys.js';
import type { Quoted, SimilarWords } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsUnion } from '../everyday/type-tests.js';

/**
 * A list that has each of the `Keys` and no other, in any order. Use it with `satisfies` to keep a list of columns in
 * step with a type. The error names the key that is missing or does not belong.
 *
 * `List` is the type of the list itself, which must be written `as const`. A key may be listed twice.
 *
 * `Keys` cannot be `string` or a pattern, since no list has them all.
 *
 * @see {@link ForbiddenKeys}, for the keys that a model hides.
 *
 * @example
 * ```ts
 * type User = { id: number; name: string };
 *
 * const columns = ['name', 'id'] as const;
 * columns satisfies KeyList<keyof User, typeof columns>;
 *
 * const short = ['id'] as const;
 * // @ts-expect-error Key 'name' is missing from the list
 * short satisfies KeyList<keyof User, typeof short>;
 * ```
 */
export type KeyList<Keys extends PropertyKey, List> = KeyListStages<Keys, List>[Stage<Keys, List>];

interface KeyListStages<in out Keys extends PropertyKey, in out List> {
  known: [KeyListMistakes<Keys, List>] extends [never]
    ? readonly (Keys | Exclude<List[number & keyof List], Keys>)[]
    : KeyListMistakes<Keys, List>;
  generic: readonly Keys[];
}

type KeyListMistakes<Keys, List> =
  true extends HasIndexKey<Keys>
    ? 'No list has every key of an index signature. Give the keys by name'
    : true extends IsVagueList<List> | ([List] extends [never] ? true : false)
      ? `The type of the list does not say which keys it has. Write the list 'as const'`
      : WrongKeys<Keys, List>;

type HasIndexKey<Key> = Key extends PropertyKey ? IsIndexKey<Key> : false;

/** A list is vague unless it has a fixed length, and literal types for its items. */
type IsVagueList<List> = List extends readonly unknown[]
  ? IsUnion<List['length']> | HasIndexKey<List['length'] | List[number]>
  : true;

type WrongKeys<Keys, List> = List extends readonly unknown[]
  ?
      | ExtraItemMistakes<Exclude<List[number], Spellings<Keys>>, Keys>
      | MissingKeyMistakes<Exclude<Keys, Spellings<SurelyListed<List>>>>
  : never;

/** An item that may be one of several keys does not count for any of them. */
type SurelyListed<List extends readonly unknown[]> = {
  [Index in keyof List]: IsUnion<List[Index]> extends true ? never : List[Index];
}[number];

type MissingKeyMistakes<Key> = Key extends unknown ? `Key ${Quoted<Key>} is missing from the list` : never;

type ExtraItemMistakes<Item, Keys> = Item extends PropertyKey
  ? `Key ${Quoted<Item>} does not belong in the list${DidYouMean<SimilarWords<Item & string, Keys>>}`
  : 'The list has an item that is no key';

type DidYouMean<Meant> = [Meant] extends [never] ? '' : `. Did you mean '${Meant & string}'?`;
