import type { Checked } from '../internal/checked.js';
import type { IsRequiredKey } from '../internal/keys.js';
import type { NotModel } from '../internal/not-model.js';
import type { Option } from '../internal/option.js';
import type { OptionalOutline } from '../internal/outline.js';
import type { CanBeEmpty, FillOptions } from './emptiness.js';
import type { Defined, IsPatchable } from './merging.js';

/**
 * Values for the fields of `T` that can be empty: optional and nullable ones, arrays, maps, records, sets, and those listed as
 * `extendable`. `Fill` is the result of applying one.
 *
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
  ? FillerOfMember<T, Option<Options, 'extendable'>>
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
