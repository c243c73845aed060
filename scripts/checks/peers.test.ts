/** Compiles the peers beside us: the rows of `docs/switching.md`, and the claims in the README. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optionRows, otherRows } from '../docs/switching-options.js';
import { rows } from '../docs/switching-rows.js';
import { lineOf } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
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
const lacks = (...names: readonly string[]): string =>
  names.map((name) => refused(`theirs.${name}`).replace('Refused', `No${name}`)).join('\n');

const staysWhole = (partial: string, expected: boolean): string =>
  ["import('decimal.js').Decimal", "import('dayjs').Dayjs", "import('bson').ObjectId"]
    .map(
      (value) => `is<${partial}<{ a: ${value} }> extends { a?: { toJSON(): string } } ? true : false, ${expected}>();`,
    )
    .join('\n');

/** How a row of the README's table starts, then what holds of us, of type-fest and of ts-essentials. */
const claims: Readonly<Record<string, readonly [ours: string, typeFest: string, tsEssentials: string]>> = {
  'A check for secrets': [
    "is<ours.Leaks<{ rows: { a: Locked['a']; n: 1 }[] }, ours.Model<Locked, { a: 'hidden' }>>, 'rows.a'>();",
    lacks('NoLeaks', 'Redacted'),
    lacks('NoLeaks', 'Redacted'),
  ],
  'API views': [
    "is<keyof ours.GetView<ours.Model<Locked, { a: 'hidden' }>>, 'b'>();",
    lacks('Model', 'GetView'),
    lacks('Model', 'GetView'),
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
    lacks('JsonMergePatch', 'Streaming', 'SchemaOf'),
    lacks('JsonMergePatch', 'Streaming', 'SchemaOf'),
  ],
};

for (const [start, codes] of Object.entries(claims)) {
  ['derived-types', 'type-fest', 'ts-essentials'].forEach((library, index) => {
    checks.push([`the README's row on ${start} holds of ${library}`, prelude(library) + codes[index]]);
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
