/** Starts the API on loopback, over a real Postgres in memory, and calls it as three audiences. */

import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { eq } from 'drizzle-orm';
import { openDatabase } from './database.js';
import type { User } from './models.js';
import { findUser } from './queries.js';
import { createApi } from './server.js';
import { articles, users } from './tables.js';

const db = await openDatabase();
const server = createApi(db).listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;

async function call(caller: User | null, request: string, body?: object): Promise<[status: number, body: unknown]> {
  const [method = '', path] = request.split(' ');
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    headers: caller ? { authorization: `Bearer ${caller.token}` } : {},
    body: body ? JSON.stringify(body) : null,
  });
  const text = await response.text();
  assert.doesNotMatch(text, /"(password|token|address)":/, 'no hidden field leaves');
  if (caller?.role !== 'staff') assert.doesNotMatch(text, /"(notes|review)":/, 'nor one for the staff');
  return [response.status, JSON.parse(text)];
}

async function signUp(id: number, name: string): Promise<User> {
  const [status] = await call(null, 'POST /users', { name, email: `${name}@example.com`, password: 's3cret' });
  assert.equal(status, 201);
  return (await findUser(db, id)) ?? assert.fail('no user was stored');
}

const card = ({ id, name, role, joined }: User): object => ({ id, name, role, joined: joined.toJSON() });

try {
  const [author, reader] = [await signUp(1, 'author'), await signUp(2, 'reader')];
  const staff: User = { ...(await signUp(3, 'staff')), role: 'staff' };
  await db.update(users).set({ role: 'staff' }).where(eq(users.id, staff.id));

  // One user, as each audience sees it.
  const own = { ...card(author), email: author.email };
  assert.deepEqual(await call(staff, 'PATCH /users/1', { notes: 'Late' }), [200, { ...own, notes: 'Late' }]);
  assert.deepEqual(await call(author, 'PATCH /users/1', { password: 's3cret2' }), [200, own]);
  assert.deepEqual(await call(reader, 'GET /users/1'), [200, card(author)]);
  assert.deepEqual(await call(null, 'GET /users/1'), [200, card(author)]);

  // A relational query, a join and a page.
  const article = { id: 1, title: 'Hello', authorId: 1 };
  const comment = { id: 1, text: 'Hi', articleId: 1, authorId: 2 };
  assert.deepEqual(await call(author, 'POST /articles', { title: 'Hello' }), [201, article]);
  await db.update(articles).set({ review: 'Dull' });
  assert.deepEqual(await call(reader, 'POST /articles/1/comments', { text: 'Hi' }), [201, comment]);
  const thread = { ...article, author: card(author), comments: [{ ...comment, author: card(reader) }] };
  assert.deepEqual(await call(null, 'GET /articles/1'), [200, thread]);
  assert.deepEqual(await call(null, 'GET /users/2/comments'), [200, [{ comments: comment, articles: article }]]);
  assert.deepEqual(await call(null, 'GET /users/page/2'), [200, { items: [card(staff)], total: 3 }]);

  // Nobody writes a field that is not theirs.
  const unknown = (key: string): unknown => [400, { error: `Unrecognized key: "${key}"` }];
  assert.deepEqual(await call(author, 'PATCH /users/1', { role: 'staff' }), unknown('role'));
  assert.deepEqual(await call(staff, 'PATCH /users/1', { password: 'mine' }), unknown('password'));
  assert.deepEqual(await call(author, 'POST /articles', { title: 'Hi', id: 9 }), unknown('id'));
  assert.deepEqual(await call(reader, 'PATCH /users/1', {}), [403, { error: 'Not yours' }]);
  assert.deepEqual(await call(null, 'POST /articles', { title: 'Hi' }), [401, { error: 'Sign in first' }]);
  assert.deepEqual(await call(null, 'GET /users/9'), [404, { error: 'Not found' }]);
} finally {
  server.close();
  await db.$client.close();
}
