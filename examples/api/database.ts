import { PGlite } from '@electric-sql/pglite';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';
import * as schema from './tables.js';

export type Database = PgliteDatabase<typeof schema> & { $client: PGlite };

/** An empty Postgres in memory. A real service would run drizzle-kit's migrations. */
export async function openDatabase(): Promise<Database> {
  const client = new PGlite();
  await client.exec(`
    create table users (
      id serial primary key, name text not null, email text not null, role text not null default 'member', notes text,
      password text not null, token uuid not null default gen_random_uuid(), joined timestamptz not null default now()
    );
    create table articles (
      id serial primary key, title text not null, summary text, review text,
      author_id integer not null references users
    );
    create table comments (
      id serial primary key, text text not null, address text not null,
      article_id integer not null references articles, author_id integer not null references users
    );
  `);
  return drizzle(client, { schema });
}
