import type { Atom } from '../deep/atom.js';
import type { FormOf } from '../deep/form-of.js';
import type { KeepNameForItems } from '../deep/generic-items.js';
import type { Objects } from '../deep/inside.js';
import type { KeysAnywhere } from '../deep/keys-anywhere.js';
import type { KindOf } from '../deep/kind-of.js';
import type { LeafOptions, ListedLeaf } from '../deep/leaf-options.js';
import type { CheckedWith } from '../internal/checked.js';
import type { IsIndexKey, NameKey } from '../internal/keys.js';
import type { MapContainer } from '../internal/map-container.js';
import type { Spelled } from '../internal/mistake.js';
import type { NotModel } from '../internal/not-model.js';
import type { IsOn, Option } from '../internal/option.js';
import type { Step } from '../internal/step.js';
import type { KeepName } from '../internal/while-generic.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { Path } from '../paths/path.js';
import type { End, RestsAtIndex, RestsAtKey } from '../paths/segments.js';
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
  /** Keys that stay as they are, at any depth. What they hold is still renamed. */
  except?: PropertyKey;
  /** The paths, in the old names, of fields whose contents stay as they are. Their own keys are still renamed. */
  stopAt?: string;
}

/**
 * `T` with every key in another naming convention. An acronym is one word, and digits belong to the word before
 * them. `'lowercase'` and `'UPPERCASE'` change the case alone. Number keys, symbol keys and index signatures stay.
 * Given a list of rows, it renames the rows.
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
  Options extends CheckedWith<Options, RenameAllOptions, WordsFor<T, Options>, T> = {},
> =
  | Renamed<T, Convention, Options>
  | KeepNameForItems<T, Renamed<T, Convention, Options>>
  | KeepName<T | Convention | Options>;

/**
 * One object of a deep `RenameAll`. It is exported so that declaration files can name a recursive result.
 *
 * @example
 * ```ts
 * type Row = RenameAllObject<{ unit_price: 1 }, 'camelCase'>;
 * //=> { unitPrice: 1 }
 * ```
 */
export type RenameAllObject<T, Convention extends NamingConvention, in out Options = {}> = {
  [Key in keyof T as NewName<Key, Key, Convention, Option<Options, 'except'>>]: Inner<
    T[Key],
    Convention,
    Options,
    never
  >;
};

/**
 * Any value further inside a deep `RenameAll`. It is exported so that declaration files can name a list that holds
 * itself.
 *
 * @example
 * ```ts
 * type Rows = RenameAllValue<{ unit_price: 1 }[], 'camelCase', {}>;
 * //=> { unitPrice: 1 }[]
 * ```
 */
export type RenameAllValue<T, Convention extends NamingConvention, Options> =
  Inner<T, Convention, Options, never> | KeepName<T>;

type Renamed<T, Convention extends NamingConvention, Options> = Outermost<
  T,
  Convention,
  Everywhere<Options>,
  Option<Options, 'stopAt'>,
  IsOn<Options, 'deep'>
>;

interface WordsFor<T, Options> {
  except:
    | KeysOf<Objects<T>>
    | (IsOn<Options, 'deep'> extends true
        ? KeysAnywhere<Flattened<Objects<T>>, Option<Options, 'except', ''>, Everywhere<Options>>
        : never);
  stopAt: Path<T, Option<Options, 'stopAt', ''>>;
}

type Flattened<T> = { [Key in keyof T]: T[Key] };

/** The options that hold at every depth. */
type Everywhere<Options> = [keyof Options & ('except' | 'leaves')] extends [never]
  ? {}
  : { [Name in keyof Options & ('except' | 'leaves')]: Options[Name] };

/** What was asked for by name is renamed even if it is a class with private members, and so are a container's rows. */
type Outermost<T, Convention extends NamingConvention, Options, Stops, Deep> = T extends
  | Atom
  | ListedLeaf<Options>
  | Function
  ? T
  : FormOf<T> extends 'fields'
    ? Deep extends true
      ? Entered<T, Convention, Options, Stops>
      : { [Key in keyof T as NewName<Key, Key, Convention, Option<Options, 'except'>>]: T[Key] }
    : FormOf<T> extends 'container'
      ? MapContainer<T, RowStep<Convention, Options, InItems<T, Stops>, Deep>>
      : T;

interface RowStep<Convention extends NamingConvention, Options, Stops, Deep> extends Step {
  output: End extends Stops
    ? this['input']
    : [Deep, Stops, 'container'] extends [true, never, KindOf<this['input']>]
      ? RenameAllValue<this['input'], Convention, Options>
      : Outermost<this['input'], Convention, Options, Stops, Deep>;
}

type Inner<T, Convention extends NamingConvention, Options, Stops> = End extends Stops
  ? T
  : T extends unknown
    ? KindOf<T, ListedLeaf<Options>> extends 'data'
      ? Entered<T, Convention, Options, Stops>
      : KindOf<T, ListedLeaf<Options>> extends 'container'
        ? InContainer<T, Convention, Options, Stops>
        : T
    : never;

type Entered<T, Convention extends NamingConvention, Options, Stops> = [Stops] extends [never]
  ? RenameAllObject<T, Convention, Options>
  : {
      [Key in keyof T as NewName<Key, Key, Convention, Option<Options, 'except'>>]: Inner<
        T[Key],
        Convention,
        Options,
        RestsAtKey<T, Stops, Key>
      >;
    };

type InContainer<T, Convention extends NamingConvention, Options, Stops> = [Stops, '0'] extends
  | [never, unknown]
  | [unknown, Exclude<'0', keyof T>]
  ? MapContainer<T, ItemStep<Convention, Options, InItems<T, Stops>>>
  : {
      [Index in keyof T]: Inner<
        T[Index],
        Convention,
        Options,
        RestsAtIndex<Extract<T, readonly unknown[]>, Stops, Index>
      >;
    };

interface ItemStep<Convention extends NamingConvention, Options, Stops> extends Step {
  output: [Stops] extends [never]
    ? RenameAllValue<this['input'], Convention, Options>
    : Inner<this['input'], Convention, Options, Stops>;
}

type InItems<T, Stops> = T extends readonly unknown[] ? RestsAtIndex<T, Stops, never> : never;

/** Answering with `Original` keeps doc comments and go-to-definition, as in `RenameKeys`. */
type NewName<Key, Original, Convention, Except> = Key extends NameKey | number | symbol | Except
  ? Original
  : IsIndexKey<Key> extends true
    ? Original
    : InConvention<Key & string, Convention>;
