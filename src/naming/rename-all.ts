import type { KindOf } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { Checked } from '../internal/checked.js';
import type { IsIndexKey, NameKey } from '../internal/keys.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Spelled } from '../internal/mistake.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn } from '../internal/option.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { InConvention, NamingConvention } from './naming-convention.js';

/**
 * The options of `RenameAll`.
 *
 * @example
 * ```ts
 * type Rows = RenameAll<{ line_items: { unit_price: 1 }[] }, 'camelCase', { deep: true }>;
 * //=> { lineItems: { unitPrice: 1 }[] }
 * ```
 */
export interface RenameAllOptions extends LeafOptions {
  /** Rename the keys of nested objects too, through arrays and other containers. */
  deep?: boolean;
}

/**
 * `T` with every key in another naming convention. An acronym is one word, and digits belong to the word before
 * them. `'lowercase'` and `'UPPERCASE'` change the case alone. Number keys, symbol keys and index signatures stay.
 *
 * @example
 * ```ts
 * type Row = RenameAll<{ avatarURL: string; readonly line1Text?: string }, 'snake_case'>;
 * //=> { avatar_url: string; readonly line1_text?: string }
 * ```
 */
export type RenameAll<
  T extends NotModel<T>,
  Convention extends Spelled<NamingConvention>,
  Options extends Checked<Options, RenameAllOptions> = {},
> =
  | (IsOn<Options, 'deep'> extends true
      ? RenameDeep<T, Convention, ListedLeaf<Options>>
      : RenameShallow<T, Convention, ListedLeaf<Options>>)
  | KeepName<T>;

/**
 * One object of a deep `RenameAll`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Row = RenameAllObject<{ unit_price: 1 }, 'camelCase'>;
 * //=> { unitPrice: 1 }
 * ```
 */
export type RenameAllObject<T, Convention extends NamingConvention, in out Leaf = never> = {
  [Key in keyof T as NewName<Key, Key, Convention>]: RenameDeep<T[Key], Convention, Leaf>;
};

type RenameShallow<T, Convention, Leaf> = T extends unknown
  ? KindOf<T, Leaf> extends 'data'
    ? { [Key in keyof T as NewName<Key, Key, Convention>]: T[Key] }
    : T
  : never;

type RenameDeep<T, Convention extends NamingConvention, Leaf> = T extends unknown
  ? KindOf<T, Leaf> extends 'data'
    ? RenameAllObject<T, Convention, Leaf>
    : KindOf<T, Leaf> extends 'container'
      ? MapContainer<T, RenameStep<Convention, Leaf>>
      : T
  : never;

interface RenameStep<Convention extends NamingConvention, Leaf> extends Step {
  output: RenameAll<this['input'], Convention, [Leaf] extends [never] ? { deep: true } : { deep: true; leaves: Leaf }>;
}

/** Answering with `Original` keeps doc comments and go-to-definition, as in `RenameKeys`. */
type NewName<Key, Original, Convention> = Key extends NameKey | number | symbol
  ? Original
  : IsIndexKey<Key> extends true
    ? Original
    : InConvention<Key & string, Convention>;
