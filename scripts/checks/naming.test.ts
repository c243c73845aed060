/** Holds `RenameAll` to the libraries that rename keys at run time, and the manual's table of differences to both. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import camelcaseKeys from 'camelcase-keys';
import * as changeCase from 'change-case';
import * as toolkit from 'es-toolkit';
import fc from 'fast-check';
import { CamelCasePlugin } from 'kysely';
import { compileEach } from '../lib/consumer.js';
import { read } from '../lib/project.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';

type Rename = (key: string) => string;

/** The plugin's two functions are protected. */
class Kysely extends CamelCasePlugin {
  toCamel: Rename = (key) => this.camelCase(key);
  toSnake: Rename = (key) => this.snakeCase(key);
}

const kysely = new Kysely();

/** In the order of the table's columns. */
const libraries: Readonly<Record<string, Readonly<Record<string, Rename>>>> = {
  'camelcase-keys': { camelCase: (key) => Object.keys(camelcaseKeys({ [key]: 0 })).join() },
  'change-case': { camelCase: changeCase.camelCase, snake_case: changeCase.snakeCase },
  'es-toolkit': { camelCase: toolkit.camelCase, snake_case: toolkit.snakeCase },
  Kysely: { camelCase: kysely.toCamel, snake_case: kysely.toSnake },
};

const renames = (key: string, convention: string, result: string | undefined, options = '{}'): string =>
  `same<keyof RenameAll<{ '${key}': 0 }, '${convention}', ${options}>, '${result}'>();`;

const rows = [...read('docs/naming.md').matchAll(/^\| `([^`]+)` +\| `(camelCase|snake_case)` +\|(.*)\|$/gm)].map(
  ([, key = '', convention = '', rest = '']) => {
    const [ours = '', ...theirs] = rest.split('|').map((cell) => cell.trim().replaceAll('`', ''));
    return { key, convention, ours, theirs };
  },
);

test('the manual has its table of differences', () => assert.ok(rows.length >= 10));

for (const { key, convention, ours, theirs } of rows) {
  test(`the manual says what each library makes of ${key} in ${convention}`, () => {
    const results = Object.values(libraries).map((library) => library[convention]?.(key) ?? '');
    assert.deepEqual(
      theirs,
      results.map((result) => (result === ours ? 'same' : result)),
    );
  });
}

const keysOf = (word: RegExp): string[][] =>
  fc.sample(fc.array(fc.stringMatching(word), { minLength: 1, maxLength: 4 }), { numRuns: 100, seed: 1811 });

const inSnake = (words: readonly string[]): string => words.join('_');
const inCamel = (words: readonly string[]): string =>
  words.map((word, index) => (index ? toolkit.capitalize(word) : word)).join('');

const plain = keysOf(/^[a-z]{2,6}$/);
const withDigits = keysOf(/^[a-z]{2,4}[0-9]{0,2}$/);
const withAcronyms = keysOf(/^[A-Z]([a-z]{2,4}|[A-Z]{0,2}[0-9]?)$/).map((words) => words.join(''));

const agrees = (keys: readonly string[], convention: string, rename: Rename | undefined, options?: string): string[] =>
  rename ? keys.map((key) => renames(key, convention, rename(key), options)) : [];

const oracles: Readonly<Record<string, readonly string[]>> = {
  'the table in the manual': rows.map(({ key, convention, ours }) => renames(key, convention, ours)),
  ...Object.fromEntries(
    Object.entries(libraries).map(([name, { camelCase, snake_case }]) => [
      `${name} on words of two letters or more`,
      [...agrees(plain.map(inSnake), 'camelCase', camelCase), ...agrees(plain.map(inCamel), 'snake_case', snake_case)],
    ]),
  ),
  'change-case on acronyms and digits': agrees(
    [...withAcronyms, ...withDigits.map(inCamel)],
    'snake_case',
    changeCase.snakeCase,
  ),
  'es-toolkit on acronyms and digits, with splitDigits': agrees(
    [...withAcronyms, ...withDigits.map(inCamel)],
    'snake_case',
    toolkit.snakeCase,
    '{ splitDigits: true }',
  ),
  "Kysely's underscoreBeforeDigits, with splitDigits": agrees(
    withDigits.map(inCamel),
    'snake_case',
    new Kysely({ underscoreBeforeDigits: true }).toSnake,
    '{ splitDigits: true }',
  ),
};

const errors = compileEach(
  '7.1',
  Object.values(oracles).map((lines) => asModule(sameDeclaration + lines.join('\n'))),
);

Object.entries(oracles).forEach(([name, lines], index) => {
  test(`RenameAll agrees with ${name}, for ${lines.length} keys`, () => assert.deepEqual(errors[index], []));
});
