/** The guide for library authors: its package is built with declarations, and its application sees only those. */

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { blocksIn, withAssertions } from '../docs/blocks.js';
import { isThorough, tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';
import { runTool, writeFiles } from '../lib/project.js';

const [source = '', application = ''] = blocksIn('docs/composing.md').filter((block) => /^\/\/ \w+\.ts/.test(block));

const manifest = JSON.stringify({ name: 'repository', type: 'module', exports: './repository.js' });

for (const compiler of isThorough ? (['5.4', '6.0', '7.1'] as const) : (['5.4', '7.1'] as const)) {
  const library = consumer({ 'repository.ts': source }, { noEmit: false, declaration: true, outDir: 'out' });
  const built = tsc(compiler, ['-p', '.'], library);

  const user = consumer({ 'checked.ts': withAssertions(application), 'main.ts': application }, { types: ['node'] });
  const installed = join(user, 'node_modules/repository');
  cpSync(join(library, 'out'), installed, { recursive: true });
  writeFiles(installed, { 'package.json': manifest });

  test(`the package is declared briefly, with no any, on ${compiler}`, () => {
    assert.equal(built.output, '');
    const declared = readFileSync(join(installed, 'repository.d.ts'), 'utf8');
    assert.doesNotMatch(declared, /\bany\b/);
    assert.ok(declared.length < 1_000, declared);
  });

  test(`the application has the types that the guide gives, and runs, on ${compiler}`, () => {
    assert.equal(tsc(compiler, ['-p', '.'], user).output, '');
    const { ok, output } = runTool('tsx', ['main.ts'], user);
    assert.ok(ok, output);
  });
}
