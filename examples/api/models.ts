import type { Model } from 'derived-types';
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

export type Models = UserModel | ArticleModel | CommentModel;
