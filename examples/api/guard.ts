/** The second line of defence: no response leaves with a forbidden name in it, whatever its type says. */

import type { ForbiddenKeys, KeyList } from 'derived-types';
import type { MiddlewareHandler } from 'hono';
import type { Models } from './models.js';

type Secret = ForbiddenKeys<Models>;

const secrets = ['address', 'email', 'notes', 'password', 'review', 'token'] as const;
secrets satisfies KeyList<Secret, typeof secrets>;

function refuseSecrets(...except: Secret[]): (key: string, value: unknown) => unknown {
  const refused = new Set<string>(secrets.filter((name) => !except.includes(name)));
  return (key, value) => {
    if (refused.has(key) && (value ?? '') !== '') throw new Error(`The secret '${key}' would be sent`);
    return value;
  };
}

const exceptions = new WeakMap<Request, Secret[]>();

/** Lets one route send these secrets. */
export const sends =
  (...names: Secret[]): MiddlewareHandler =>
  (c, next) => {
    exceptions.set(c.req.raw, names);
    return next();
  };

/** Hono takes no replacer, so this reads each response back. What it throws becomes a status of 500. */
export const guard: MiddlewareHandler = async (c, next) => {
  await next();
  if (!c.res.headers.get('content-type')?.includes('json')) return;
  JSON.stringify(await c.res.clone().json(), refuseSecrets(...(exceptions.get(c.req.raw) ?? [])));
};
