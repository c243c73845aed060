import type { DataIn } from '../cases/covering.js';
import type { KindOf } from '../deep/kind-of.js';
import type { InheritedAt } from '../internal/key-table.js';
import type { FieldAt, FieldKeys, NameKey } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { Outline } from '../internal/outline.js';

/**
 * A union whose members cannot be mixed: each declares the others' fields as `?: never`. Any of the keys can then be read,
 * and tested to tell the members apart.
 *
 * @example
 * ```ts
 * type Source = Exclusive<{ url: string } | { file: string }>;
 * //=> { url: string; file?: never } | { file: string; url?: never }
 * ```
 */
export type Exclusive<Union extends NotModel<Union>> = Union | false extends unknown
  ? Apart<Union, NamesIn<DataIn<Union>>>
  : never;

type NamesIn<T> = T extends unknown ? Exclude<FieldKeys<T>, NameKey> : never;

/** Inferring the remainder of the keys costs the same however many there are. */
type Apart<T, All> = T extends unknown
  ? [KindOf<T>, All] extends ['data', FieldKeys<T> | (infer Others extends PropertyKey)]
    ? [All] extends [FieldKeys<T>]
      ? T
      : {
          [Key in keyof (Outline<T> & { [Name in Others]?: unknown })]: Key extends Others
            ? InheritedAt<Key>
            : FieldAt<T, Key>;
        }
    : T
  : never;
