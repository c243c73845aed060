/** Compiles the type suites whose paths contain an argument, on 7.1 and against the source. It takes seconds. */

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tsc } from './lib/compilers.js';
import { filesIn, root, writeFiles } from './lib/project.js';

const words = process.argv.slice(2);
const suites = filesIn('test-d', '.test-d.ts').filter((file) => words.some((word) => file.includes(word)));
if (suites.length === 0) throw new Error('Name a suite, as in `npm run suite -- partial-deep`.');

const folder = mkdtempSync(join(tmpdir(), 'derived-types-suite-'));
const config = {
  extends: join(root, 'test-d/tsconfig.json'),
  compilerOptions: { exactOptionalPropertyTypes: true, typeRoots: [join(root, 'node_modules/@types')] },
  include: [],
  files: suites.map((file) => join(root, file)),
};
writeFiles(folder, { 'tsconfig.json': JSON.stringify(config) });
const { ok, output } = tsc('7.1', ['-p', folder], root, 120);
rmSync(folder, { recursive: true });

console.log(ok ? `No error in ${suites.join(', ')}` : output);
process.exitCode = ok ? 0 : 1;
