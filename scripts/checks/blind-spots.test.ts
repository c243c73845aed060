/**
 * The ways to send a secret that no type shows. Each must pass the check and send the secret, as the manual says. The
 * manual's replacer must then catch it, or miss it, as the manual says too.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileEach, consumer } from '../lib/consumer.js';
import { read, runTool } from '../lib/project.js';
import { asModule } from '../lib/public-api.js';
import { prismaDatabase } from '../orm/databases.js';
import { drizzleSchema, marker } from '../orm/tables.js';

interface BlindSpot {
  name: string;
  /** Declares `route`, which gives what is sent, and `Api` if another type than that of `route` is checked. */
  code: string;
  isCaught: boolean;
}

const shared = `import { drizzle } from 'drizzle-orm/pglite';
import { Kysely, PostgresDialect } from 'kysely';
import { model, Schema } from 'mongoose';
import { BaseEntity, DataSource, EntitySchema } from 'typeorm';
import { client } from './database.js';
import * as schema from './schema.js';
export { db as prisma, client } from './database.js';
export type Row = { id: number; hash: string; salary: number; data: unknown };
export type Models = Model<Row, { hash: 'hidden'; salary: 'hidden' }>;
export const on: boolean = Math.random() < 2;
export const row = { id: 1, hash: '${marker}' };
export const orm = drizzle(client, { schema });
const connection = { query: (text: string) => client.query(text), release() {} };
const pool = { connect: async () => connection } as never;
export const kysely = new Kysely<{ User: Row }>({ dialect: new PostgresDialect({ pool }) });
export const document = model('User', new Schema({ hash: String })).hydrate(row);
export class Photo extends BaseEntity { declare id: number; declare owner: Promise<typeof row> }
class Offline extends DataSource { prepare() { return this.buildMetadatas(); } }
const id = { type: Number, primary: true };
const owner = { type: 'many-to-one', target: 'Member', lazy: true } as const;
await new Offline({ type: 'postgres', driver: {}, entities: [
  new EntitySchema({ name: 'Member', columns: { id } }),
  new EntitySchema<Photo>({ name: 'Photo', target: Photo, columns: { id }, relations: { owner } }),
] }).prepare();
export const photo: Photo = Object.assign(new Photo(), { id: 1, owner: Promise.resolve(row) });
await photo.owner;`;

const returning = (body: string): string => `export const route = async () => { ${body} };`;

const throughHono = (app: string, path = '/'): string => `import { Hono } from 'hono';
import type { ExtractSchema } from 'hono/types';
${app}
type Api = ExtractSchema<typeof app>;
export const route = async () => (await app.request('${path}')).json();`;

const throughTrpc = (procedure: string): string => `import { type inferRouterOutputs, initTRPC } from '@trpc/server';
import { z } from 'zod';
const t = initTRPC.create();
const router = t.router({ get: t.procedure${procedure} });
type Api = inferRouterOutputs<typeof router>;
export const route = () => t.createCallerFactory(router)({}).get();`;

const throughElysia = (route: string): string => `import { Elysia, t } from 'elysia';
const response = t.Object({ id: t.Number() });
const app = new Elysia().get('/me', ${route});
type Api = Pick<(typeof app)['~Routes']['me']['get']['response'], 200 & keyof (typeof app)['~Routes']['me']['get']['response']>[];
export const route = async () => (await app.handle(new Request('http://localhost/me'))).json();`;

const caught: Readonly<Record<string, string>> = {
  "Prisma's conditional include": returning('return prisma.post.findMany({ include: on ? { by: true } : undefined });'),
  "Drizzle's conditional column": returning('return orm.query.User.findMany({ columns: { id: true, hash: on } });'),
  "Kysely's reassigned query": returning(
    "let q = kysely.selectFrom('User').select('id'); if (on) q = q.select('hash'); return q.execute();",
  ),
  'a choice between a row and its rest': returning('const { hash, ...rest } = row; return on ? row : rest;'),
  'a row or an empty object': returning('return { user: (on ? row : undefined) ?? {} };'),
  'two returns': returning('const { hash, ...rest } = row; if (on) return row; return rest;'),
  'a value narrowed to {}': returning('const value: unknown = row; return { user: value ?? null };'),
  'a spread of a record': returning('const all: Record<string, string | number> = row; return { ...all, ok: 1 };'),
  'a Mongoose document through Hono': throughHono("const app = new Hono().get('/', (c) => c.json(document));"),
  'a Mongoose document through tRPC': throughTrpc('.query(() => document)'),
  'a lazy TypeORM relation through Hono': throughHono("const app = new Hono().get('/', (c) => c.json(photo));"),
  'an output schema that strips nothing': throughTrpc('.output(z.custom<{ id: number }>()).query(() => row)'),
  "Hono's middleware": throughHono(
    "const app = new Hono().use(async (c) => c.json(row)).get('/', (c) => c.json({ id: 1 }));",
  ),
  "Hono's onError": throughHono(
    "const app = new Hono().get('/', (c) => c.json({ id: JSON.parse('').id as 1 })).onError((_, c) => c.json(row));",
  ),
  'a Hono sub-app that is not chained': throughHono(
    `const users = new Hono(); users.get('/', (c) => c.json(row));
const app = new Hono().get('/', (c) => c.json({ id: 1 })).route('/users', users);`,
    '/users',
  ),
  "Drizzle's mask in a constant": returning(
    'const columns = { name: false }; return orm.query.User.findMany({ columns });',
  ),
  "Prisma's annotated arguments": returning(
    'const args: Parameters<typeof prisma.post.findMany>[0] = { include: { by: true } }; return prisma.post.findMany(args);',
  ),
  'data that is thrown': `const load = async () => { if (on) throw { data: row }; return { id: 1 }; };
type Api = typeof load;
export const route = () => load().catch((thrown) => thrown);`,
  "Elysia's response schema under another status": throughElysia(
    '({ set }) => { set.status = 201; return row; }, { response }',
  ),
  "Elysia's hook": throughElysia('() => ({ id: 1 }), { beforeHandle: () => row }'),
  "Elysia's any": throughElysia('() => row as any'),
  'a secret in another type': returning(`return { salary: (1).toFixed(2) + ' ${marker}' };`),
  'an unknown field with the name of a JSON column': returning('return { data: row as unknown };'),
};

