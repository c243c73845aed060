/** A model gives the same result however it is written. `scripts/spellings/` has the models, and a row for each export. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { publicApi } from '../lib/public-api.js';
import { faultsIn } from '../spellings/faults.js';
import { programFor, shared, spellings } from '../spellings/programs.js';
import { rows, statements, withoutModel } from '../spellings/rows.js';

test('every export that takes a model or a key has a row', () => {
  const all = [...rows, ...statements].join(' ');
  // The everyday types go by the spelling, as type-fest's do.
  const lacking = publicApi
    .filter(({ file }) => !file.startsWith('src/everyday/'))
    .map(({ name }) => name)
    .filter(
      (name) => !/(Options|Rule)$/.test(name) && !withoutModel.includes(name) && !new RegExp(`\\b${name}<`).test(all),
    );
  assert.deepEqual(lacking, []);
});

const programs = spellings.map((spelling) => ({ spelling, program: programFor(spelling) }));

for (const compiler of sweepCompilers) {
  const all = programs.map(({ program }) => program.code);
  // The older compilers run out of memory on all the programs at once.
  const batches = compiler === '7.1' ? [all] : all.map((code) => [code]);
  const errors = batches.flatMap((batch) => compileEach(compiler, batch, {}, shared));
  programs.forEach(({ spelling, program }, index) => {
    test(`the models ${spelling.name} give the results of the plain ones on ${compiler}`, () => {
      assert.equal(faultsIn(spelling, program, errors[index] ?? []).join('\n'), '');
    });
  });
}
