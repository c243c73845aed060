import type { SchemaOf } from '../../src/index.js';

/** The messages, or `'fits'` if the schema fits. */
export declare function verdict<T>(): <Schema>(
  schema: Schema,
) => SchemaOf<T, Schema> extends string ? SchemaOf<T, Schema> : 'fits';

export const fits = 'fits' as const;
