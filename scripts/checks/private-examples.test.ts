/**
 * A comment on a private step may say that one type "gives" another. Each such line becomes an assertion at the end of a
 * copy of its file, where the private names are in reach. The lines of `ARCHITECTURE.md` get a file of their own.
 */

import assert from 'node:assert/strict';
import { dirname, relative } from 'node:path/posix';
import { test } from 'node:test';
import { diagnostics } from '../lib/compilers.js';
import { compile } from '../lib/consumer.js';
import { filesIn, read } from '../lib/project.js';
import { sameDeclaration } from '../lib/public-api.js';

/** What the examples share. `ARCHITECTURE.md` describes it. */
const samples = `export type User = { id: number; hash: string };
export type Team = { lead: User; parent?: Team };
export type UserModel = Model<User, { hash: 'hidden' }>;
export type Rules = RulesFor<UserModel, {}>;
export type Walk = Redaction<UserModel, {}, true>;`;

const sources: Readonly<Record<string, string>> = {
  ...Object.fromEntries(filesIn('src', '.ts').map((file) => [file, read(file)])),
  'src/samples.ts': samples,
  'src/internals.ts': `/*\n${read('ARCHITECTURE.md').replace(/^```.*?^```|\*\//gms, '')}*/`,
};

const homes = new Map(
  Object.entries(sources).flatMap(([file, text]) =>
    [...text.matchAll(/^export (?:type|interface) (\w+)/gm)].map(([, name = '']) => [name, file] as const),
  ),
);

const examplesIn = (text: string): string[] =>
  [...text.matchAll(/`([^`\n]+)`[\s*]+gives[\s*]+`([^`\n]+)`/g)]
    .filter(([, input = '']) => input.includes('<'))
    .map(([, input, output]) => `same<${input}, ${output}>();`);

/** Imports for the names in `code` that the file neither declares nor imports. */
function importsFor(file: string, code: string): string {
  const isThere = (name: string): boolean =>
    new RegExp(`^(import type \\{[^}]*|(export )?(type|interface) )\\b${name}\\b`, 'm').test(sources[file] ?? '');
  return [...new Set(code.match(/\b[A-Z]\w+/g))]
    .filter((name) => homes.has(name) && !isThere(name))
    .map(
      (name) =>
        `import type { ${name} } from './${relative(dirname(file), homes.get(name) ?? '').replace(/ts$/, 'js')}';`,
    )
    .join('\n');
}

const files = Object.fromEntries(
  Object.entries(sources).map(([file, text]) => {
    const checks = examplesIn(text).join('\n');
    return [file, [text, checks, sameDeclaration, importsFor(file, text === samples ? text : checks)].join('\n')];
  }),
);

test('every example on a private step is true', () => {
  assert.ok(Object.values(sources).flatMap(examplesIn).length > 50);
  const failed = diagnostics(compile('7.1', files, { exactOptionalPropertyTypes: true }).output).map((error) => {
    const [, file = '', line] = /^(.*?)\((\d+)/.exec(error) ?? [];
    return `${files[file]?.split('\n')[Number(line) - 1]}\n${error}`;
  });
  assert.equal(failed.join('\n'), '');
});
