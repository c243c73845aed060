/** The suites of `test-d`: those of `expect-type` on the supported compilers, and those of `tsd`. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Compiler, compilers, diagnostics, isThorough, tsc } from '../lib/compilers.js';
import { compile } from '../lib/consumer.js';
import { filesIn, read, runTool } from '../lib/project.js';

const suites = filesIn('test-d', '.test-d.ts');

/** The suites on packages that do not support 5.4, as tRPC does not. */
const tooNew: readonly string[] = JSON.parse(read('test-d/tsconfig.5.4.json')).exclude.map(
  (file: string) => `test-d/${file}`,
);

const project = (compiler: Compiler): string => (compiler === '5.4' ? 'test-d/tsconfig.5.4.json' : 'test-d');

// 6.0 takes minutes and lies between the other two, so it waits for the thorough run.
for (const compiler of compilers.filter((each) => isThorough || each !== '6.0')) {
  for (const exact of isThorough || compiler === '7.1' ? ['false', 'true'] : ['false']) {
    const setting = `${compiler}, exactOptionalPropertyTypes ${exact}`;
    const { ok, output } = tsc(compiler, ['-p', project(compiler), '--exactOptionalPropertyTypes', exact]);
    const errors = diagnostics(output);
    for (const suite of suites.filter((file) => compiler !== '5.4' || !tooNew.includes(file))) {
      test(`${suite} on ${setting}`, () =>
        assert.equal(errors.filter((error) => error.startsWith(suite)).join('\n'), ''));
    }
    test(`test-d as a whole on ${setting}`, () => assert.ok(ok, output));
  }
}

// The compiler remembers what it made of a type when it ran out of depth, which then spoils unrelated results.
test('no expected error is the compiler running out of depth', () => {
  const unguarded = (file: string): string => read(file).replaceAll('@ts-expect-error', '');
  const files = [...filesIn('src', '.ts'), ...filesIn('test-d', '.ts').filter((file) => !file.endsWith('.tsd.ts'))];
  const { output } = compile('7.1', Object.fromEntries(files.map((file) => [file, unguarded(file)])), {
    exactOptionalPropertyTypes: true,
    types: ['node'],
  });
  assert.ok(diagnostics(output).length > 0);
  assert.deepEqual(output.match(/.*error TS(2321|2589|2590|5114|5115).*/g), null);
});

test('the tsd suites', () => {
  const { ok, output } = runTool('tsd', ['--typings', 'dist/esm/index.d.ts', '--files', 'test-d/**/*.tsd.ts']);
  assert.ok(ok, output);
});
