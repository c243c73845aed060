// An RPC client and a spy, both derived from one service.

import assert from 'node:assert/strict';
import type { Jsonify, MapSignatures, OmitParameters, OverrideReturnType, SignatureRule } from 'derived-types';

interface Context {
  user: string;
}

const names = ['Ada', 'Grace'];

function get(context: Context, id: number): string;
function get(context: Context, ids: number[]): string[];
function get(_context: Context, ids: number | number[]): string | string[] {
  const nameOf = (id: number): string => names[id] ?? 'nobody';
  return typeof ids === 'number' ? nameOf(ids) : ids.map(nameOf);
}

const service = {
  whoAmI: (context: Context): string => context.user,
  users: { get, joined: (_context: Context, id: number): Date => new Date(id) },
};

/** Every answer takes a while, and arrives as JSON. */
interface Remote extends SignatureRule {
  result: Promise<Jsonify<Awaited<this['returns']>>>;
}

/** The server adds the context. */
type Client = MapSignatures<OmitParameters<typeof service>, Remote>;

/** A spy takes the same calls, and only notes them. */
type Spy = OverrideReturnType<Client, void>;

/** A stand-in for any object of methods. Only here is a type asserted, since a proxy has no shape of its own. */
function proxy<Methods>(call: (path: string[], given: unknown[]) => unknown, path: string[] = []): Methods {
  return new Proxy(() => {}, {
    get: (_target, key: string) => proxy(call, [...path, key]),
    apply: (_target, _this, given) => call(path, given),
  }) as Methods;
}

async function serve(request: string): Promise<string> {
  const { path, given }: { path: string[]; given: unknown[] } = JSON.parse(request);
  const method = path.reduce((owner, key) => owner[key], Object(service));
  return JSON.stringify(method({ user: 'Ada' }, ...given));
}

const client = proxy<Client>(async (path, given) => JSON.parse(await serve(JSON.stringify({ path, given }))));

const one: string = await client.users.get(1);
const many: string[] = await client.users.get([0, 1]);
assert.deepEqual([await client.whoAmI(), one, many], ['Ada', 'Grace', ['Ada', 'Grace']]);

// The service returns a date, and the client's type knows that a string arrives.
const joined: string = await client.users.joined(0);
assert.equal(joined, '1970-01-01T00:00:00.000Z');

const calls: string[] = [];
const spy = proxy<Spy>((path, given) => calls.push(`${path.join('.')}(${JSON.stringify(given).slice(1, -1)})`));
spy.users.get([0]);
spy.whoAmI();
assert.deepEqual(calls, ['users.get([0])', 'whoAmI()']);

// @ts-expect-error no overload takes a name
export const wrong = (): unknown => client.users.get('Ada');
