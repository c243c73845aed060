import { createServer, type IncomingMessage, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { ZodError } from 'zod';
import { createResources, NotFound, type Resource } from './resources.js';

type Reply = [status: number, body: unknown];

async function route(resources: Record<string, Resource<unknown>>, request: IncomingMessage): Promise<Reply> {
  const [, name = '', id] = /^\/(users|articles)(?:\/(\d+))?$/.exec(request.url ?? '') ?? [];
  const resource = resources[name];
  if (resource && request.method === 'POST' && !id) return [201, resource.create(await json(request))];
  if (resource && request.method === 'GET' && id) return [200, resource.get(Number(id))];
  if (resource && request.method === 'PATCH' && id) return [200, resource.patch(Number(id), await json(request))];
  throw new NotFound();
}

function refuse(error: unknown): Reply {
  if (error instanceof NotFound) return [404, { error: 'Not found' }];
  if (error instanceof ZodError) return [400, { error: error.issues.map(({ message }) => message).join('; ') }];
  if (error instanceof SyntaxError) return [400, { error: 'The body is not JSON' }];
  console.error(error);
  return [500, { error: 'Internal error' }];
}

export function createApi(): Server {
  const resources = createResources();
  return createServer(async (request, response) => {
    const [status, body] = await route(resources, request).catch(refuse);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}
