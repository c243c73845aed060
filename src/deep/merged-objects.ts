import type { SharedOutline, ValuesByKey } from '../cases/large-unions.js';
import type { FieldAt } from '../core/basics/keys.js';
import type { OptionalOutline } from '../core/basics/outline.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { TakenByAll } from '../everyday/unions.js';

/**
 * The objects of a union as one, which has the fields of them all. A field is required only if it is so in each.
 * `MergedObjects<{ a: 1; b: 2 } | { a: 3 }>` gives `{ a: 1 | 3; b?: 2 }`.
 */
export type MergedObjects<Objects> =
  IsUnion<Objects> extends true ? FieldsOfAll<Objects, ValuesByKey<Objects>> : Objects;

type FieldsOfAll<Objects, Values> = [
  { [Key in keyof (OutlinesOfAll<Objects> & SharedOutline<Objects>)]: FieldAt<Values, Key> },
][0];

type OutlinesOfAll<Objects> = TakenByAll<Objects extends unknown ? (outline: OptionalOutline<Objects>) => void : never>;
