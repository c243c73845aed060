import type { Checked } from '../internal/checked.js';
import type { IsIndexKey, NameKey } from '../internal/keys.js';
import type { KindOf } from '../internal/kind-of.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Spelled } from '../internal/mistake.js';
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
export interface RenameAllOptions {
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
  T,
  Convention extends Spelled<NamingConvention>,
  Options extends Checked<Options, RenameAllOptions> = {},
> = (IsOn<Options, 'deep'> extends true ? RenameDeep<T, Convention> : RenameShallow<T, Convention>) | KeepName<T>;

/**
 * One object of a deep `RenameAll`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Row = RenameAllObject<{ unit_price: 1 }, 'camelCase'>;
 * //=> { unitPrice: 1 }
 * ```
 */
export type RenameAllObject<T, Convention extends NamingConvention> = {
  [Key in keyof T as NewName<Key, Key, Convention>]: RenameDeep<T[Key], Convention>;
};

type RenameShallow<T, Convention> = T extends unknown
  ? KindOf<T> extends 'data'
    ? { [Key in keyof T as NewName<Key, Key, Convention>]: T[Key] }
    : T
  : never;

type RenameDeep<T, Convention extends NamingConvention> = T extends unknown
  ? KindOf<T> extends 'data'
    ? RenameAllObject<T, Convention>
    : KindOf<T> extends 'container'
      ? MapContainer<T, RenameStep<Convention>>
      : T
  : never;

interface RenameStep<Convention extends NamingConvention> extends Step {
  output: RenameAll<this['input'], Convention, { deep: true }>;
}

/** Answering with `Original` keeps doc comments and go-to-definition, as in `RenameKeys`. */
type NewName<Key, Original, Convention> = Key extends NameKey | number | symbol
  ? Original
  : IsIndexKey<Key> extends true
    ? Original
    : InConvention<Key & string, Convention>;
