import { randomBytes, scryptSync } from 'node:crypto';
import { getConnInfo } from '@hono/node-server/conninfo';
import type { NoLeaks } from 'derived-types';
import { eq } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { Hono } from 'hono';
import type { ExtractSchema } from 'hono/types';
import type { Database } from './database.js';
import { guard, sends } from './guard.js';
import type { Models } from './models.js';
import { findThread, findUser, findUsers, forGuest, forSelf, forStaff } from './queries.js';
import { body, callerOf, found, numberIn, refuse } from './requests.js';
import { newArticle, newComment, newUser, ownChange, staffChange } from './schemas.js';
import { articles, comments, users } from './tables.js';

function hash(password: string): string {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
}

/** Its type is left to Hono, which records there what each route takes and sends. */
export function createApi(db: Database) {
  // Setting the id as well keeps an empty change from being an error.
  const update = (id: number, change: PgUpdateSetSource<typeof users>): Promise<unknown> =>
    db
      .update(users)
      .set({ ...change, id })
      .where(eq(users.id, id));

  return new Hono()
    .use(guard)
    .post('/users', sends('token'), body(newUser), async (c) => {
      const fields = c.req.valid('json');
      const [login] = await db
        .insert(users)
        .values({ ...fields, password: hash(fields.password) })
        .returning({ id: users.id, token: users.token });
      return c.json(found(login), 201);
    })
    .get('/users/page/:page', async (c) => c.json(await findUsers(db, numberIn(c.req.param('page')))))
    .get('/users/:id', async (c) => c.json(found(await findUser(db, numberIn(c.req.param('id')), forGuest))))
    .patch('/me', sends('email'), body(ownChange), async (c) => {
      const { id } = await callerOf(db, c);
      const { password, ...change } = c.req.valid('json');
      await update(id, password === undefined ? change : { ...change, password: hash(password) });
      return c.json(found(await findUser(db, id, forSelf)));
    })
    .patch('/users/:id', sends('email', 'notes'), body(staffChange), async (c) => {
      if ((await callerOf(db, c)).role !== 'staff') refuse(403, 'Only for the staff');
      const id = numberIn(c.req.param('id'));
      await update(id, c.req.valid('json'));
      return c.json(found(await findUser(db, id, forStaff)));
    })
    .post('/articles', body(newArticle), async (c) => {
      const values = { ...c.req.valid('json'), authorId: (await callerOf(db, c)).id };
      const [created] = await db.insert(articles).values(values).returning({ id: articles.id });
      return c.json(found(created), 201);
    })
    .get('/articles/:id', async (c) => c.json(found(await findThread(db, numberIn(c.req.param('id'))))))
    .post('/articles/:id/comments', body(newComment), async (c) => {
      const authorId = (await callerOf(db, c)).id;
      const articleId = found(await findThread(db, numberIn(c.req.param('id')))).id;
      const values = { ...c.req.valid('json'), authorId, articleId, address: getConnInfo(c).remote.address ?? '' };
      const [created] = await db.insert(comments).values(values).returning({ id: comments.id });
      return c.json(found(created), 201);
    });
}

export type Api = ReturnType<typeof createApi>;

/** Every field that a response has beyond what a guest may see. */
type Meant = '/users.$post.output.token' | '/me.$patch.output.email' | `/users/:id.$patch.output.${'email' | 'notes'}`;

/** This line stops compiling as soon as any route may send anything else that a policy forbids. */
export type Checked = NoLeaks<ExtractSchema<Api>, Models, { allow: Meant }>;
