import type { Mistake } from '../core/errors/mistake.js';
import type { InferFrom, Settled } from '../core/generic/stage.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { IsUnchecked } from './findings.js';
import type { NodesIn, Reach } from './graph.js';
import type { Redact, RedactDeep } from './redact.js';
import type { AnyRedaction, Redaction } from './redaction.js';
import type { SearchStage } from './search-stage.js';
import type { ValidLeakOptions, ValidModels, ValidValue } from './valid-arguments.js';

/**
 * `T` with each of its `Leaks` sealed as `?: never`. Use it as the type of a response, with the type of the query's
 * result as `T`. A value that still holds one of those fields does not compile, however deep the field lies.
 *
 * Only the fields that `T` declares are sealed.
 *
 * A part of `T` that has no leak stays the very same type. A field gets the `output` or `input` type of its policy. It
 * has these limits:
 *
 * - It keeps a class's methods, so a spread of an instance does not fit. Give it the type of the spread.
 * - No field of `T` can be a `Redacted` of `T`.
 * - Without `exactOptionalPropertyTypes`, a reported field of type `any` becomes a required `never`, which no value
 *   fits. Give the field a type, or leave it out of `T`.
 * - Its cost grows with the square of the cases of a union, and of the entities in one long ring. A hundred of either
 *   is fine, and a thousand cases take seconds.
 * - In a ring of entities it refuses a secret that is 40 relations away, but not one that is 50 away. `NoLeaks` finds
 *   both.
 *
 * @see {@link NoLeaks}, to check a type that is inferred, and {@link GetView}, for the shape of one model.
 *
 * @example
 * ```ts
 * type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
 * type Row = { hash: string; postCount: number };
 * type Sent = Redacted<Row, UserModel>;
 * //=> { hash?: never; postCount: number }
 *
 * // @ts-expect-error the row still has its hash
 * const leak = (row: Row): Sent => row;
 * const show = ({ hash, ...rest }: Row): Sent => rest;
 * ```
 */
export type Redacted<
  T extends ValidValue<T, Models>,
  Models extends ValidModels<Models>,
  Options extends ValidLeakOptions<Options, T, Models> = {},
> =
  SearchStage<T, Models, Options> extends unknown
    ? RedactedStages<T, Models, Options>[SearchStage<T, Models, Options>]
    : InferFrom<SearchStage<T, Models, Options>, T>;

interface RedactedStages<in out T, in out Models, in out Options> {
  known: RedactAtTop<T, Redaction<Models, Options, true>>;
  /** Generic code reads the redaction of its parameter's constraint. */
  generic: T extends unknown ? Settled<RedactedStages<T, Models, Options>, SearchStage<T, Models, Options>> : never;
}

/** Only `never` refuses a value of type `any`. */
type RedactAtTop<T, Walk extends AnyRedaction> =
  IsUnchecked<T, Walk['rules'], Walk['allow']> extends true
    ? IsAny<T> extends true
      ? never
      : Mistake<'The value could be anything, so it cannot be redacted. Give it', 'a type'>
    : RedactByHeight<T, Walk, Reach<NodesIn<T, Walk['rules']>>['height']>;

/** Past four levels, redacting at once would come near the compiler's limit on nested instantiations. */
type RedactByHeight<T, Walk extends AnyRedaction, Height> = Height extends 0 | 1 | 2 | 3 | 4
  ? Redact<T, Walk, 'top'>
  : RedactDeep<T, Walk['models'], Height extends 'endless' ? Walk['options'] & { '~endless': true } : Walk['options']>;
