/** Starts the users-and-articles API on loopback and calls it. */

import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createApi } from './server.js';

const server = createApi().listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;

async function call(method: string, path: string, body?: object): Promise<[status: number, body: unknown]> {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body ? JSON.stringify(body) : null });
  const text = await response.text();
  assert.doesNotMatch(text, /password|s3cret/, 'no password leaves');
  return [response.status, JSON.parse(text)];
}

try {
  const kim = { id: 1, name: 'Kim', bio: null };
  assert.deepEqual(await call('POST', '/users', { name: 'Kim', password: 's3cret' }), [201, kim]);
  assert.deepEqual(await call('POST', '/articles', { title: 'Hello', authorId: 1 }), [
    201,
    { id: 1, title: 'Hello', author: kim },
  ]);

  const author = { ...kim, bio: 'Writes' };
  assert.deepEqual(await call('PATCH', '/users/1', { bio: 'Writes', password: 's3cret2' }), [200, author]);
  assert.deepEqual(await call('PATCH', '/articles/1', { title: 'Hi' }), [200, { id: 1, title: 'Hi', author }]);
  assert.deepEqual(await call('GET', '/articles/1'), [200, { id: 1, title: 'Hi', author }]);

  // A client cannot set an id.
  const refused = [400, { error: 'Unrecognized key: "id"' }];
  assert.deepEqual(await call('POST', '/users', { id: 9, name: 'Lee', password: 's3cret' }), refused);
  assert.deepEqual(await call('PATCH', '/users/1', { id: 9 }), refused);
  assert.deepEqual(await call('GET', '/users/1'), [200, author]);
  assert.deepEqual(await call('GET', '/users/9'), [404, { error: 'Not found' }]);
} finally {
  server.close();
}
