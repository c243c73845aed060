/** Runs every recursive type over the same inputs, and holds the answers to the tables of `docs/kinds.md`. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answers, cellsOf } from '../kinds/answers.js';
import { departureAt, departures, isMeantToEnter } from '../kinds/departures.js';
import { inputs } from '../kinds/inputs.js';
import { sweepCompilers } from '../lib/compilers.js';

for (const compiler of sweepCompilers) {
  const all = answers(compiler);
  for (const input of inputs) {
    test(`every recursive type treats the input "${input.name}" as the manual says, on ${compiler}`, () => {
      const wrong = all.filter((answer) => answer.input === input && answer.isEntered !== isMeantToEnter(answer));
      assert.deepEqual(
        wrong.map(({ type, place, isEntered }) => `${type} ${isEntered ? 'enters' : 'keeps'} it in the ${place}`),
        [],
      );
    });
  }
}

test('every departure from the rules is used', () => {
  const used = inputs.flatMap(cellsOf).map(departureAt);
  assert.deepEqual(
    departures.filter((departure) => !used.includes(departure)),
    [],
  );
});
