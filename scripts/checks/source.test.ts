/** The linter, the type checker, and the rules of the source's layout. */

import assert from 'node:assert/strict';
import { dirname, join } from 'node:path/posix';
import { test } from 'node:test';
import { compilers, tsc } from '../lib/compilers.js';
import { filesIn, read, runTool } from '../lib/project.js';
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
    [...read(file).matchAll(/from '(\..*)\.js';/g)].map(([, path]) => join(dirname(file), `${path}.ts`)),
  ]),
);

test('no file of src imports itself, however indirectly', () => {
  for (const [file, direct] of imports) {
    const reached = new Set(direct);
    for (const next of reached) for (const further of imports.get(next) ?? []) reached.add(further);
    assert.ok(!reached.has(file), file);
  }
});

/** The areas from the top down, as the table of `ARCHITECTURE.md` lists them. */
const areas = [...read('ARCHITECTURE.md').matchAll(/^\| `(src\/[\w/]+\/)`/gm)].map(([, folder = '']) => folder);

const heightOf = (file: string): number => areas.findIndex((area) => file.startsWith(area));

test('every file is in an area, and imports only from that area and those below it', () => {
  for (const [file, direct] of imports) {
    if (file === 'src/index.ts') continue;
    assert.notEqual(heightOf(file), -1, `${file} is in no area`);
    for (const target of direct) assert.ok(heightOf(target) >= heightOf(file), `${file} imports ${target}`);
  }
});

test('no two types have the same name', () => {
  const names = [...imports.keys()].flatMap((file) => read(file).match(/(?<=^(export )?(type|interface) )\w+/gm) ?? []);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});

test('every public name is used by a type suite, outside imports and comments', () => {
  const suites = filesIn('test-d', '.ts')
    .map((file) => read(file).replace(/^import [^;]*;|\/\/.*|\/\*[\s\S]*?\*\//gm, ''))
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
