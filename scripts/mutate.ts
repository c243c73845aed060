/**
 * The mutation check. It puts one fault at a time into a copy of the source, and runs the type suites on 7.1.
 * `--count` and `--seed` choose a sample. Any other argument tries every mutant whose file or name contains it.
 */

import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { explained } from './mutation/explained.js';
import { type Mutant, mutants, sample } from './mutation/mutants.js';
import { sandbox } from './mutation/sandbox.js';

const { values, positionals: words } = parseArgs({
  options: { count: { type: 'string', default: '160' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});

const chosen: Mutant[] =
  words.length > 0
    ? mutants.filter(({ file, name }) => words.some((word) => file.includes(word) || name.includes(word)))
    : sample(Number(values.count), values.seed);
if (chosen.length === 0) throw new Error('No mutant was chosen.');

const outdated = Object.keys(explained).filter((name) => !mutants.some((mutant) => mutant.name === name));
if (outdated.length > 0) throw new Error(`These explained mutants no longer exist:\n${outdated.join('\n')}`);

if (!(await sandbox().passes())) throw new Error('The type suites fail with no mutant in place.');

const waiting = [...chosen];
const survivors: Mutant[] = [];

async function work(): Promise<void> {
  const copy = sandbox();
  for (let mutant = waiting.shift(); mutant; mutant = waiting.shift()) {
    if (!(await copy.passes(mutant))) continue;
    survivors.push(mutant);
    if (!explained[mutant.name]) console.log(`SURVIVED  ${mutant.file}  ${mutant.name}`);
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));

const unexplained = survivors.filter(({ name }) => !explained[name]).length;
console.log(
  `${chosen.length} of ${mutants.length} mutants tried: ${chosen.length - survivors.length} caught, ${survivors.length - unexplained} explained, ${unexplained} survived`,
);
process.exitCode = unexplained === 0 ? 0 : 1;
