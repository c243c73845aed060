import type { IsRequiredKey, Spellings } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { OptionalOutline } from '../core/basics/outline.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { IsPatchable } from '../core/kinds/kind-to-walk.js';
import type { CanBeEmpty, FillOptions } from './emptiness.js';
import type { Defined } from './merging.js';

/**
 * Values for the fields of `T` that can be empty: optional and nullable ones, arrays, maps, records, sets, and those
 * listed as `extendable`. `Fill` is the result of applying one.
 *
 * Use it for fallbacks that must not overwrite what is there.
 *
 * A filler writes only where the target is empty, so the first fill wins. A field is empty if it is absent, `null` or
 * `undefined`. An array, a record, a map or a set is empty if it has nothing in it. `0`, `false` and `''` are empty
 * only at a key that the option `extendable` names.
 *
 * @see {@link Patch}, for values that overwrite.
 * @example
 * ```ts
 * type Fillable = Filler<{ count: number; limit: number | null; tags: string[] }>;
 * //=> { limit?: number; tags?: string[] }
 * ```
 */
export type Filler<T extends NotModel<T>, Options extends Checked<Options, FillOptions<T>> = {}> = [
  T,
  Options,
] extends [unknown, unknown]
  ? FillerOfMember<T, Spellings<Option<Options, 'extendable'>>>
  : never;

type FillerOfMember<T, Extendable> = T extends infer Member
  ? IsPatchable<Member> extends true
    ? FillerFields<Member, Extendable>
    : Member
  : never;

type FillerFields<T, Extendable> = [
  { [Key in keyof OptionalOutline<T> as IsFillable<T, Key, Extendable> extends true ? Key : never]: Defined<T[Key]> },
][0];

type IsFillable<T, Key extends keyof T, Extendable> = Key extends Extendable
  ? true
  : IsRequiredKey<T, Key> extends true
    ? CanBeEmpty<T[Key], false>
    : true;
