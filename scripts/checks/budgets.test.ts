/** Instantiation counts on 7.1, which do not depend on the machine. Lower a budget when tuning beats it. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { besideBuiltIns, importOnly } from '../bench/extras.js';
import { growths } from '../bench/growth.js';
import { measureEdits, smallFile, smallModels } from '../bench/keystroke.js';
import { measure } from '../bench/measure.js';
import { pickSchemas } from '../bench/schemas.js';
import { libraries, workloadProgram, workloads } from '../bench/workloads.js';

const budgets: Record<string, number> = {
  PartialDeep: 194_000,
  ReadonlyDeep: 179_000,
  RequiredDeep: 186_000,
  'Partial<T, Keys>': 39_000,
  OmitNamed: 29_500,
  PickDeep: 71_000,
  OmitDeep: 104_000,
  ExcludeCases: 92_000,
  Views: 260_000,
  'Importing and using nothing': 0,
};

const schemas = pickSchemas('literals');
const programs: Record<string, string> = Object.fromEntries([
  ...workloads.map((workload) => [workload.name, workloadProgram(workload, 'derived-types', schemas)]),
  ...besideBuiltIns(schemas).map(({ name, ours }) => [name, ours]),
  ['Importing and using nothing', importOnly('derived-types')],
]);

for (const [name, code] of Object.entries(programs)) {
  test(`${name} stays within its budget`, () => {
    const { instantiations, errors } = measure('7.1', code);
    assert.equal(errors, 0);
    assert.ok(instantiations <= (budgets[name] ?? -1), `${instantiations} instantiations`);
  });
}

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

for (const { name, axis, limit, program } of growths) {
  test(`${name} costs at most ten times as much at ten times the ${axis}`, () => {
    const ratio = measure('7.1', program(limit)).instantiations / measure('7.1', program(limit / 10)).instantiations;
    assert.ok(ratio <= 10, `${ratio} times`);
  });
}