const missed: Readonly<Record<string, string>> = {
  "a secret under its column's name": returning(
    "return kysely.selectFrom('User').select('hash as password_hash').execute();",
  ),
  'a secret inside a string': returning('return { text: JSON.stringify(row) };'),
};

const blindSpots: readonly BlindSpot[] = [caught, missed].flatMap((table) =>
  Object.entries(table).map(([name, code]) => ({ name, code, isCaught: table === caught })),
);

/** The manual's safe ways, and a near neighbour of a blind spot. The types must refuse each. */
const seen: Readonly<Record<string, string>> = {
  "Prisma's include of a boolean": returning('return prisma.post.findMany({ include: { by: on } });'),
  "Kysely's $if": returning(
    "return kysely.selectFrom('User').select('id').$if(on, (q) => q.select('hash')).execute();",
  ),
  "Drizzle's mask as const": returning(
    'const columns = { name: false } as const; return orm.query.User.findMany({ columns });',
  ),
  "Prisma's arguments with satisfies": returning(
    'const args = { include: { by: true } } satisfies Parameters<typeof prisma.post.findMany>[0]; return prisma.post.findMany(args);',
  ),
  'a lazy TypeORM relation through tRPC': throughTrpc('.query(() => photo)'),
  'a row or null': returning('return { user: (on ? row : undefined) ?? null };'),
};

const checked = (code: string): string =>
  asModule(`import { type Models, document, kysely, on, orm, photo, prisma, row } from './shared.js';
${code}
export type Checked = NoLeaks<${code.includes('type Api') ? 'Api' : 'typeof route'}, Models>;`);

const modules = blindSpots.map(({ code }) => checked(code));

const [replacer] = read('docs/secrets.md').match(/^function refuseSecrets.*?^\}/ms) ?? [];

const main = `import { client } from './shared.js';
const secrets = ['hash', 'salary'];
${replacer}
const outcomes = [];
for (let index = 0; index < ${modules.length}; index += 1) {
  const body = await (await import('./spot' + index + '.ts')).route();
  let isCaught = false;
  try { JSON.stringify(body, refuseSecrets()); } catch (error) { isCaught = /secret/.test(error.message); }
  outcomes.push({ isSent: JSON.stringify(body).includes('${marker}'), isCaught });
}
console.log(JSON.stringify(outcomes));
await client.close();`;

const files = { ...prismaDatabase(), 'schema.ts': drizzleSchema, 'shared.ts': asModule(shared) };
const errors = compileEach(
  '7.1',
  [...modules, ...Object.values(seen).map(checked)],
  { types: ['node'], exactOptionalPropertyTypes: false },
  files,
);
const spots = Object.fromEntries(modules.map((code, index) => [`spot${index}.ts`, code]));
const { ok, output } = runTool('tsx', ['main.ts'], consumer({ ...files, ...spots, 'main.ts': main }));

blindSpots.forEach(({ name, isCaught }, index) => {
  test(`${name} passes the types and is sent, and the replacer ${isCaught ? 'catches' : 'misses'} it`, () => {
    assert.ok(ok, output);
    assert.deepEqual(errors[index], []);
    assert.deepEqual(JSON.parse(output)[index], { isSent: true, isCaught });
  });
});

Object.keys(seen).forEach((name, index) => {
  test(`${name} is refused`, () => assert.match(errors[modules.length + index]?.join() ?? '', /Leak at '[\w.]*hash'/));
});
