import type { GetView, Model } from 'derived-types';
import type { articles, comments, users } from './tables.js';

export type User = typeof users.$inferSelect;
export type Article = typeof articles.$inferSelect;
export type Comment = typeof comments.$inferSelect;

/** Strict, so that a new column does not compile until it has a policy. */
export type UserModel = Model<
  User,
  {
    id: 'readOnly';
    name: 'readWrite';
    email: { readers: 'self' | 'staff' };
    role: { writers: 'staff' };
    notes: { readers: 'staff'; writers: 'staff' };
    password: { access: 'writeOnly'; writers: 'guest' | 'self' };
    token: 'hidden';
    joined: 'readOnly';
  },
  { strict: true }
>;

export type ArticleModel = Model<
  Article,
  { id: 'readOnly'; review: { readers: 'staff'; writers: 'staff' }; authorId: 'readOnly' }
>;

export type CommentModel = Model<
  Comment,
  { id: 'readOnly'; address: 'hidden'; articleId: 'readOnly'; authorId: 'readOnly' }
>;

export type Audience = 'guest' | 'self' | 'staff';

/** What an audience may be sent of any result. Rows find their models by their columns, so no link can be forgotten. */
export type Shown<Result, To extends Audience = 'guest'> = GetView<
  Result,
  { models: UserModel | ArticleModel | CommentModel; as: To; seal: true }
>;
