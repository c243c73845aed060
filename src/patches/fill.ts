import type { AreLarge, Covering } from '../cases/covering.js';
import type { Checked } from '../internal/checked.js';
import type { NotModel } from '../internal/not-model.js';
import type { Option } from '../internal/option.js';
import type { CanBeEmpty, FillOptions, NonEmpty } from './emptiness.js';
import type { IsPatchable, MergedOutline, SureKeys, ValueIfPresent, ValueOrUndefined } from './merging.js';

/**
 * `Target` after `Values` were written wherever it was empty, as by `target.key ??= values.key`. So the first fill
 * wins. Where the type cannot tell whether a field is empty, the result covers both outcomes.
 *
 * @example
 * ```ts
 * type Once = Fill<{ count: 0; limit: null }, { count: 5; limit: 7 }>;
 * //=> { count: 0; limit: 7 }
 * type Twice = Fill<Once, { limit: 100 }>;
 * //=> { count: 0; limit: 7 }
 * ```
 */
export type Fill<
  Target extends NotModel<Target>,
  Values,
  Options extends Checked<Options, FillOptions<Target>> = {},
> = [Target, Values, true] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? FillMember<Target, Values, Option<Options, 'extendable'>>
    : // Generic code takes this branch for the constraint, and need not wait to learn whether the unions are large.
      FillMember<Target, Values, Option<Options, 'extendable'>, false>
  : never;

type FillMember<Target, Values, Extendable, Large = AreLarge<Values, Target>> = Target extends unknown
  ? IsPatchable<Target> extends true
    ? FillWith<Target, Large extends true ? Covering<Values, Target> : Values, Extendable>
    : Target
  : never;

type FillWith<Target, Values, Extendable> = Values extends unknown
  ? {
      [Key in keyof MergedOutline<Target, Values>]: FilledField<
        Target,
        Values,
        Key,
        Key extends Extendable ? true : false
      >;
    }
  : never;

type FilledField<Target, Values, Key, Extendable, Old = ValueIfPresent<Target, Key>> =
  CanBeEmpty<ValueOrUndefined<Target, Key>, Extendable> extends true
    ? (Key extends SureKeys<Values> ? NonEmpty<Old, Extendable> : Old) | ValueIfPresent<Values, Key>
    : Old;
