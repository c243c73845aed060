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
export type CamelCase<Name> = Name extends string ? NameInConvention<Name, 'camelCase'> : Name;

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
export type PascalCase<Name> = Name extends string ? NameInConvention<Name, 'PascalCase'> : Name;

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
export type SnakeCase<Name> = Name extends string ? NameInConvention<Name, 'snake_case'> : Name;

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
export type KebabCase<Name> = Name extends string ? NameInConvention<Name, 'kebab-case'> : Name;

type NameInConvention<Name extends string, Convention> =
  IsIndexKey<Name> extends true ? Name : InConvention<`${Name}`, Convention>;
