/** Ways to give a secret away by mistake. None of them compiles. */

import type { CreateView, ForbiddenKeys, Model, NoLeaks, Redacted, SchemaOf } from 'derived-types';
import { eq } from 'drizzle-orm';
import { Hono } from 'hono';
import type { ExtractSchema } from 'hono/types';
import { z } from 'zod';
import type { Database } from './database.js';
import type { ArticleModel, Models, User, UserModel } from './models.js';
import { findUser, forGuest, forStaff } from './queries.js';
import { newArticle } from './schemas.js';
import { articles, comments, users } from './tables.js';

declare const db: Database;
declare function send<T>(body: NoLeaks<T, Models>): void;

// @ts-expect-error a query with no mask
send(await db.query.users.findMany());
const columns = { id: true } as const;
const nested = await db.query.articles.findMany({ columns, with: { comments: { columns, with: { author: true } } } });
// @ts-expect-error a relation with no mask, two levels down
send(nested);
// @ts-expect-error the mask of another audience
send(await findUser(db, 1, forStaff));
// @ts-expect-error a join
send(await db.select().from(comments).innerJoin(articles, eq(comments.articleId, articles.id)));
// @ts-expect-error one column beside a computed one
send(await db.select({ token: users.token, posts: db.$count(articles) }).from(users));
// @ts-expect-error what an update returns
send(await db.update(users).set({ name: 'new' }).returning());
// With the right mask, the same call compiles.
send(await findUser(db, 1, forGuest));

const careless = new Hono().get('/team', async (c) => c.json({ members: await db.query.users.findMany() }));
// @ts-expect-error a route that sends whole rows
export type Careless = NoLeaks<ExtractSchema<typeof careless>, Models>;

// @ts-expect-error a row as its own response type
export const row = (user: User): Redacted<User, Models> => user;

// @ts-expect-error a mask that forgets a secret
export const short: Record<ForbiddenKeys<UserModel, { as: 'staff' }>, false> = { password: false };

const lax = newArticle.extend({ authorId: z.number() });
// @ts-expect-error a validator that lets a client choose the author
lax satisfies SchemaOf<CreateView<ArticleModel, { nullOptional: true }>, typeof lax>;

// @ts-expect-error a new column with no policy
export type Grown = Model<User & { resetCode: string }, {}, { extends: UserModel }>;
