/**
 * To infer a type argument or relate two pending types, the compiler walks every branch that it can see, on every edit.
 * A type that is not staged (see `src/core/generic/stage.ts`) can cost half a million instantiations there, or hang.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { measure } from '../bench/measure.js';
import { isThorough } from '../lib/compilers.js';
import { genericUses } from '../lib/generic-uses.js';
import { asModule, publicApi } from '../lib/public-api.js';

const budget = 55_000;

/** Users seldom write a step, so those wait for the thorough run. */
const tried = genericUses.filter(
  (use) => isThorough || !publicApi.some(({ name, isStep }) => isStep && name === use.name),
);

for (const { type, constraint } of tried) {
  test(`calling a generic function that returns ${type} stays within the budget`, () => {
    const { instantiations, types, errors } = measure(
      '7.1',
      asModule(`
        type Derived<T extends ${constraint}> = ${type};
        declare function make<T extends ${constraint}>(value: T): Derived<T>;
        type Known = ${constraint};
        export const called = (value: Known): Derived<Known> => make(value);
        export const wrapped = <T extends Known>(value: T): Derived<T> => make(value);
      `),
    );
    assert.equal(errors, 0);
    assert.ok(instantiations <= budget, `${instantiations} instantiations`);
    assert.ok(types <= budget, `${types} types`);
  });
}
