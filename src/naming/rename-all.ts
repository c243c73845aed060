import type { Flat } from '../core/basics/flat.js';
import type { IsOn, Option } from '../core/basics/option.js';
import type { CheckedWith, NotModel } from '../core/errors/checked.js';
import type { Spelled } from '../core/errors/mistake.js';
import type { Stage } from '../core/generic/stage.js';
import type { IsGeneric, KeepName } from '../core/generic/while-generic.js';
import type { AlwaysLeaf, IsContainer, IsEnteredAtTop, KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { LeafOptions, ListedLeaf } from '../core/kinds/kind-under-options.js';
import type { KeepNameForItems } from '../core/walk/keep-names.js';
import type { KeysAnywhere } from '../core/walk/keys-anywhere.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { Step } from '../core/walk/step.js';
import type { ListShortCut } from '../deep/items.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { Path } from '../paths/path.js';
import type { EndOfPath, RestsAtIndex, RestsAtKey } from '../paths/segments.js';
import type { NamingConvention } from './naming-convention.js';
import type { KeyInConvention, WithAgreedModifiers } from './new-keys.js';

/**
 * The options of `RenameAll`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Rows = RenameAll<{ line_items: { unit_price: 1 }[] }, 'camelCase', { deep: true }>;
 * //=> { lineItems: { unitPrice: 1 }[] }
 * ```
 */
export interface RenameAllOptions extends LeafOptions {
  /**
   * Rename the keys of nested objects too, through arrays and other containers.
   * @default false
   */
  deep?: boolean;
  /**
   * Keys that stay as they are, at any depth. What they hold is still renamed.
   * @default never
   */
  except?: PropertyKey;
  /**
   * The paths, in the old names, of fields whose contents stay as they are. Their own keys are still renamed.
   * @default never
   */
  stopAt?: string;
  /**
   * Make each run of digits a word of its own, so that `line1` becomes `line_1`.
   * @default false
   */
  splitDigits?: boolean;
}

/**
 * `T` with every key in another naming convention. An acronym is one word, and digits belong to the word before them.
 * `'lowercase'` and `'UPPERCASE'` change the case alone. Number keys, symbol keys and index signatures stay. Given a
 * list of rows, it renames the rows.
 *
 * Use it when a database or an API spells its keys in another way than your code does.
 *
 * Words are split at `_`, `-`, spaces and capitals, and a capital after a digit starts a word. Unlike serde, it reads a
 * key in any convention. If `T` is a class, its public keys are renamed.
 *
 * Keys that a convention spells alike become one key with both types. That key is optional only if all of them are, and
 * readonly only if all of them are.
 *
 * @see {@link RenameKeys}, to rename single keys.
 * @example
 * ```ts
 * type Row = RenameAll<{ avatarURL: string; readonly line1Text?: string }, 'snake_case'>;
 * //=> { avatar_url: string; readonly line1_text?: string }
 * ```
 */
export type RenameAll<
  T extends NotModel<T>,
  Convention extends Spelled<NamingConvention>,
  Options extends CheckedWith<Options, RenameAllOptions, RenameAllWords<T, Options>, T> = {},
> =
  | RenamedUnderOptions<T, Convention, Options>
  | KeepNameForItems<T, RenamedUnderOptions<T, Convention, Options>>
  | RenameAllWhileGeneric<T, Convention, Options>[Stage<T, Convention | Options>];

/**
 * A step for declaration files: one object of a deep `RenameAll`.
 *
 * @example
 * ```ts
 * type Row = RenameAllObject<{ unit_price: 1 }, 'camelCase'>;
 * //=> { unitPrice: 1 }
 * ```
 */
export type RenameAllObject<T, Convention extends NamingConvention, in out Options = {}> = {
  [Key in keyof T as KeyInConvention<Key, Key, Convention, Options>]: IsGeneric<T[Key], Key> extends true
    ? RenameAllValue<T[Key], Convention, Options>
    : RenameInside<T[Key], Convention, Options, never>;
};

/**
 * A step for declaration files: any value further inside a deep `RenameAll`. It names a list that holds itself.
 *
 * @example
 * ```ts
 * type Rows = RenameAllValue<{ unit_price: 1 }[], 'camelCase', {}>;
 * //=> { unitPrice: 1 }[]
 * ```
 */
export type RenameAllValue<T, Convention extends NamingConvention, Options> =
  RenameInside<T, Convention, Options, never> | KeepName<T>;

/** Generic code may pass a field of a deep result as the deep result for that field. */
interface RenameAllWhileGeneric<in out T, in out Convention extends NamingConvention, in out Options> {
  known: RenamedUnderOptions<T, Convention, Options>;
  get generic(): never;
  set generic(value: IsRenamedThroughout<Options> extends true
    ? RenameInside<T, Convention, RenameOptionsAtDepth<Options>, never>
    : never);
}

type RenamedUnderOptions<T, Convention extends NamingConvention, Options> =
  IsRenamedThroughout<Options> extends true
    ? RenamedThroughout<T, Convention, RenameOptionsAtDepth<Options>>
    : RenameAtTop<T, Convention, RenameOptionsAtDepth<Options>, Option<Options, 'stopAt'>, IsOn<Options, 'deep'>>;

type IsRenamedThroughout<Options> = [IsOn<Options, 'deep'>, Option<Options, 'stopAt'>] extends [true, never]
  ? true
  : false;

/** Generic code reads the step for a field, so that the result can be put into a field of another. */
type RenamedThroughout<T, Convention extends NamingConvention, Options> = [T, true] extends [unknown, infer Known]
  ? Known extends true
    ? T extends unknown[]
      ? ListShortCut<T> extends 'generic'
        ? RenamedThroughout<T[number], Convention, Options>[]
        : RenameAtTop<T, Convention, Options, never, true>
      : RenameAtTop<T, Convention, Options, never, true>
    : RenameInside<T, Convention, Options, never>
  : never;

interface RenameAllWords<T, Options> {
  except:
    | KeysOf<ObjectsInside<T>>
    | (IsOn<Options, 'deep'> extends true
        ? KeysAnywhere<PublicFields<ObjectsInside<T>>, Option<Options, 'except', ''>, RenameOptionsAtDepth<Options>>
        : never);
  stopAt: Path<T, Option<Options, 'stopAt', ''>>;
}

type PublicFields<T> = { [Key in keyof T]: T[Key] };

/** The options that hold at every depth. */
type RenameOptionsAtDepth<Options> = [keyof Options & OptionAtDepth] extends [never]
  ? {}
  : { [Name in keyof Options & OptionAtDepth]: Options[Name] };

/** What was asked for by name is renamed even if it is a class with private members, and so are a container's rows. */
type OptionAtDepth = 'except' | 'leaves' | 'splitDigits';

type RenameAtTop<T, Convention extends NamingConvention, Options, Stops, Deep> = T extends
  | AlwaysLeaf
  | ListedLeaf<Options>
  | Function
  ? T
  : IsEnteredAtTop<T> extends true
    ? Deep extends true
      ? Flat<RenameObject<T, Convention, Options, Stops>>
      : RenameOneLevel<WithAgreedModifiers<T, Convention, Options>, Convention, Options>
    : IsContainer<T> extends true
      ? MapContainer<T, RenameRowStep<Convention, Options, StopsInItems<T, Stops>, Deep>>
      : T;

type RenameOneLevel<T, Convention, Options> = [
  { [Key in keyof T as KeyInConvention<Key, Key, Convention, Options>]: T[Key] },
][0];

interface RenameRowStep<Convention extends NamingConvention, Options, Stops, Deep> extends Step {
  output: EndOfPath extends Stops
    ? this['input']
    : [Deep, Stops, 'container'] extends [true, never, KindToWalk<this['input']>]
      ? RenameAllValue<this['input'], Convention, Options>
      : RenameAtTop<this['input'], Convention, Options, Stops, Deep>;
}

type RenameInside<T, Convention extends NamingConvention, Options, Stops> = EndOfPath extends Stops
  ? T
  : T extends unknown
    ? KindToWalk<T, ListedLeaf<Options>> extends 'data'
      ? RenameObject<T, Convention, Options, Stops>
      : KindToWalk<T, ListedLeaf<Options>> extends 'container'
        ? RenameInContainer<T, Convention, Options, Stops>
        : T
    : never;

type RenameObject<T, Convention extends NamingConvention, Options, Stops> = RenameFields<
  WithAgreedModifiers<T, Convention, Options>,
  Convention,
  Options,
  Stops
>;

type RenameFields<T, Convention extends NamingConvention, Options, Stops> = [Stops] extends [never]
  ? RenameAllObject<T, Convention, Options>
  : {
      [Key in keyof T as KeyInConvention<Key, Key, Convention, Options>]: RenameInside<
        T[Key],
        Convention,
        Options,
        RestsAtKey<T, Stops, Key>
      >;
    };

type RenameInContainer<T, Convention extends NamingConvention, Options, Stops> = [Stops, '0'] extends
  | [never, unknown]
  | [unknown, Exclude<'0', keyof T>]
  ? MapContainer<T, RenameItemStep<Convention, Options, StopsInItems<T, Stops>>>
  : {
      [Index in keyof T]: RenameInside<
        T[Index],
        Convention,
        Options,
        RestsAtIndex<Extract<T, readonly unknown[]>, Stops, Index>
      >;
    };

interface RenameItemStep<Convention extends NamingConvention, Options, Stops> extends Step {
  output: [Stops] extends [never]
    ? RenameAllValue<this['input'], Convention, Options>
    : RenameInside<this['input'], Convention, Options, Stops>;
}

type StopsInItems<T, Stops> = T extends readonly unknown[] ? RestsAtIndex<T, Stops, never> : never;
