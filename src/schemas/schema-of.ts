import type { NotModel } from '../core/errors/not-model.js';
import type { Stage } from '../core/generic/stage.js';
import type { Differences } from './differences.js';

/**
 * Holds a Standard Schema (zod, Valibot, ArkType and others) to `T`, key for key at every depth. Write
 * `S extends SchemaOf<T, S>`, or `schema satisfies SchemaOf<T, typeof schema>`. The error names the path of a missing,
 * extra or differing field. A schema that lets unknown keys through, or yields `any`, does not fit.
 *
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
  known: [Schema] extends [{ '~standard': { types?: { output: infer Output } | undefined } }]
    ? [Differences<T, Output>] extends [never]
      ? { '~standard': unknown }
      : Differences<T, Output>
    : "Not a Standard Schema: it has no '~standard' key";
  /** What a generic function can do with a schema that fits. */
  generic: {
    readonly '~standard': { readonly validate: (value: unknown) => ValidationResult<T> | Promise<ValidationResult<T>> };
  };
}

type ValidationResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly unknown[] | undefined }[] };
