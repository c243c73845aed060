/** The database of `schema.prisma`, described so that queries, Drizzle's tables and SQL can be generated from it. */

export type TableName = 'Org' | 'User' | 'Post' | 'Note';

export interface Column {
  sql: string;
  drizzle: string;
  /** The SQL value that the table's one row has. */
  value: string;
  /** The policy that keeps it out of a response, if it is a secret. */
  policy?: string;
}

export interface Relation {
  to: TableName;
  /** The column that holds the other row's id. A relation without one is a list. */
  by?: string;
}

export interface Table {
  columns: Readonly<Record<string, Column>>;
  relations: Readonly<Record<string, Relation>>;
}

/** What every secret column holds, and no other. */
export const marker = 'S3CRET';

const id: Column = { sql: 'serial primary key', drizzle: 'serial().primaryKey()', value: 'default' };
const link: Column = { sql: 'integer not null', drizzle: 'integer().notNull()', value: '1' };
const text: Column = { sql: 'text not null', drizzle: 'text().notNull()', value: "'public'" };
const secret = (policy: string): Column => ({ ...text, value: `'${marker}'`, policy });

export const tables: Readonly<Record<TableName, Table>> = {
  Org: { columns: { id, name: text, apiKey: secret("'writeOnly'") }, relations: { users: { to: 'User' } } },
  User: {
    columns: {
      id,
      name: text,
      email: secret("{ readers: 'self' }"),
      hash: secret("'hidden'"),
      joined: { sql: 'timestamp not null default now()', drizzle: 'timestamp().notNull()', value: 'default' },
      prefs: { sql: 'jsonb', drizzle: 'jsonb()', value: `'{"theme":"dark"}'` },
      orgId: link,
    },
    relations: { org: { to: 'Org', by: 'orgId' }, posts: { to: 'Post' }, notes: { to: 'Note' } },
  },
  Post: {
    columns: {
      id,
      title: text,
      price: { sql: 'numeric not null', drizzle: 'numeric().notNull()', value: '1.5' },
      byId: link,
    },
    relations: { by: { to: 'User', by: 'byId' }, notes: { to: 'Note' } },
  },
  Note: {
    columns: { id, text, ip: { ...secret("'hidden'"), sql: 'text', drizzle: 'text()' }, byId: link, postId: link },
    relations: { by: { to: 'User', by: 'byId' }, post: { to: 'Post', by: 'postId' } },
  },
};

const each = (line: (name: string, table: Table) => string): string =>
  Object.entries(tables)
    .map(([name, table]) => line(name, table))
    .join('\n');

const list = <Value>(table: Readonly<Record<string, Value>>, item: (key: string, value: Value) => string): string =>
  Object.entries(table)
    .map(([key, value]) => item(key, value))
    .filter(Boolean)
    .join(', ');

/** Creates the tables, each with one row. All the rows link to each other, so no relation is empty. */
export const sql: string = each(
  (name, { columns }) => `create table "${name}" (${list(columns, (key, column) => `"${key}" ${column.sql}`)});
insert into "${name}" values (${list(columns, (_, column) => column.value)});`,
);

export const drizzleSchema: string = `import { relations } from 'drizzle-orm';
import { integer, jsonb, numeric, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
${each((name, { columns }) => `export const ${name} = pgTable('${name}', { ${list(columns, (key, column) => `${key}: ${column.drizzle}`)} });`)}
${each((name, table) => {
  const relation = (key: string, { to, by }: Relation): string =>
    by ? `${key}: one(${to}, { fields: [${name}.${by}], references: [${to}.id] })` : `${key}: many(${to})`;
  return `export const of${name} = relations(${name}, ({ one, many }) => ({ ${list(table.relations, relation)} }));`;
})}`;

/** Declares `Models`, given how an ORM spells the type of a row. */
export function models(rowOf: (table: string) => string): string {
  const policies = ({ columns }: Table): string =>
    list(columns, (key, { policy }) => (policy ? `${key}: ${policy}` : ''));
  return `export type Models = ${each((name, table) => `| Model<${rowOf(name)}, { ${policies(table)} }>`)};`;
}
