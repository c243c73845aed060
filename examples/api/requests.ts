/** What the routes need to read a request, and to refuse one. */

import { eq, sql } from 'drizzle-orm';
import type { Context, MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { z } from 'zod';
import type { Database } from './database.js';
import type { User } from './models.js';
import { users } from './tables.js';

export function refuse(status: 400 | 401 | 403 | 404, error: string): never {
  throw new HTTPException(status, { res: Response.json({ error }) });
}

export const found = <Row>(row: Row | undefined): Row => row ?? refuse(404, 'Not found');

/** Postgres refuses a number that is too large for its column, so such a path is not found either. */
export const numberIn = (segment: string): number =>
  /^[1-9]\d{0,7}$/.test(segment) ? Number(segment) : refuse(404, 'Not found');

export async function callerOf(db: Database, c: Context): Promise<Pick<User, 'id' | 'role'>> {
  const token = c.req.header('authorization')?.replace('Bearer ', '') ?? '';
  const where = eq(sql`${users.token}::text`, token);
  return (await db.query.users.findFirst({ where, columns: { id: true, role: true } })) ?? refuse(401, 'Sign in first');
}

/** Parses a JSON body, and tells the typed client what to send. */
export function body<Body extends object>(
  schema: z.ZodType<Body>,
): MiddlewareHandler<{}, string, { in: { json: Body }; out: { json: Body } }> {
  return async (c, next) => {
    const result = schema.safeParse(await c.req.json().catch(() => refuse(400, 'The body is not JSON')));
    if (!result.success) refuse(400, result.error.issues.map(({ message }) => message).join('; '));
    c.req.addValidatedData('json', result.data);
    await next();
  };
}
