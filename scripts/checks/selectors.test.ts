/** The oracle for `Select`. It runs random select objects with Prisma on a real Postgres, and compares the keys. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { isThorough, sweepCompilers } from '../lib/compilers.js';
import { compileEach, consumer } from '../lib/consumer.js';
import { runTool } from '../lib/project.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';
import { prismaDatabase } from '../orm/databases.js';
import { type TableName, tables } from '../orm/tables.js';

interface Selection {
  [key: string]: boolean | Selection;
}

/** Prisma refuses an object that selects nothing. */
function selectionOf(table: TableName, levels: number): fc.Arbitrary<Selection> {
  const { columns, relations } = tables[table];
  const nested = Object.entries(levels > 1 ? relations : {}).map(([key, { to }]) => [
    key,
    fc.oneof(fc.constant(false), selectionOf(to, levels - 1)),
  ]);
  return fc
    .record<Selection>(Object.fromEntries([...Object.keys(columns).map((key) => [key, fc.boolean()]), ...nested]), {
      requiredKeys: [],
    })
    .filter((selection) => Object.values(selection).some(Boolean));
}

const names = Object.keys(tables) as TableName[];
const queries = fc.sample(
  fc.constantFrom(...names).chain((table) => fc.tuple(fc.constant(table), selectionOf(table, 4))),
  { numRuns: isThorough ? 300 : 80, seed: 38 },
);

const entities = names.map((name) => {
  const links = Object.entries(tables[name].relations).map(([key, { to, by }]) => `${key}: ${to}${by ? '' : '[]'}`);
  return `export interface ${name} extends rows.${name} { ${links.join('; ')} }`;
});

/** `toPrisma` is the adapter that the manual shows. */
const files = {
  ...prismaDatabase(),
  'repository.ts': `import type { Select, Selector } from 'derived-types';
import type * as rows from './generated/client.js';
${entities.join('\n')}
const toPrisma = (given: object): object => ({
  select: Object.fromEntries(Object.entries(given).map(([key, on]) => [key, typeof on === 'object' ? toPrisma(on) : on])),
});
export const repository = <Row>(table: { findMany(query: any): Promise<any> }) =>
  <const Given extends Selector<Row, Given> & object>(given: Given): Promise<Select<Row, Given>[]> => table.findMany(toPrisma(given));`,
};

const imports = `import { client, db } from './database.js';\nimport { repository, type ${names.join(', type ')} } from './repository.js';`;
const call = ([table, selection]: [TableName, Selection]): string =>
  `await repository<${table}>(db.${table.toLowerCase()})(${JSON.stringify(selection)})`;

/** The path of each key of the rows of a table. */
function keysOf(table: TableName, rows: unknown): string[] {
  return Object.entries([rows].flat()[0] as object).flatMap(([key, value]) => {
    const link = tables[table].relations[key];
    return [key, ...(link ? keysOf(link.to, value).map((inner) => `${key}.${inner}`) : [])];
  });
}

const main = `${imports}\nconsole.log(JSON.stringify([${queries.map(call).join(',\n')}]));\nawait client.close();`;
const { ok, output } = runTool('tsx', ['main.ts'], consumer({ ...files, 'main.ts': main }));
assert.ok(ok, output);
const results: unknown[] = JSON.parse(output);
const found = queries.map(([table], index) => keysOf(table, results[index]));

const links = names.flatMap((name) => Object.keys(tables[name].relations).map((key) => `'${key}'`)).join(' | ');

/** An optional key is marked, since no row may lack one. */
const keysType = `type Keys<T> = T extends (infer Item)[] ? Keys<Item> : { [Key in keyof T & string]-?:
  ({} extends Pick<T, Key> ? \`\${Key}?\` : Key) | (Key extends ${links} ? \`\${Key}.\${Keys<T[Key]>}\` : never) }[keyof T & string];`;

test('the select objects leave fields out, and many go three levels down', () => {
  assert.ok(queries.filter(([, selection]) => JSON.stringify(selection).includes('false')).length > queries.length / 2);
  assert.ok(found.filter((paths) => paths.some((path) => path.split('.').length > 2)).length > queries.length / 5);
});

for (const compiler of sweepCompilers) {
  const programs = queries.map(
    (query, index) =>
      `${imports}\n${asModule(`${sameDeclaration}\n${keysType}
const rows = ${call(query)};
same<Keys<typeof rows>, ${found[index]?.map((path) => `'${path}'`).join(' | ')}>();`)}`,
  );
  const errors = compileEach(compiler, programs, { types: ['node'] }, files);
  test(`the rows that Prisma returns have exactly the keys that Select gives, on ${compiler}`, () =>
    assert.deepEqual(
      queries.flatMap((query, index) => errors[index]?.map((error) => `${call(query)}\n${error}`)).slice(0, 2),
      [],
    ));
}
