import type { CreateView, PatchView } from 'derived-types';
import { z } from 'zod';
import type { ArticleModel, CommentModel, UserModel } from './models.js';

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

export const createUser = schemaOf<CreateView<UserModel, { as: 'guest' }>>()(
  z.strictObject({ name: z.string(), email: z.email(), password: z.string() }),
);

const profile = { name: z.string().exactOptional(), email: z.email().exactOptional() };

export const patchSelf = schemaOf<PatchView<UserModel, { as: 'self' }>>()(
  z.strictObject({ ...profile, password: z.string().exactOptional() }),
);

export const patchAsStaff = schemaOf<PatchView<UserModel, { as: 'staff' }>>()(
  z.strictObject({
    ...profile,
    role: z.enum(['member', 'staff']).exactOptional(),
    notes: z.string().nullable().exactOptional(),
  }),
);

export const createArticle = schemaOf<CreateView<ArticleModel>>()(z.strictObject({ title: z.string() }));

export const createComment = schemaOf<CreateView<CommentModel>>()(z.strictObject({ text: z.string() }));
