/** The linter, the type checker, and the rules of the source's layout. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { test } from 'node:test';
import { compilers, tsc } from '../lib/compilers.js';
import { filesIn, root, runTool } from '../lib/project.js';
import { publicApi } from '../lib/public-api.js';

test('Biome finds nothing to lint or format', () => {
  const { ok, output } = runTool('biome', ['ci', '--error-on-warnings', '--colors=off', '.']);
  assert.ok(ok, output);
});

for (const compiler of compilers) {
  test(`src type-checks on ${compiler}`, () => assert.equal(tsc(compiler, ['-p', '.', '--noEmit']).output, ''));
}

test('scripts type-check', () => assert.equal(tsc('7.1', ['-p', 'scripts']).output, ''));

const imports = new Map(
  filesIn('src', '.ts').map((file) => [
    file,
    [...readFileSync(join(root, file), 'utf8').matchAll(/from '(\..*)\.js';/g)].map(([, path]) =>
      join(dirname(file), `${path}.ts`),
    ),
  ]),
);

test('no file of src imports itself, however indirectly', () => {
  for (const [file, direct] of imports) {
    const reached = new Set(direct);
    for (const next of reached) for (const further of imports.get(next) ?? []) reached.add(further);
    assert.ok(!reached.has(file), file);
  }
});

const upper: readonly unknown[] = ['secrets', 'views', 'patches', 'json'];

test('internal imports no area, and only secrets, views, patches and json import those four', () => {
  for (const [file, direct] of imports) {
    const area = file.split('/')[1];
    for (const target of direct.map((path) => path.split('/')[1])) {
      if (target === area || area === 'index.ts') continue;
      assert.ok(area !== 'internal' && (upper.includes(area) || !upper.includes(target)), `${file} imports ${target}`);
    }
  }
});

test('every public name is used by a type suite', () => {
  const suites = filesIn('test-d', '.ts')
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const untested = publicApi.filter(({ name }) => !new RegExp(`\\b${name}\\b`).test(suites));
  assert.deepEqual(
    untested.map(({ name }) => name),
    [],
  );
});

test('every file that declares a public name has a suite of the same name', () => {
  const suites = filesIn('test-d', '.test-d.ts');
  const expected = publicApi.map(({ file }) => file.replace(/^src(.*)\.ts$/, 'test-d$1.test-d.ts'));
  assert.deepEqual(
    expected.filter((suite) => !suites.includes(suite)),
    [],
  );
});
