/** The everyday types mean what they mean in type-fest. Each gets the same inputs there and here, and the results are compared. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { everyday, spellingDifferences } from '../docs/switching-everyday.js';
import { lineOf } from '../lib/compilers.js';
import { compile } from '../lib/consumer.js';
import { publicApi, sameDeclaration } from '../lib/public-api.js';

const opening = `import type * as ours from 'derived-types';
import type * as theirs from 'type-fest';
${sameDeclaration}
declare const token: unique symbol;
type Getter = \`get\${string}\`;
enum Level { Low, High }
enum Column { Id = 'user_id' }
interface Chain { next?: Chain; link(): this }
declare class Pump { private litres: number; label: string }
interface Feed { [Symbol.iterator](): Iterator<1>; [Symbol.asyncIterator](): AsyncIterator<2> }`.split('\n');

const inputs = [
  ...['any', 'unknown', 'never', 'void', 'null', 'undefined', '{}', 'object', 'string', 'boolean', '1', 'Level'],
  ...["'a' | 'b'", '1 | null', '{} | null | undefined', "string & { brand: 'id' }", 'Date', 'Chain', 'Pump'],
  ...['{ a: 1 }', '{ a?: 1 }', '{ readonly a: 1 }', '{ a: any }', '{ a: 1; b: 2 }', '{ a: 1 } & { b: 2 }'],
  ...['{ a: 1 } & { a: 1 }', '{ a: 1 } | { a: 1 }', '{ a: 1 } | { a: 1; b?: 2 }', '{ a: 1 } | { b: 2 }'],
  ...['{ 1: 0; [Column.Id]: 0; [token]: 0 }', '{ [key: string]: 1; a: 1; toString: 1 }', 'Record<Getter, 1>'],
  ...['1[]', 'readonly [1, 2?]', '[1] | [2]', 'Set<1> | Map<2, 3>', 'AsyncGenerator<1, 2>', 'Generator<1, 2>', 'Feed'],
  ...['() => 1', '(() => 1) | (() => 2)', 'Promise<1>'],
];

const words = [
  ...['any', 'unknown', 'never', 'string', '1', "''", 'Column', 'Getter', "'a_b' | 'cD' | 1"],
  ...['id', 'user_id', 'user-id', 'userId', 'UserId', 'USER_ID', 'user id', 'parseURLText', 'line1', 'a__b'].map(
    (word) => `'${word}'`,
  ),
];

const values = [
  ...inputs,
  ...[
    '{ a: undefined }',
    'undefined[]',
    '{ run(): 1 }',
    '{ toJSON(key: string): 1 }',
    '{ toJSON(): bigint }',
    'bigint',
  ],
  ...['symbol', 'Uint8Array', 'Uint8ClampedArray', 'Float16Array', 'BigUint64Array', 'DataView', 'ArrayBuffer'],
];

const identical = (use: string): string => `same<ours.${use}, theirs.${use}>();`;

/** A type with no parameter must take the same values. */
const takesTheSame = (name: string): string[] =>
  values.map((value) => {
    const takes = (library: string): string => `[${value}] extends [${library}.${name}] ? true : false`;
    return `same<${takes('ours')}, ${takes('theirs')}>();`;
  });

function linesFor(name: string): string[] {
  if (name === 'IsEqual')
    return inputs.flatMap((left) => inputs.map((right) => identical(`IsEqual<${left}, ${right}>`)));
  if (name === 'LiteralUnion') return inputs.map((input) => identical(`LiteralUnion<${input}, string | number>`));
  if (['EmptyObject', 'Jsonifiable', 'Primitive', 'TypedArray'].includes(name)) return takesTheSame(name);
  if (!name.endsWith('Case')) return inputs.map((input) => identical(`${name}<${input}>`));
  const differing = spellingDifferences
    .filter(({ type }) => type === name)
    .map(
      ({ word, there, here }) =>
        `same<[theirs.${name}<'${word}'>, ours.${name}<'${word}'>], ['${there}', '${here}']>();`,
    );
  return [...words.map((word) => identical(`${name}<${word}>`)), ...differing];
}

const programs = Object.fromEntries(everyday.map((name) => [`${name}.ts`, [...opening, ...linesFor(name)]]));
const { output } = compile(
  '7.1',
  Object.fromEntries(Object.entries(programs).map(([file, lines]) => [file, lines.join('\n')])),
  { lib: ['esnext'] },
);

test('the list has every everyday type', () => {
  const exported = publicApi.filter(({ file }) => file.startsWith('src/everyday/')).map(({ name }) => name);
  assert.deepEqual([...everyday].sort(), exported.sort());
});

for (const [file, lines] of Object.entries(programs)) {
  test(`${file.slice(0, -3)} gives what type-fest's gives`, () => {
    const errors = output.split('\n').filter((line) => line.startsWith(file));
    assert.deepEqual(
      errors.map((error) => lines[lineOf(error) - 1]),
      [],
    );
  });
}

test('the comparison compiles', () => assert.equal(output.slice(0, 200), ''));
