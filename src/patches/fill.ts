import type { AreLargeUnions, CollapsedUnion } from '../cases/large-unions.js';
import type { Spellings } from '../core/basics/keys.js';
import type { Option } from '../core/basics/option.js';
import type { Nullish } from '../core/basics/primitive.js';
import type { Checked, NotModel } from '../core/errors/checked.js';
import type { AcceptWhileGeneric } from '../core/generic/while-generic.js';
import type { IsPatchable } from '../core/kinds/kind-to-walk.js';
import type { CanBeEmpty, FillOptions, NonEmpty } from './emptiness.js';
import type { MergedOutline, RequiredKeySpellings, ValueIfPresent, ValueOrUndefined } from './merging.js';

/**
 * `Target` after `Values` were written wherever it was empty, as by `target.key ??= values.key`. So the first fill
 * wins. Where the type cannot tell whether a field is empty, the result covers both outcomes.
 *
 * Use it as the return type of a function that applies fallbacks.
 *
 * @see {@link Filler}, for the values, and {@link ApplyPatch}, in which the later value wins.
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
> = [Target, Values] extends [unknown, unknown]
  ? FillWhenKnown<Target, Values, Options> | AcceptWhileGeneric<Target, Extract<Target, Nullish>>
  : never;

type FillWhenKnown<Target, Values, Options> = [Target, Values, true] extends [unknown, unknown, infer Known]
  ? Known extends true
    ? FillMember<Target, Values, Spellings<Option<Options, 'extendable'>>>
    : // Generic code takes this branch for the constraint, and need not wait to learn whether the unions are large.
      FillMember<Target, Values, Spellings<Option<Options, 'extendable'>>, false>
  : never;

type FillMember<Target, Values, Extendable, Large = AreLargeUnions<Values, Target>> = Target extends unknown
  ? IsPatchable<Target> extends true
    ? FillWith<Target, Large extends true ? CollapsedUnion<Values, Target> : Values, Extendable>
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
    ? (Key extends RequiredKeySpellings<Values> ? NonEmpty<Old, Extendable> : Old) | ValueIfPresent<Values, Key>
    : Old;
