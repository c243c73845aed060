/**
 * The mutation check. It puts one fault at a time into a copy of the source, and runs the type suites on 7.1. A fault
 * that they miss gets the checks of declarations, errors, hovers, depth, compatibility and cost as well.
 * `--count` and `--seed` choose a sample, and `--since` a commit whose code is left out.
 * Any other argument tries every mutant whose file or name contains it.
 */

import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { explained } from './mutation/explained.js';
import { type Mutant, mutants, sample, sampleSince } from './mutation/mutants.js';
import { type Sandbox, sandbox } from './mutation/sandbox.js';

const { values, positionals: words } = parseArgs({
  options: {
    count: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    since: { type: 'string' },
  },
  allowPositionals: true,
});

const chosen: Mutant[] =
  words.length > 0
    ? mutants.filter(({ file, name }) => words.some((word) => file.includes(word) || name.includes(word)))
    : values.since
      ? sampleSince(values.since, Number(values.count), values.seed)
      : sample(Number(values.count), values.seed);
if (chosen.length === 0) throw new Error('No mutant was chosen.');

const outdated = Object.keys(explained).filter((name) => !mutants.some((mutant) => mutant.name === name));
if (outdated.length > 0) throw new Error(`These explained mutants no longer exist:\n${outdated.join('\n')}`);

const [suitesPass, failing] = await Promise.all([sandbox().passes(), sandbox().failingCheck()]);
if (!suitesPass || failing) throw new Error(`With no mutant in place, ${failing ?? 'a type suite'} fails.`);

const waiting = [...chosen];
const outcomes = { 'caught by a type suite': 0, 'caught by a later check': 0, explained: 0, survived: 0 };

async function outcomeOf(mutant: Mutant, copy: Sandbox): Promise<keyof typeof outcomes> {
  if (!(await copy.passes(mutant))) return 'caught by a type suite';
  if (explained[mutant.name]) return 'explained';
  if (await copy.failingCheck(mutant)) return 'caught by a later check';
  console.log(`SURVIVED  ${mutant.file}  ${mutant.name}`);
  return 'survived';
}

async function work(): Promise<void> {
  const copy = sandbox();
  for (let mutant = waiting.shift(); mutant; mutant = waiting.shift()) {
    const outcome = await outcomeOf(mutant, copy);
    outcomes[outcome] += 1;
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));

const counts = Object.entries(outcomes).map(([outcome, count]) => `${count} ${outcome}`);
console.log(`${chosen.length} of ${mutants.length} mutants tried: ${counts.join(', ')}`);
process.exitCode = outcomes.survived === 0 ? 0 : 1;
