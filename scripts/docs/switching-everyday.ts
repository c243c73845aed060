/** The everyday types of `docs/switching.md`. `npm test` compares each with type-fest's. */

export const everyday: readonly string[] = [
  ...['Arrayable', 'CamelCase', 'Class', 'Constructor', 'EmptyObject', 'IsAny', 'IsEqual', 'IsNever', 'IsUnion'],
  ...['IsUnknown', 'IterableElement', 'Jsonifiable', 'KebabCase', 'KeyAsString', 'LiteralUnion', 'OmitIndexSignature'],
  ...['PascalCase', 'Primitive', 'Promisable', 'SnakeCase', 'TypedArray', 'UnionToIntersection'],
];

export interface SpellingDifference {
  type: string;
  word: string;
  there: string;
  here: string;
}

export const spellingDifferences: readonly SpellingDifference[] = [
  { type: 'SnakeCase', word: '_id', there: 'id', here: '_id' },
  { type: 'KebabCase', word: 'userIDs', there: 'user-i-ds', here: 'user-ids' },
  { type: 'SnakeCase', word: 'S3URL', there: 's3url', here: 's3_url' },
  { type: 'CamelCase', word: '--dry-run', there: 'dryRun', here: '--dryRun' },
  { type: 'PascalCase', word: 'a.b', there: 'AB', here: 'A.b' },
];
