import type { DataIn } from '../cases/large-unions.js';
import type { FieldAt, FieldKeys, FieldNames, InheritedAt, RunTimeNames } from '../core/basics/keys.js';
import type { Outline } from '../core/basics/outline.js';
import type { NotModel } from '../core/errors/checked.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';

/**
 * A union whose members cannot be mixed: each declares the others' fields as `?: never`. Any of the keys can then be
 * read, and tested to tell the members apart.
 *
 * Use it for options that come in several forms and have no tag.
 *
 * @see {@link ExactlyOne}, to choose among the keys of one object.
 * @example
 * ```ts
 * type Source = Exclusive<{ url: string } | { file: string }>;
 * //=> { url: string; file?: never } | { file: string; url?: never }
 * ```
 */
export type Exclusive<Union extends NotModel<Union>> = Union | false extends unknown
  ? WithOtherKeysSealed<Union, RunTimeNames<FieldNames<DataIn<Union>>>>
  : never;

/**
 * Inferring the remainder of the keys costs the same however many there are.
 * `WithOtherKeysSealed<{ a: 1 }, 'a' | 'b'>` gives `{ a: 1; b?: never }`.
 */
type WithOtherKeysSealed<T, All> = T extends unknown
  ? [KindToWalk<T>, All] extends ['data', RunTimeNames<FieldKeys<T>> | (infer Others extends PropertyKey)]
    ? [All] extends [RunTimeNames<FieldKeys<T>>]
      ? T
      : {
          [Key in keyof (Outline<T> & { [Name in Others]?: unknown })]: Key extends Others
            ? InheritedAt<Key>
            : FieldAt<T, Key>;
        }
    : T
  : never;
