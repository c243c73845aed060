/** The programs in `examples/` assert their own results. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sweepCompilers, tsc } from '../lib/compilers.js';
import { filesIn, runTool } from '../lib/project.js';

for (const compiler of sweepCompilers) {
  test(`the examples type-check on ${compiler}`, () => assert.equal(tsc(compiler, ['-p', 'examples']).output, ''));
}

for (const file of filesIn('examples', '.ts').filter((name) => /^examples\/([\w-]+|api\/main)\.ts$/.test(name))) {
  test(`${file} runs`, () => {
    const { ok, output } = runTool('tsx', [file]);
    assert.ok(ok, output);
  });
}

test('the tour prints resolved types and real errors, one with the path of a leak', () => {
  const { output } = runTool('tsx', ['scripts/tour.ts']);
  assert.match(output, /=> \(name: string\) => Promise<boolean>\n\nconst card = from.*\n {2}=> \{ name: string; bio/);
  assert.match(output, /=> \{ name: string; password: string; bio\?: string; \}/);
  assert.match(output, /Refused: .*\nerror TS2344: Type '"pasword"' does not satisfy/);
  assert.match(output, /Refused: .*\nerror TS2344: .*Leak at 'feed\.author\.password': the field is 'writeOnly'/);
});
