/**
 * The oracle for secrets. It runs random queries with Prisma and Drizzle on a real Postgres, whose secret columns hold
 * a marker, and holds the types to where that marker turns up in the JSON.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { isThorough, sweepCompilers } from '../lib/compilers.js';
import { compileEach, consumer, type Files } from '../lib/consumer.js';
import { runTool } from '../lib/project.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';
import { drizzleDatabase, prismaDatabase } from '../orm/databases.js';
import {
  hasWholeRow,
  inDrizzle,
  inPrisma,
  type Query,
  query,
  selectsOnlySecrets,
  withoutSecrets,
} from '../orm/queries.js';
import { marker } from '../orm/tables.js';

interface Orm {
  name: string;
  spell: (given: Query) => string;
  files: Files;
}

const orms: readonly Orm[] = [
  { name: 'Prisma', spell: inPrisma, files: prismaDatabase() },
  { name: 'Drizzle', spell: inDrizzle, files: drizzleDatabase },
];

const queries = fc.sample(query, { numRuns: isThorough ? 300 : 100, seed: 19 });

/** The paths at which a parsed value has the marker. A list adds no segment. */
function markedPaths(value: unknown, path: readonly string[] = []): string[] {
  if (value === marker) return [path.join('.')];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    markedPaths(inner, Array.isArray(value) ? path : [...path, key]),
  );
}

function run({ spell, files }: Orm): string[][] {
  const main = `import { client, db, sql } from './database.js';
console.log(JSON.stringify([${queries.map((given) => `await ${spell(given)}`).join(',\n')}]));
await client.close();`;
  const { ok, output } = runTool('tsx', ['main.ts'], consumer({ ...files, 'main.ts': main }));
  assert.ok(ok, output);
  return JSON.parse(output).map((result: unknown) => markedPaths(result));
}

/** A program that compiles only if the types say what the run showed. */
function program({ spell }: Orm, given: Query, paths: readonly string[]): string {
  const refusedIf = (condition: boolean): string => (condition ? '// @ts-expect-error\n' : '');
  const leaks = paths.length > 0;
  const sealed = 'export const view: GetView<Result, { models: Models; seal: true }> = result;';
  const mended = `const mended = await ${spell(withoutSecrets(given))};
export const shown: Redacted<Result, Models> = mended;`;
  return `import { db, type Models, sql } from './database.js';\n${asModule(`${sameDeclaration}
const result = await ${spell(given)};
type Result = typeof result;
${refusedIf(leaks)}export const redacted: Redacted<Result, Models> = result;
${refusedIf(leaks)}export type Checked = NoLeaks<Result, Models>;
${hasWholeRow(given) || !leaks ? refusedIf(leaks) + sealed : ''}
same<Leaks<Result, Models>, ${paths.map((path) => `'${path}'`).join(' | ') || 'never'}>();
same<Leaks<Redacted<Result, Models>, Models>, never>();
${selectsOnlySecrets(given) ? '' : mended}`)}`;
}

for (const orm of orms) {
  const found = run(orm);
  const programs = queries.map((given, index) => program(orm, given, found[index] ?? assert.fail()));

  test(`the queries of ${orm.name} are a fair mix of clean ones, leaking ones and ones that leak only far down`, () => {
    const share = (matches: (paths: string[]) => boolean): number => found.filter(matches).length / found.length;
    assert.ok(share((paths) => paths.length === 0) > 0.2);
    assert.ok(share((paths) => paths.length > 0) > 0.4);
    assert.ok(share((paths) => paths.length > 0 && paths.every((path) => path.split('.').length > 3)) > 0.05);
  });

  for (const compiler of sweepCompilers) {
    const errors = compileEach(compiler, programs, { types: ['node'] }, orm.files);
    queries.forEach((given, index) => {
      test(`the types know what query ${index + 1} of ${orm.name} leaks, on ${compiler}`, () =>
        assert.ok(errors[index]?.length === 0, `${orm.spell(given)}\n${errors[index]?.join('\n').slice(0, 1000)}`));
    });
  }
}
