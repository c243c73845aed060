import type { CreateView, PatchView } from 'derived-types';
import { z } from 'zod';
import type { ArticleModel, UserModel } from './models.js';

/** Compiles only if the schema yields the view and the view fits the schema, key for key, so neither can drift. */
function schemaOf<View>(): <Schema extends z.ZodType<View>>(
  schema: Schema & Matching<View, z.output<Schema>>,
) => z.ZodType<View> {
  return (schema) => schema;
}

type Matching<View, Output> = [View, keyof Output, OpenKeys<View>] extends [Output, keyof View, keyof Output]
  ? unknown
  : 'The schema differs from the view';

/** The keys that are not sealed. */
type OpenKeys<View> = { [Key in keyof View]-?: View[Key] extends undefined ? never : Key }[keyof View];

export const createUser = schemaOf<CreateView<UserModel>>()(
  z.strictObject({ name: z.string(), bio: z.string().nullable().exactOptional(), password: z.string() }),
);

export const patchUser = schemaOf<PatchView<UserModel>>()(
  z.strictObject({
    name: z.string().exactOptional(),
    bio: z.string().nullable().exactOptional(),
    password: z.string().exactOptional(),
  }),
);

export const createArticle = schemaOf<CreateView<ArticleModel>>()(
  z.strictObject({ title: z.string(), authorId: z.number() }),
);

export const patchArticle = schemaOf<PatchView<ArticleModel>>()(z.strictObject({ title: z.string().exactOptional() }));

// @ts-expect-error a schema that lets a client set the id
schemaOf<PatchView<ArticleModel>>()(z.object({ title: z.string().exactOptional(), id: z.number().exactOptional() }));

// @ts-expect-error a schema that forgets a field
schemaOf<PatchView<UserModel>>()(z.object({ name: z.string().exactOptional() }));
