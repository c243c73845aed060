/** The suites of `test-d`: those of `expect-type` on every supported compiler, and those of `tsd`. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, diagnostics, isThorough, tsc } from '../lib/compilers.js';
import { filesIn, runTool } from '../lib/project.js';

const suites = filesIn('test-d', '.test-d.ts');

for (const compiler of compilers) {
  for (const exact of isThorough || compiler === '7.1' ? ['false', 'true'] : [String(compiler === '6.0')]) {
    const setting = `${compiler}, exactOptionalPropertyTypes ${exact}`;
    const { ok, output } = tsc(compiler, ['-p', 'test-d', '--exactOptionalPropertyTypes', exact]);
    const errors = diagnostics(output);
    for (const suite of suites) {
      test(`${suite} on ${setting}`, () =>
        assert.equal(errors.filter((error) => error.startsWith(suite)).join('\n'), ''));
    }
    test(`test-d as a whole on ${setting}`, () => assert.ok(ok, output));
  }
}

test('the tsd suites', () => {
  const { ok, output } = runTool('tsd', ['--typings', 'dist/esm/index.d.ts', '--files', 'test-d/**/*.tsd.ts']);
  assert.ok(ok, output);
});
