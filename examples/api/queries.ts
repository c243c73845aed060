/** The queries fetch whole rows on purpose: it is the views that keep their secrets from leaving. */

import { asc, eq } from 'drizzle-orm';
import type { Database } from './database.js';
import type { Article, Comment, User } from './models.js';
import { articles, comments, users } from './tables.js';

export function findUser(db: Database, id: number): Promise<User | undefined> {
  return db.query.users.findFirst({ where: eq(users.id, id) });
}

/** A relational query. Its type is left to Drizzle, so that the views meet what it really returns. */
export function findThread(db: Database, id: number) {
  return db.query.articles.findFirst({
    where: eq(articles.id, id),
    with: { author: true, comments: { with: { author: true }, orderBy: asc(comments.id) } },
  });
}

export type Thread = NonNullable<Awaited<ReturnType<typeof findThread>>>;

/** A join: one row for each comment of a user, beside its article. */
export function findComments(db: Database, authorId: number): Promise<{ comments: Comment; articles: Article }[]> {
  return db
    .select()
    .from(comments)
    .innerJoin(articles, eq(comments.articleId, articles.id))
    .where(eq(comments.authorId, authorId))
    .orderBy(asc(comments.id));
}

export interface Page<Item> {
  items: Item[];
  total: number;
}

const pageSize = 2;

export async function findUsers(db: Database, page: number): Promise<Page<User>> {
  const items = await db.query.users.findMany({
    orderBy: asc(users.id),
    limit: pageSize,
    offset: (page - 1) * pageSize,
  });
  return { items, total: await db.$count(users) };
}
