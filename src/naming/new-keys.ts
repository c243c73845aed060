import type { FieldAt, FieldKeys, NameKey, Spellings, ValueWhenPresent } from '../core/basics/keys.js';
import type { IsOn, Option } from '../core/basics/option.js';
import type { Outline } from '../core/basics/outline.js';
import type { Stage } from '../core/generic/stage.js';
import type { InConvention } from '../everyday/in-convention.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { Equals } from '../everyday/type-tests.js';
import type { KeysWithAccess } from '../objects/readonly-keys.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/** Answering with `Original` keeps doc comments and go-to-definition, as in `RenameKeys`. */
export type KeyInConvention<Key, Original, Convention, Options> = Key extends
  | NameKey
  | number
  | symbol
  | Spellings<Option<Options, 'except'>>
  ? Original
  : IsIndexKey<Key> extends true
    ? Original
    : InConvention<`${Key & string}`, Convention, IsOn<Options, 'splitDigits'>>;

/**
 * `T`, ready to be renamed. Where several keys get one name, the compiler takes the modifiers of the first. So each of
 * them is made required if any of them is, and writable if any of them is.
 */
export type WithAgreedModifiers<T, Convention, Options> = AgreedModifierStages<T, Convention, Options>[Stage<
  T,
  Convention | Options
>];

interface AgreedModifierStages<in out T, in out Convention, in out Options> {
  /** Most rows have no modifier at all. Skipping those saves a tenth of the cost. */
  known: Equals<Outline<T>, { -readonly [Key in keyof T]-?: unknown }> extends true
    ? T
    : AgreeWithinGroups<T, CollidingGroups<KeysByNewName<T, Convention, Options>>>;
  generic: T;
}

type AgreeWithinGroups<T, Groups> = [Groups] extends [never]
  ? T
  : WithModifiersOf<
      T,
      KeysBeside<Groups, RequiredKeys<T>> & keyof T,
      KeysBeside<Groups, KeysWithAccess<T, 'writable'>>
    >;

/** For each new name that several keys get, those keys in a box. In such a field, `Key` is all of them. */
type KeysByNewName<T, Convention, Options> = {
  [Key in keyof T as KeyInConvention<Key, Key, Convention, Options>]-?: Key[] extends (
    Key extends unknown
      ? Key[]
      : never
  )
    ? never
    : [Key];
};

type CollidingGroups<Table> = Table[FieldKeys<Table>];

/** The keys of each group that has one of the `Wanted` ones. */
type KeysBeside<Group, Wanted> = Group extends [infer Keys] ? (Keys & Wanted extends never ? never : Keys) : never;

type WithModifiersOf<T, Sure extends keyof T, Open> = [
  {
    [Key in keyof (Outline<T> & { readonly [Name in Sure]-?: unknown } & {
      -readonly [Name in Open & PropertyKey]?: unknown;
    })]: Key extends Sure ? ValueWhenPresent<T, Key> : FieldAt<T, Key>;
  },
][0];
