/** Each `database.ts` exports `db`, `Models` and `sql`, over the Postgres `client`. */

import type { Files } from '../lib/consumer.js';
import { prismaClient } from './prisma.js';
import { drizzleSchema, models, sql } from './tables.js';

const postgres = `import { PGlite } from '@electric-sql/pglite';
import type { Model } from 'derived-types';
export { sql } from 'drizzle-orm';
export const client = new PGlite();
await client.exec(${JSON.stringify(sql)});`;

export const prismaDatabase = (): Files => ({
  ...prismaClient(),
  'database.ts': `${postgres}
import { PrismaPGlite } from 'pglite-prisma-adapter';
import * as rows from './generated/client.js';
export const db = new rows.PrismaClient({ adapter: new PrismaPGlite(client) as never });
${models((table) => `rows.${table}`)}`,
});

export const drizzleDatabase: Files = {
  'schema.ts': drizzleSchema,
  'database.ts': `${postgres}
import { drizzle } from 'drizzle-orm/pglite';
import * as schema from './schema.js';
export const db = drizzle(client, { schema });
${models((table) => `typeof schema.${table}.$inferSelect`)}`,
};
