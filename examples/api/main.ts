/** Serves the API on loopback, over a real Postgres in memory, and calls it as three audiences with Hono's client. */

import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { eq } from 'drizzle-orm';
import { hc } from 'hono/client';
import { openDatabase } from './database.js';
import { type Api, createApi } from './routes.js';
import { articles, users } from './tables.js';

type Client = ReturnType<typeof hc<Api>>;

const db = await openDatabase();
const server = serve({ fetch: createApi(db).fetch, hostname: '127.0.0.1', port: 0 });
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const guest = hc<Api>(origin);

async function signUp(name: string): Promise<Client> {
  const response = await guest.users.$post({ json: { name, email: `${name}@example.com`, password: 's3cret' } });
  const { token } = await response.json();
  return hc<Api>(origin, { headers: { authorization: `Bearer ${token}` } });
}

async function expect(call: Promise<Pick<Response, 'status' | 'json'>>, status: number, body: unknown): Promise<void> {
  const response = await call;
  assert.deepEqual([response.status, await response.json()], [status, body]);
}

const joined = new Date(0);
const card = (id: number, name: string, role = 'member'): object => ({ id, name, role, joined: joined.toJSON() });
const first = { param: { id: '1' } };

try {
  const [author, reader, staff] = [await signUp('author'), await signUp('reader'), await signUp('staff')];
  await db.update(users).set({ joined });
  await db.update(users).set({ role: 'staff' }).where(eq(users.name, 'staff'));

  // One user, as each audience sees it.
  const own = { ...card(1, 'author'), email: 'author@example.com' };
  await expect(staff.users[':id'].$patch({ ...first, json: { notes: 'Late' } }), 200, { ...own, notes: 'Late' });
  await expect(author.me.$patch({ json: { password: 's3cret2' } }), 200, own);
  await expect(author.me.$patch({ json: {} }), 200, own);
  await expect(guest.users[':id'].$get(first), 200, card(1, 'author'));

  // A relational query and a page.
  await expect(author.articles.$post({ json: { title: 'Hello' } }), 201, { id: 1 });
  await db.update(articles).set({ review: 'Dull' });
  await expect(reader.articles[':id'].comments.$post({ ...first, json: { text: 'Hi' } }), 201, { id: 1 });
  const comment = { id: 1, text: 'Hi', articleId: 1, authorId: 2, author: card(2, 'reader') };
  const article = { id: 1, title: 'Hello', summary: null, authorId: 1, author: card(1, 'author') };
  await expect(guest.articles[':id'].$get(first), 200, { ...article, comments: [comment] });
  const page = { items: [card(3, 'staff', 'staff')], total: 3 };
  await expect(guest.users.page[':page'].$get({ param: { page: '2' } }), 200, page);

  // The client's types have no secret either.
  const thread = await (await guest.articles[':id'].$get(first)).json();
  // @ts-expect-error a guest is sent no email address
  assert.equal(thread.comments[0]?.author.email, undefined);

  // Nobody writes a field that is not theirs. The client does not compile, and the server refuses.
  const unknown = (key: string): object => ({ error: `Unrecognized key: "${key}"` });
  // @ts-expect-error only the staff give roles
  await expect(author.me.$patch({ json: { role: 'staff' } }), 400, unknown('role'));
  // @ts-expect-error the staff do not set passwords
  await expect(staff.users[':id'].$patch({ ...first, json: { password: 'mine' } }), 400, unknown('password'));
  // @ts-expect-error the database chooses the id
  await expect(author.articles.$post({ json: { title: 'Hi', id: 9 } }), 400, unknown('id'));
  await expect(reader.users[':id'].$patch({ ...first, json: {} }), 403, { error: 'Only for the staff' });
  await expect(guest.articles.$post({ json: { title: 'Hi' } }), 401, { error: 'Sign in first' });
  await expect(guest.users[':id'].$get({ param: { id: '9' } }), 404, { error: 'Not found' });
  await expect(guest.users[':id'].$get({ param: { id: 'me' } }), 404, { error: 'Not found' });

  // A route that is not chained is in no type. The guard still stops it.
  const careless = createApi(db).onError(({ message }, c) => c.json({ error: message }, 500));
  careless.get('/all', async (c) => c.json(await db.query.users.findMany({ columns: { password: true } })));
  await expect(Promise.resolve(careless.request('/all')), 500, { error: "The secret 'password' would be sent" });
} finally {
  server.close();
  await db.$client.close();
}
