/** Compiles the peers beside us: the rows of `docs/switching.md`, and the claims in the README. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import type ts from 'typescript-6.0';
import { optionRows, otherRows } from '../docs/switching-options.js';
import { rows } from '../docs/switching-rows.js';
import { lineOf } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { open } from '../lib/program.js';
import { read } from '../lib/project.js';
import { prelude } from './peer-prelude.js';

const checks: (readonly [name: string, code: string])[] = Object.entries(rows).flatMap(([peer, own]) =>
  own.map(({ theirs, ours, same, differs }) => {
    const agree = (input: string, expected: boolean): string =>
      `is<Agree<theirs.${theirs}, ours.${ours}>, ${expected}>();`.replace(/\bT\b/g, `(${input})`);
    const lines = [...same.map((input) => agree(input, true)), ...(differs ? [agree(differs[0], false)] : [])];
    return [`${peer}'s ${theirs} is as the docs say`, prelude(peer) + lines.join('\n')] as const;
  }),
);

for (const [peer, own] of [...Object.entries(optionRows), ...Object.entries(otherRows)]) {
  for (const { theirs, proof } of own) {
    if (proof)
      checks.push([
        `${peer}'s ${theirs} maps as the docs say`,
        `${prelude(peer)}is<Agree<theirs.${proof[0]}, ours.${proof[1]}>, true>();`,
      ]);
  }
}

const refused = (type: string): string => `// @ts-expect-error\nexport type Refused = ${type};`;

const compared = ['derived-types', 'type-fest', 'ts-essentials'];
const exported = new Map(compared.map((library) => [library, exportsOf(library)]));

/** A peer has no type for a job if none of the names that it exports has one of the job's words, as ours do. */
const named = (library: string, words: RegExp): string[] =>
  (exported.get(library) as string[]).filter((name) => words.test(name));

function exportsOf(library: string): string[] {
  const { checker, file } = open(`export * from '${library}';`, { noLib: true, types: [] });
  const module = checker.getSymbolAtLocation(file);
  return checker.getExportsOfModule(module as ts.Symbol).map(({ name }) => name);
}

const staysWhole = (partial: string, expected: boolean): string =>
  ["import('decimal.js').Decimal", "import('dayjs').Dayjs", "import('bson').ObjectId"]
    .map(
      (value) => `is<${partial}<{ a: ${value} }> extends { a?: { toJSON(): string } } ? true : false, ${expected}>();`,
    )
    .join('\n');

/** How a row of the README's table starts, then what holds of us, of type-fest and of ts-essentials. */
const claims: Readonly<
  Record<string, readonly [ours: string, typeFest: string | RegExp, tsEssentials: string | RegExp]>
> = {
  'A check for secrets': [
    "is<ours.Leaks<{ rows: { a: Locked['a']; n: 1 }[] }, ours.Model<Locked, { a: 'hidden' }>>, 'rows.a'>();",
    /Leak|Secret|Redact|Sensitive|Forbidden/,
    /Leak|Secret|Redact|Sensitive|Forbidden/,
  ],
  'API views': [
    "is<keyof ours.GetView<ours.Model<Locked, { a: 'hidden' }>>, 'b'>();",
    /View$|Polic|Model/,
    /View$|Polic|Model/,
  ],
  'A misspelt path': [
    refused("ours.ValueAt<Tree, 'a.x'>"),
    "export type Accepted = [theirs.Get<Tree, 'a.x'>, theirs.OmitDeep<Tree, 'a.x'>];",
    "export type Accepted = theirs.PathValue<Tree, 'a.x'>;",
  ],
  '`Decimal`': [
    staysWhole('ours.PartialDeep', true),
    staysWhole('theirs.PartialDeep', false),
    staysWhole('theirs.DeepPartial', false),
  ],
  'A value of `T`': [
    'export const widen = <T extends object>(value: T): ours.PartialDeep<T> => value;',
    '// @ts-expect-error\nexport const widen = <T extends object>(value: T): theirs.PartialDeep<T> => value;',
    '// @ts-expect-error\nexport const widen = <T extends object>(value: T): theirs.DeepPartial<T> => value;',
  ],
  'Merge patches': [
    'export type All = [ours.JsonMergePatch<Flat>, ours.Streaming<Flat>, ours.SchemaOf<Flat, {}>];',
    /Patch|Stream|SchemaOf|StandardSchema/,
    /Patch|Stream|SchemaOf|StandardSchema/,
  ],
};

for (const [start, codes] of Object.entries(claims)) {
  compared.forEach((library, index) => {
    const [name, claim] = [`the README's row on ${start} holds of ${library}`, codes[index]];
    if (claim instanceof RegExp) {
      test(name, () => assert.deepEqual([named('derived-types', claim).length > 0, named(library, claim)], [true, []]));
    } else checks.push([name, prelude(library) + claim]);
  });
}

const errors = compileEach(
  '7.1',
  checks.map(([, code]) => code),
);
checks.forEach(([name, code], index) => {
  test(name, () => {
    const lines = errors[index]?.map((error) => `${code.split('\n')[lineOf(error) - 1]}\n${error.slice(0, 120)}`);
    assert.ok(lines?.length === 0, lines?.join('\n'));
  });
});

test("every row of the README's comparison has a claim", () => {
  const [, table = ''] = /## Beside type-fest.*?\| ---.*?\n(.*?)\n\n/s.exec(read('README.md')) ?? [];
  const starts = table.split('\n').map((row) => Object.keys(claims).find((start) => row.startsWith(`| ${start}`)));
  assert.deepEqual(starts, Object.keys(claims));
});
