/** Each query leaves the secrets in the database. A mask that misses one does not compile. */

import type { ForbiddenKeys, ModelOf } from 'derived-types';
import { asc, eq } from 'drizzle-orm';
import type { Database } from './database.js';
import type { ArticleModel, CommentModel, UserModel } from './models.js';
import { articles, comments, users } from './tables.js';

type Mask<Model extends ModelOf, To extends string = 'guest'> = Record<ForbiddenKeys<Model, { as: To }>, false>;

export const forStaff: Mask<UserModel, 'staff'> = { password: false, token: false };
export const forSelf: Mask<UserModel, 'self'> = { ...forStaff, notes: false };
export const forGuest: Mask<UserModel> = { ...forSelf, email: false };
const articleMask: Mask<ArticleModel> = { review: false };
const commentMask: Mask<CommentModel> = { address: false };

// The results' types are left to Drizzle, so that the check in `routes.ts` sees what it really returns.

export function findUser<Columns extends typeof forStaff>(db: Database, id: number, columns: Columns) {
  return db.query.users.findFirst({ where: eq(users.id, id), columns });
}

const pageSize = 2;

export async function findUsers(db: Database, page: number) {
  const range = { limit: pageSize, offset: (page - 1) * pageSize };
  const items = await db.query.users.findMany({ columns: forGuest, orderBy: asc(users.id), ...range });
  return { items, total: await db.$count(users) };
}

export function findThread(db: Database, id: number) {
  const author = { columns: forGuest };
  return db.query.articles.findFirst({
    where: eq(articles.id, id),
    columns: articleMask,
    with: { author, comments: { columns: commentMask, with: { author }, orderBy: asc(comments.id) } },
  });
}
