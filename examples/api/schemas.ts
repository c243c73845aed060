/** The validators come from the tables. Each mask is held to the policies, and each result to its view. */

import type { CreateView, ForbiddenKeys, PatchView, SchemaOf } from 'derived-types';
import { createInsertSchema, createUpdateSchema } from 'drizzle-zod';
import { z } from 'zod';
import type { ArticleModel, CommentModel, Models, UserModel } from './models.js';
import { articles, comments, users } from './tables.js';

type Mask<Model extends Models, View extends 'create' | 'patch', By extends string = 'guest'> = Record<
  ForbiddenKeys<Model, { view: View; as: By }>,
  true
>;

const byServer = { id: true, token: true, joined: true } as const;

export const newUser = createInsertSchema(users, { email: z.email() })
  .omit({ ...byServer, role: true, notes: true } satisfies Mask<UserModel, 'create'>)
  .strict();
newUser satisfies SchemaOf<CreateView<UserModel, { as: 'guest' }>, typeof newUser>;

const userChange = createUpdateSchema(users, { email: z.email().optional() }).strict();

export const ownChange = userChange.omit({ ...byServer, role: true, notes: true } satisfies Mask<
  UserModel,
  'patch',
  'self'
>);
ownChange satisfies SchemaOf<PatchView<UserModel, { as: 'self' }>, typeof ownChange>;

export const staffChange = userChange.omit({ ...byServer, password: true } satisfies Mask<UserModel, 'patch', 'staff'>);
staffChange satisfies SchemaOf<PatchView<UserModel, { as: 'staff' }>, typeof staffChange>;

export const newArticle = createInsertSchema(articles)
  .omit({ id: true, review: true, authorId: true } satisfies Mask<ArticleModel, 'create'>)
  .strict();
newArticle satisfies SchemaOf<CreateView<ArticleModel, { nullOptional: true }>, typeof newArticle>;

export const newComment = createInsertSchema(comments)
  .omit({ id: true, address: true, articleId: true, authorId: true } satisfies Mask<CommentModel, 'create'>)
  .strict();
newComment satisfies SchemaOf<CreateView<CommentModel>, typeof newComment>;
