/** Random relational queries, and their spelling for each ORM. */

import fc from 'fast-check';
import { type TableName, tables } from './tables.js';

export interface Query {
  table: TableName;
  /** Whether the `columns` are the only ones to fetch, or the ones to leave out. */
  mode: 'select' | 'omit';
  columns: readonly string[];
  /** Whether a count is added beside the columns. */
  counts: boolean;
  relations: Readonly<Record<string, Query>>;
}

const secretsOf = (table: TableName): string[] =>
  Object.entries(tables[table].columns).flatMap(([name, { policy }]) => (policy ? [name] : []));

/** One level of a query with its secrets left out. */
function careful<Level extends Omit<Query, 'relations'>>(level: Level): Level {
  const secrets = secretsOf(level.table);
  const others = level.columns.filter((name) => !secrets.includes(name));
  return { ...level, columns: level.mode === 'omit' ? [...others, ...secrets] : others.length > 0 ? others : ['id'] };
}

/** Most levels are careful, so that many queries are clean and many leak only far down. */
function queryOf(table: TableName, levels: number): fc.Arbitrary<Query> {
  const { columns, relations } = tables[table];
  const names = Object.keys(columns);
  const fields = fc.oneof(
    fc.record({ mode: fc.constant('omit' as const), columns: fc.constant([]) }),
    fc.record({
      mode: fc.constantFrom('omit' as const, 'select' as const),
      columns: fc.subarray(names, { minLength: 1, maxLength: names.length - 2 }),
    }),
  );
  const followed =
    levels === 1
      ? fc.constant([])
      : fc.shuffledSubarray(Object.entries(relations), {
          minLength: 1,
          maxLength: Math.min(2, Object.keys(relations).length),
        });
  return fc.tuple(fields, fc.boolean(), fc.nat(5), followed).chain(([chosen, counts, care, links]) => {
    const level = { table, counts, ...chosen };
    // Only the first relation goes on to the full depth, which keeps the size of a query linear.
    const inner = links.map(([name, { to }], index) => [name, queryOf(to, index === 0 ? levels - 1 : 1)]);
    return fc
      .record<Record<string, Query>>(Object.fromEntries(inner))
      .map((below) => ({ ...(care < (levels === 1 ? 3 : 5) ? careful(level) : level), relations: below }));
  });
}

export const query: fc.Arbitrary<Query> = fc
  .tuple(fc.constantFrom(...(Object.keys(tables) as TableName[])), fc.constantFrom(1, 2, 3, 4, 5, 6))
  .chain(([table, levels]) => queryOf(table, levels));

const mapRelations = <Result>({ relations }: Query, each: (inner: Query) => Result): Record<string, Result> =>
  Object.fromEntries(Object.entries(relations).map(([name, inner]) => [name, each(inner)]));

/** The same query with every secret left out. */
export function withoutSecrets(given: Query): Query {
  return { ...careful(given), relations: mapRelations(given, withoutSecrets) };
}

/** Whether some level selects nothing but secrets. Without them, that level would have to select another column. */
export function selectsOnlySecrets({ table, mode, columns, relations }: Query): boolean {
  const isOnlySecrets = mode === 'select' && columns.every((name) => secretsOf(table).includes(name));
  return isOnlySecrets || Object.values(relations).some(selectsOnlySecrets);
}

/** Whether it fetches every column of a table that has a secret. */
export function hasWholeRow({ table, mode, columns, relations }: Query): boolean {
  const isWhole = mode === 'omit' && columns.length === 0 && secretsOf(table).length > 0;
  return isWhole || Object.values(relations).some(hasWholeRow);
}

const mask = (names: readonly string[], value: boolean): object =>
  Object.fromEntries(names.map((name) => [name, value]));

function prismaArguments(given: Query): object {
  const hasLists = Object.values(tables[given.table].relations).some(({ by }) => !by);
  const more = { ...mapRelations(given, prismaArguments), ...(given.counts && hasLists ? { _count: true } : {}) };
  if (given.mode === 'select') return { select: { ...mask(given.columns, true), ...more } };
  return {
    ...(given.columns.length > 0 ? { omit: mask(given.columns, true) } : {}),
    ...(Object.keys(more).length > 0 ? { include: more } : {}),
  };
}

function drizzleArguments(given: Query): object {
  return {
    ...(given.columns.length > 0 ? { columns: mask(given.columns, given.mode === 'select') } : {}),
    ...(given.counts ? { extras: { total: 'TOTAL' } } : {}),
    ...(Object.keys(given.relations).length > 0 ? { with: mapRelations(given, drizzleArguments) } : {}),
  };
}

/** A level with no arguments is written as `true`, as people do. */
const spell = (value: object): string => JSON.stringify(value).replaceAll(':{}', ':true');

export const inPrisma = (given: Query): string =>
  `db.${given.table.toLowerCase()}.findMany(${spell(prismaArguments(given))})`;

export const inDrizzle = (given: Query): string =>
  `db.query.${given.table}.findMany(${spell(drizzleArguments(given)).replaceAll('"TOTAL"', "sql<number>`1`.as('total')")})`;
