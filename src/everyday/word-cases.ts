import type { InConvention } from './in-convention.js';
import type { IsIndexKey } from './object-keys.js';

/**
 * A name in camelCase, as `RenameAll` spells a key. Any type but a string literal stays as it is.
 *
 * Use it to derive one name from another, such as a field from a column.
 *
 * @see {@link RenameAll}, for the keys of an object.
 * @example
 * ```ts
 * type Result = CamelCase<'user_id'>;
 * //=> 'userId'
 * ```
 */
export type CamelCase<Name> = WordsIn<Name, 'camelCase'>;

/**
 * A name in PascalCase, as `RenameAll` spells a key. Any type but a string literal stays as it is.
 *
 * Use it to derive one name from another, such as a component from a tag.
 *
 * @see {@link RenameAll}, for the keys of an object.
 * @example
 * ```ts
 * type Result = PascalCase<'date-picker'>;
 * //=> 'DatePicker'
 * ```
 */
export type PascalCase<Name> = WordsIn<Name, 'PascalCase'>;

/**
 * A name in snake_case, as `RenameAll` spells a key. Any type but a string literal stays as it is.
 *
 * Use it to derive one name from another, such as a column from a field.
 *
 * @see {@link RenameAll}, for the keys of an object.
 * @example
 * ```ts
 * type Result = SnakeCase<'userIDs'>;
 * //=> 'user_ids'
 * ```
 */
export type SnakeCase<Name> = WordsIn<Name, 'snake_case'>;

/**
 * A name in kebab-case, as `RenameAll` spells a key. Any type but a string literal stays as it is.
 *
 * Use it to derive one name from another, such as a flag from an option.
 *
 * @see {@link RenameAll}, for the keys of an object.
 * @example
 * ```ts
 * type Result = KebabCase<'dryRun'>;
 * //=> 'dry-run'
 * ```
 */
export type KebabCase<Name> = WordsIn<Name, 'kebab-case'>;

type WordsIn<Name, Convention> = Name extends string
  ? IsIndexKey<Name> extends true
    ? Name
    : InConvention<`${Name}`, Convention>
  : Name;
