/** Instantiation counts on 7.1, which do not depend on the machine. Lower a budget when tuning beats it. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { besideBuiltIns, importOnly } from '../bench/extras.js';
import { growths } from '../bench/growth.js';
import { measure } from '../bench/measure.js';
import { pickSchemas } from '../bench/schemas.js';
import { workloadProgram, workloads } from '../bench/workloads.js';

const budgets: Record<string, number> = {
  PartialDeep: 0,
  ReadonlyDeep: 0,
  RequiredDeep: 0,
  'Partial<T, Keys>': 0,
  OmitNamed: 0,
  PickDeep: 0,
  OmitDeep: 0,
  ExcludeCases: 0,
  Views: 0,
  'Importing and using nothing': 0,
};

const schemas = pickSchemas();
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

for (const { name, axis, limit, program } of growths) {
  test(`${name} costs at most ten times as much at ten times the ${axis}`, () => {
    const ratio = measure('7.1', program(limit)).instantiations / measure('7.1', program(limit / 10)).instantiations;
    assert.ok(ratio <= 10, `${ratio} times`);
  });
}
