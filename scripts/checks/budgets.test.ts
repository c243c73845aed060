/** Counts of instantiations and of types on 7.1, which do not depend on the machine. Lower a count when tuning beats it. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type Comparison, comparisons, importOnly } from '../bench/extras.js';
import { growths, styles } from '../bench/growth.js';
import { measureEdits, smallFile, smallModels } from '../bench/keystroke.js';
import { type Cost, measure } from '../bench/measure.js';
import { patterns } from '../bench/patterns.js';
import { cleanRoutes, routeWorkloads } from '../bench/routes.js';
import { type Corpus, corpora, pickSchemas } from '../bench/schemas.js';
import {
  baseline,
  entitiesProgram,
  entityRoutesProgram,
  linkings,
  resultsProgram,
  secretWorkloads,
} from '../bench/secrets.js';
import { service } from '../bench/signatures.js';
import { libraries, workloadProgram, workloads } from '../bench/workloads.js';
import { isThorough } from '../lib/compilers.js';

/** The instantiations when they were last set. */
const counts: Record<string, Record<Corpus, number>> = {
  PartialDeep: { literals: 176_507, interfaces: 88_144 },
  ReadonlyDeep: { literals: 164_519, interfaces: 82_797 },
  RequiredDeep: { literals: 173_037, interfaces: 82_521 },
  'Partial<T, Keys>': { literals: 41_343, interfaces: 19_165 },
  OmitNamed: { literals: 32_681, interfaces: 14_806 },
  PickDeep: { literals: 41_787, interfaces: 27_606 },
  OmitDeep: { literals: 78_732, interfaces: 43_852 },
};

/** The types that were created when they were last set. */
const typeCounts: typeof counts = {
  PartialDeep: { literals: 22_161, interfaces: 18_504 },
  ReadonlyDeep: { literals: 16_953, interfaces: 15_276 },
  RequiredDeep: { literals: 19_206, interfaces: 15_602 },
  'Partial<T, Keys>': { literals: 7_938, interfaces: 5_274 },
  OmitNamed: { literals: 6_190, interfaces: 4_361 },
  PickDeep: { literals: 7_278, interfaces: 6_284 },
  OmitDeep: { literals: 9_555, interfaces: 8_250 },
};

/** A change may cost this much more, so that a simplification can pass. */
const slack = 1.05;

function cost(code: string): Cost {
  const measured = measure('7.1', code);
  assert.equal(measured.errors, 0);
  return measured;
}

const count = (code: string): number => cost(code).instantiations;

function holdToRival(title: string, { against, target, typesTarget = target, ours, rival }: Comparison): void {
  test(`${title} costs at most ${target} times ${against}, and creates ${typesTarget} times the types, with slack`, () => {
    const [used, theirs] = [cost(ours), cost(rival)];
    assert.ok(
      used.instantiations <= slack * target * theirs.instantiations,
      `${used.instantiations / theirs.instantiations} times`,
    );
    assert.ok(used.types <= slack * typesTarget * theirs.types, `${used.types / theirs.types} times the types`);
  });
}

for (const corpus of corpora) {
  const schemas = pickSchemas(corpus);
  for (const workload of workloads) {
    test(`${workload.name} of ${corpus} stays within its budget`, () => {
      const { instantiations, types } = cost(workloadProgram(workload, 'derived-types', schemas));
      assert.ok(instantiations <= slack * (counts[workload.name]?.[corpus] ?? 0), `${instantiations} instantiations`);
      assert.ok(types <= slack * (typeCounts[workload.name]?.[corpus] ?? 0), `${types} types`);
    });
  }
  // Most ratios are tighter on interfaces, so those on literals wait for the thorough run.
  const rivals = isThorough || corpus === 'interfaces' ? comparisons(schemas) : [];
  for (const comparison of rivals) holdToRival(`${comparison.name} of ${corpus}`, comparison);
}

for (const pattern of patterns()) holdToRival(pattern.name, pattern);

for (const client of ['ExtendParameters<Service, { after: [stop?: 1] }>', 'OmitParameters<Service, 0>']) {
  test(`one call through ${client} of 2,000 methods costs at most 200,000 instantiations`, () => {
    const used = count(service(`lib.${client}`, 2000, 1));
    assert.ok(used <= 200_000, `${used} instantiations`);
  });
}

test('a required parameter suits every method, so adding it to 2,000 methods costs at most 5,000 instantiations', () => {
  const used = count(service('lib.ExtendParameters<Service, { before: [first: number] }>', 2000, 0));
  assert.ok(used <= 5000, `${used} instantiations`);
});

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

for (const size of [30, 100]) {
  test(`Leaks has a path for each of ${size} routes into a web of entities, within a million instantiations`, () => {
    const used = count(entityRoutesProgram(size));
    assert.ok(used <= 1_000_000, `${used} instantiations`);
  });
}

const routes = isThorough ? 1500 : 600;
const cleanApi = count(cleanRoutes(routes));

for (const { name, target, program } of routeWorkloads) {
  test(`${name} costs at most ${target} times a clean API of ${routes} routes, and is linear in the routes`, () => {
    const [used, tenth] = [count(program(routes)), count(program(routes / 10))];
    assert.ok(used <= target * cleanApi, `${used / cleanApi} times`);
    assert.ok(used <= 12 * tenth, `${used / tenth} times a tenth of the routes`);
  });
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
