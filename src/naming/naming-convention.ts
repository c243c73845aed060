/**
 * The conventions of `RenameAll`, spelt as in Rust's serde.
 *
 * Use it to pass a convention through your own generics.
 *
 * @example
 * ```ts
 * type OnTheWire<T, Convention extends NamingConvention> = RenameAll<T, Convention>;
 * type Row = OnTheWire<{ userId: 1 }, 'kebab-case'>;
 * //=> { 'user-id': 1 }
 * ```
 */
export type NamingConvention =
  | 'lowercase'
  | 'UPPERCASE'
  | 'PascalCase'
  | 'camelCase'
  | 'snake_case'
  | 'SCREAMING_SNAKE_CASE'
  | 'kebab-case'
  | 'SCREAMING-KEBAB-CASE';
