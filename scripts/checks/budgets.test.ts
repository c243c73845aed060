/** Instantiation counts on 7.1, which do not depend on the machine. Lower a count when tuning beats it. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { comparisons, importOnly } from '../bench/extras.js';
import { growths, styles } from '../bench/growth.js';
import { measureEdits, smallFile, smallModels } from '../bench/keystroke.js';
import { measure } from '../bench/measure.js';
import { patterns } from '../bench/patterns.js';
import { type Corpus, corpora, pickSchemas } from '../bench/schemas.js';
import { baseline, entitiesProgram, linkings, resultsProgram, secretWorkloads } from '../bench/secrets.js';
import { libraries, workloadProgram, workloads } from '../bench/workloads.js';
import { isThorough } from '../lib/compilers.js';

/** The counts when they were last set. */
const counts: Record<string, Record<Corpus, number>> = {
  PartialDeep: { literals: 180_705, interfaces: 88_144 },
  ReadonlyDeep: { literals: 164_519, interfaces: 82_797 },
  RequiredDeep: { literals: 173_037, interfaces: 82_521 },
  'Partial<T, Keys>': { literals: 37_129, interfaces: 17_202 },
  OmitNamed: { literals: 28_465, interfaces: 12_841 },
  PickDeep: { literals: 39_481, interfaces: 26_198 },
  OmitDeep: { literals: 71_502, interfaces: 39_414 },
};

/** A change may cost this much more, so that a simplification can pass. */
const slack = 1.05;

function count(code: string): number {
  const { instantiations, errors } = measure('7.1', code);
  assert.equal(errors, 0);
  return instantiations;
}

for (const corpus of corpora) {
  const schemas = pickSchemas(corpus);
  for (const workload of workloads) {
    test(`${workload.name} of ${corpus} stays within its budget`, () => {
      const used = count(workloadProgram(workload, 'derived-types', schemas));
      assert.ok(used <= slack * (counts[workload.name]?.[corpus] ?? 0), `${used} instantiations`);
    });
  }
  for (const { name, against, target, ours, rival } of comparisons(schemas)) {
    test(`${name} of ${corpus} costs at most ${target} times ${against}, with slack`, () => {
      const ratio = count(ours) / measure('7.1', rival).instantiations;
      assert.ok(ratio <= slack * target, `${ratio} times`);
    });
  }
}

for (const { name, against, target, ours, rival } of patterns()) {
  test(`${name} costs at most ${target} times ${against}, with slack`, () => {
    const ratio = count(ours) / count(rival);
    assert.ok(ratio <= slack * target, `${ratio} times`);
  });
}

const plainWalk = count(resultsProgram(baseline));

for (const workload of secretWorkloads) {
  const used = count(resultsProgram(workload));
  test(`${workload.name} of query results costs at most ${workload.target} times ${baseline.name}`, () => {
    assert.ok(used <= workload.target * plainWalk, `${used / plainWalk} times`);
  });
  test(`${workload.name} costs at most ${workload.growth} times as much with ten times the models`, () => {
    const ratio = used / count(resultsProgram(workload, 10));
    assert.ok(ratio <= workload.growth, `${ratio} times`);
  });
}

for (const linking of Object.keys(linkings)) {
  for (const leaks of [false, true]) {
    test(`NoLeaks of ${linking} of 100 ${leaks ? 'leaking' : 'clean'} entities costs at most 15 times that of 10`, () => {
      const ratio = count(entitiesProgram(100, linking, leaks)) / count(entitiesProgram(10, linking, leaks));
      assert.ok(ratio <= 15, `${ratio} times`);
    });
  }
}

test('importing and using nothing costs nothing', () => assert.equal(count(importOnly('derived-types')), 0));

for (const [name, fields] of Object.entries(smallModels)) {
  test(`a small file with ${name} costs no more than with the cheaper peer`, () => {
    const costs = measureEdits(
      libraries.map((library) => smallFile(library, fields)),
      1,
    );
    const [ours = Number.NaN, ...peers] = costs.map(({ instantiations }) => instantiations);
    assert.ok(ours <= Math.min(...peers), `${ours} against ${peers}`);
  });
}

// Interfaces grow no faster than literals, so they wait for the thorough run, as do the full sizes.
for (const style of isThorough ? styles : (['literals'] as const)) {
  for (const { name, axis, limit, program } of growths) {
    const size = isThorough ? limit : Math.min(limit, 200);
    test(`${name} of ${style} costs at most twelve times as much at ten times the ${axis}`, () => {
      const ratio = count(program(size, style)) / count(program(size / 10, style));
      assert.ok(ratio <= 12, `${ratio} times`);
    });
  }
}
