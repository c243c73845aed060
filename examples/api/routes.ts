import { randomBytes, scryptSync } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Database } from './database.js';
import type { User } from './models.js';
import { findComments, findThread, findUser, findUsers } from './queries.js';
import { Refusal } from './refusal.js';
import { createArticle, createComment, createUser, patchAsStaff, patchSelf } from './schemas.js';
import {
  showArticle,
  showComment,
  showJoined,
  showThread,
  showUsers,
  userForGuest,
  userForSelf,
  userForStaff,
} from './show.js';
import { articles, comments, users } from './tables.js';

export interface Call {
  db: Database;
  caller: User | undefined;
  /** The number in the path, or 0. */
  id: number;
  body: unknown;
  address: string;
}

function found<Row>(row: Row | undefined): Row {
  if (!row) throw new Refusal(404, 'Not found');
  return row;
}

function signedIn(caller: User | undefined): User {
  if (!caller) throw new Refusal(401, 'Sign in first');
  return caller;
}

function hash(password: string): string {
  const salt = randomBytes(16).toString('hex');
  return `${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
}

function showUser(user: User, caller: User | undefined): object {
  if (caller?.role === 'staff') return userForStaff(user);
  return caller?.id === user.id ? userForSelf(user) : userForGuest(user);
}

async function changesBy(caller: User, id: number, body: unknown): Promise<Partial<User>> {
  if (caller.id === id) {
    const changes = await patchSelf(body);
    return changes.password === undefined ? changes : { ...changes, password: hash(changes.password) };
  }
  if (caller.role === 'staff') return patchAsStaff(body);
  throw new Refusal(403, 'Not yours');
}

export const routes: Readonly<Record<string, (call: Call) => Promise<object>>> = {
  async 'POST /users'({ db, body }) {
    const fields = await createUser(body);
    const [user] = await db
      .insert(users)
      .values({ ...fields, password: hash(fields.password) })
      .returning();
    return userForSelf(found(user));
  },
  'GET /users/page/:id': async ({ db, id }) => showUsers(await findUsers(db, id)),
  'GET /users/:id': async ({ db, id, caller }) => showUser(found(await findUser(db, id)), caller),
  async 'PATCH /users/:id'({ db, id, caller, body }) {
    const changes = await changesBy(signedIn(caller), id, body);
    if (Object.keys(changes).length > 0) await db.update(users).set(changes).where(eq(users.id, id));
    return showUser(found(await findUser(db, id)), caller);
  },
  'GET /users/:id/comments': async ({ db, id }) => showJoined(await findComments(db, id)),
  async 'POST /articles'({ db, caller, body }) {
    const authorId = signedIn(caller).id;
    const [article] = await db
      .insert(articles)
      .values({ ...(await createArticle(body)), authorId })
      .returning();
    return showArticle(found(article));
  },
  'GET /articles/:id': async ({ db, id }) => showThread(found(await findThread(db, id))),
  async 'POST /articles/:id/comments'({ db, id, caller, body, address }) {
    const fields = { authorId: signedIn(caller).id, articleId: found(await findThread(db, id)).id, address };
    const [comment] = await db
      .insert(comments)
      .values({ ...(await createComment(body)), ...fields })
      .returning();
    return showComment(found(comment));
  },
};
