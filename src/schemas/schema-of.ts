import type { NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { Differences } from './differences.js';

/**
 * Holds a Standard Schema (zod, Valibot, ArkType and others) to `T`, key for key at every depth. It compares the values
 * that the two admit, however they are spelt. Write `S extends SchemaOf<T, S>`, or `schema satisfies SchemaOf<T, typeof
 * schema>`. The error names the path and what was expected there. A schema that lets unknown keys through, or yields
 * `any`, does not fit.
 *
 * Use it to keep a validator and a type from drifting apart.
 *
 * - Values are compared, and spellings are not. A union may group its tags differently. An enum is its values, so
 *   `z.number()` does not fit a numeric enum. A record fits a `Partial` record, and a field of `unknown` may be
 *   optional or not. A typed array is compared by its class.
 * - A schema must have `validate`. If it has no `types`, its output is read from the result of `validate`.
 * - In generic code, a `Schema extends SchemaOf<T, Schema>` is a `StandardSchemaV1<unknown, T>`.
 * - `readonly`, sealed keys and names do not count.
 * - A plain `.optional()` fits a `?` field under either setting of `exactOptionalPropertyTypes`. It lets an explicit
 *   `undefined` through, but JSON never holds one.
 *
 * @see {@link ForbiddenKeys}, to check the mask from which a schema is derived.
 * @example
 * ```ts
 * import type { SchemaOf } from 'derived-types';
 * import { z } from 'zod';
 *
 * const body = z.object({ name: z.string(), bio: z.string().optional() });
 * body satisfies SchemaOf<{ name: string; bio?: string }, typeof body>;
 * // @ts-expect-error The schema has an extra field 'bio'
 * body satisfies SchemaOf<{ name: string }, typeof body>;
 * ```
 */
export type SchemaOf<T extends NotModel<T>, Schema> = SchemaOfStages<T, Schema>[Stage<T, Schema>];

interface SchemaOfStages<in out T, in out Schema> {
  known: [Schema] extends [{ '~standard': unknown }]
    ? [Schema] extends [{ '~standard': { validate: Function } }]
      ? [Differences<T, OutputOf<Schema>>] extends [never]
        ? { '~standard': unknown }
        : Differences<T, OutputOf<Schema>>
      : "Not a Standard Schema: its '~standard' has no 'validate'"
    : "Not a Standard Schema: it has no '~standard' key";
  /** A generic function may use a schema that fits as a Standard Schema of `T`. */
  get generic(): { readonly '~standard': StandardProperties<T> };
  set generic(value: { readonly '~standard': { readonly validate: (value: unknown) => Validated<T, unknown> } });
}

/** The specification lets a schema leave out `types`. Its output is then what `validate` gives on success. */
type OutputOf<Schema> = [Schema] extends [{ '~standard': { types?: { output: infer Output } | undefined } }]
  ? Output
  : Schema extends { '~standard': { validate(...parameters: never): infer Result } }
    ? ValueOnSuccess<Awaited<Result>>
    : never;

type ValueOnSuccess<Result> = Result extends { issues: {} }
  ? never
  : Result extends { value: infer Value }
    ? Value
    : never;

/** What version 1 of the specification asks of a schema. */
interface StandardProperties<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => Validated<T, PropertyKey | { readonly key: PropertyKey }>;
  readonly types?: { readonly input: unknown; readonly output: T } | undefined;
}

type Validated<T, Segment> = ValidationResult<T, Segment> | Promise<ValidationResult<T, Segment>>;

type ValidationResult<T, Segment> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly Segment[] | undefined }[] };
