import type { InsideOut, IsDeep } from '../deep/inside-out.js';
import type { IsAny } from '../internal/compare.js';
import type { Mistake } from '../internal/mistake.js';
import type { Option } from '../internal/option.js';
import type { InferFrom, Stage } from '../internal/stage.js';
import type { IsUnseen } from './findings.js';
import type { Redact } from './redact.js';
import type { RulesFor } from './rules.js';
import type { ValidLeakOptions, ValidModels, ValidValue } from './valid-arguments.js';

/**
 * `T` with each of its `Leaks` sealed as `?: never`. Use it as the type of a response, with the type of the query's
 * result as `T`. A value that still holds one of those fields does not compile, however deep the field lies.
 *
 * Only the fields that `T` declares are sealed.
 *
 * @see `NoLeaks`, to check a type that is inferred, and `GetView`, for the shape of one model.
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
  Stage<T, Models | Options> extends unknown
    ? Redacting<T, Models, Options>[Stage<T, Models | Options>]
    : InferFrom<Stage<T, Models | Options>, T>;

interface Redacting<in out T, in out Models, in out Options> {
  /** Only `never` refuses a value of type `any`. */
  known: IsUnseen<T, RulesFor<Models, Options>, Option<Options, 'allow'>> extends true
    ? IsAny<T> extends true
      ? never
      : Mistake<'The value could be anything, so it cannot be redacted. Give it', 'a type'>
    : Ordered<Redact<T, Models, Options, true>>;
  generic: unknown;
}

/** A compiler that has to compare more than 100 levels reports an error, so nothing further in can pass. */
type Ordered<Result> = IsDeep<Result> extends true ? InsideOut<Result, 100> : Result;
