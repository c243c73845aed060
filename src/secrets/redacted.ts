import type { HasNestedField, InsideOut, IsNested } from '../deep/inside-out.js';
import type { IsAny } from '../internal/compare.js';
import type { Mistake } from '../internal/mistake.js';
import type { InferFrom, Settled } from '../internal/stage.js';
import type { IsUnchecked } from './findings.js';
import type { AnyNode, NodesIn, Reach } from './graph.js';
import type { Redact } from './redact.js';
import type { AnyRedaction, Redaction } from './redaction.js';
import type { SearchStage } from './search-stage.js';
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
  SearchStage<T, Models, Options> extends unknown
    ? Redacting<T, Models, Options>[SearchStage<T, Models, Options>]
    : InferFrom<SearchStage<T, Models, Options>, T>;

interface Redacting<in out T, in out Models, in out Options> {
  known: Outermost<T, Redaction<Models, Options, 'spelt'>>;
  /** Generic code reads the redaction of its parameter's constraint. */
  generic: T extends unknown ? Settled<Redacting<T, Models, Options>, SearchStage<T, Models, Options>> : never;
}

/** Only `never` refuses a value of type `any`. */
type Outermost<T, Walk extends AnyRedaction, Nodes extends AnyNode = NodesIn<T, Walk['rules']>> =
  IsUnchecked<T, Walk['rules'], Walk['allow']> extends true
    ? IsAny<T> extends true
      ? never
      : Mistake<'The value could be anything, so it cannot be redacted. Give it', 'a type'>
    : ByShape<
        T,
        Walk['models'],
        Walk['options'],
        Reach<Nodes>['height'],
        IsNested<T> | HasNestedField<Nodes['object']>
      >;

/**
 * A shallow result is left to its `SealedObject`s. Any other is created inside out at once. A compiler that has to
 * compare more than 100 levels reports an error, so nothing further in can pass.
 */
type ByShape<T, Models, Options, Height, Nested> = Height extends number
  ? true extends Nested
    ? InsideOut<Redact<T, Redaction<Models, Options, 'spelt'>>, 100>
    : Redact<T, Redaction<Models, Options, 'spelt'>, 'top'>
  : InsideOut<
      Redact<T, Redaction<Models, Height extends 'endless' ? Options & { '~endless': true } : Options, 'named'>>,
      100
    >;
