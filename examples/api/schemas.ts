import type { CreateView, PatchView, SchemaOf } from 'derived-types';
import { z } from 'zod';
import type { ArticleModel, CommentModel, UserModel } from './models.js';
import { Refusal } from './refusal.js';

/** Compiles only for a schema that is the view, key for key, so neither can drift. */
function parserOf<View>(): <Schema extends SchemaOf<View, Schema>>(schema: Schema) => (body: unknown) => Promise<View> {
  return (schema) => async (body) => {
    const result = await schema['~standard'].validate(body);
    if (result.issues) throw new Refusal(400, result.issues.map(({ message }) => message).join('; '));
    return result.value;
  };
}

export const createUser = parserOf<CreateView<UserModel, { as: 'guest' }>>()(
  z.strictObject({ name: z.string(), email: z.email(), password: z.string() }),
);

const profile = { name: z.string().optional(), email: z.email().optional() };

export const patchSelf = parserOf<PatchView<UserModel, { as: 'self' }>>()(
  z.strictObject({ ...profile, password: z.string().optional() }),
);

export const patchAsStaff = parserOf<PatchView<UserModel, { as: 'staff' }>>()(
  z.strictObject({
    ...profile,
    role: z.enum(['member', 'staff']).optional(),
    notes: z.string().nullable().optional(),
  }),
);

export const createArticle = parserOf<CreateView<ArticleModel>>()(z.strictObject({ title: z.string() }));

export const createComment = parserOf<CreateView<CommentModel>>()(z.strictObject({ text: z.string() }));

// @ts-expect-error a schema that lets a client set the id
parserOf<CreateView<ArticleModel>>()(z.object({ title: z.string(), id: z.number().optional() }));
// @ts-expect-error a schema that forgets a field
parserOf<PatchView<UserModel, { as: 'self' }>>()(z.object(profile));
