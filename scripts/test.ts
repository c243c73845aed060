/** Runs every check in `scripts/checks`, or those whose file names contain an argument, and prints failures and a total. */

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { run } from 'node:test';
import { installation } from './lib/consumer.js';
import { filesIn, root } from './lib/project.js';

const wanted = process.argv.slice(2);
// The slowest checks start first, so that none runs alone at the end.
const isSlowest = (file: string): number => Number(/type-suites|compatibility|budgets|limits/.test(file));
const files = filesIn('scripts/checks', '.test.ts')
  .filter((file) => wanted.length === 0 || wanted.some((word) => file.includes(word)))
  .sort((first, second) => isSlowest(second) - isSlowest(first));

installation();

let passed = 0;
let failed = 0;
for await (const { type, data } of run({
  files: files.map((file) => join(root, file)),
  concurrency: availableParallelism(),
})) {
  if (type === 'test:stderr') process.stderr.write(data.message);
  if (type === 'test:pass') passed += 1;
  if (type === 'test:fail') {
    failed += 1;
    console.log(`FAIL  ${data.name}\n${data.details.error.cause?.message ?? data.details.error.message}\n`);
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
