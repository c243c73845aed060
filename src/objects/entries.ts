import type { FieldKeys, NameKey, ValueWhenPresent } from '../core/basics/keys.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { OwnFields } from '../core/kinds/own-fields.js';
import type { AfterPositions } from '../core/walk/bare-list.js';

/**
 * The type of `Object.entries(value)`, with each key beside its own value: numbers become strings, and symbols are left
 * out. For a map or a set it is that of `[...value.entries()]`. A value may have more keys than its type declares.
 *
 * Use it in an assertion on `Object.entries`, when you know that the value has no other keys.
 *
 * Without `exactOptionalPropertyTypes`, an optional field may be present and hold `undefined`. `Entries` leaves that
 * `undefined` out, although `Object.entries` returns it. Test each value if your objects may have such fields.
 *
 * @see {@link ValueOf}, for the values alone.
 * @example
 * ```ts
 * type Pairs = Entries<{ name: string; 7?: boolean }>;
 * //=> (['name', string] | ['7', boolean])[]
 * ```
 */
export type Entries<T extends NotModel<T>> = Anything extends T
  ? [string, T][]
  : T extends NonObject
    ? T extends null | undefined | void
      ? never
      : T extends string
        ? [`${number}`, string][]
        : never[]
    : T extends readonly unknown[]
      ? (
          | EntryAt<T, keyof T & `${number}`>
          | (number extends T['length'] ? [`${number}`, AfterPositions<T>[number]] : never)
        )[]
      : T extends ReadonlyMap<infer Key, infer Value>
        ? [Key, Value][]
        : T extends ReadonlySet<infer Item>
          ? [Item, Item][]
          : EntryOf<OwnFields<T>>[];

/** A `string` index signature brings `number` along in `keyof`, and hides the named keys. */
type EntryOf<T> = string extends keyof T ? EntryAt<T, FieldKeys<T>> | EntryAt<T, string> : EntryAt<T, keyof T>;

type EntryAt<T, Key> = Key extends NameKey | symbol
  ? never
  : [ValueWhenPresent<T, Key>] extends [never]
    ? never
    : [`${Key & (string | number)}`, ValueWhenPresent<T, Key>];
