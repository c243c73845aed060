import { createServer, type IncomingMessage, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { eq, sql } from 'drizzle-orm';
import type { Database } from './database.js';
import { Refusal } from './refusal.js';
import { routes } from './routes.js';
import { users } from './tables.js';

type Reply = [status: number, body: unknown];

const idInPath = /(?<=\/)[1-9]\d{0,7}(?=\/|$)/;

async function answer(db: Database, request: IncomingMessage): Promise<Reply> {
  const { method, url = '', headers, socket } = request;
  const route = routes[`${method} ${url.replace(idInPath, ':id')}`];
  if (!route) throw new Refusal(404, 'Not found');
  const token = headers.authorization?.replace('Bearer ', '') ?? '';
  const result = await route({
    db,
    caller: await db.query.users.findFirst({ where: eq(sql`${users.token}::text`, token) }),
    id: Number(idInPath.exec(url)?.[0] ?? 0),
    body: method === 'GET' ? undefined : await json(request),
    address: socket.remoteAddress ?? '',
  });
  return [method === 'POST' ? 201 : 200, result];
}

function refuse(error: unknown): Reply {
  if (error instanceof Refusal) return [error.status, { error: error.message }];
  if (error instanceof SyntaxError) return [400, { error: 'The body is not JSON' }];
  console.error(error);
  return [500, { error: 'Internal error' }];
}

export function createApi(db: Database): Server {
  return createServer(async (request, response) => {
    const [status, body] = await answer(db, request).catch(refuse);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}
