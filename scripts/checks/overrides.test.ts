/** The law of `Overrides`: whatever it admits, a real merge over any whole value gives a whole value. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import lodash from 'lodash';
import { type Compiler, isThorough, lineOf, sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { jsonLeaves, literalType, objectShapes } from '../lib/shapes.js';

type Fields = Record<string, unknown>;

const isPlain = (value: unknown): value is Fields => lodash.isPlainObject(value);

/** With `byCase`, an object of another case replaces the old one. */
function merge(old: unknown, given: unknown, byCase: boolean): unknown {
  if (given === undefined) return old;
  if (!isPlain(old) || !isPlain(given) || (byCase && given.kind !== undefined && given.kind !== old.kind)) return given;
  return { ...old, ...lodash.mapValues(given, (value, key) => merge(old[key], value, byCase)) };
}

/** A value that has lost some of its keys, at any depth. */
function partOf(value: unknown): fc.Arbitrary<unknown> {
  if (Array.isArray(value)) return fc.tuple(...value.map(partOf));
  if (!isPlain(value)) return fc.constant(value);
  const part = fc.record(lodash.mapValues(value, partOf), { requiredKeys: [], noNullPrototype: true });
  return fc.oneof(fc.constant(value), part, part);
}

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] => fc.sample(arbitrary, { numRuns, seed: 38 });

const trials = sample(objectShapes(jsonLeaves, 3), isThorough ? 400 : 120).flatMap(({ type, values }) =>
  sample(fc.tuple(values, values.chain(partOf)), 12).map(([old, given]) => ({ type, old, given })),
);
type Trial = (typeof trials)[number];

/** Those of the trials for which a value fits a type. */
function fitting(compiler: Compiler, pair: (trial: Trial) => [value: unknown, type: string]): Set<Trial> {
  const lines = trials.map(pair).map(([value, type]) => `fits<${literalType(value)}, ${type}>();`);
  const head = `import type * as lib from 'derived-types'; declare function fits<Value extends Target, Target>(): void;`;
  const [errors = []] = compileEach(compiler, [[head, ...lines].join('\n')]);
  const failed = new Set(errors.map((error) => lineOf(error) - 2));
  return new Set(trials.filter((_, index) => !failed.has(index)));
}

for (const compiler of sweepCompilers) {
  const admittedBy = (name: string): Trial[] => [
    ...fitting(compiler, ({ type, given }) => [given, `lib.${name}<${type}>`]),
  ];
  const [admitted, whole] = [admittedBy('Overrides'), fitting(compiler, ({ type, given }) => [given, type])];
  const lawful = fitting(compiler, ({ type, old, given }) => [merge(old, given, true), type]);
  const lawfulWithPlainMerge = fitting(compiler, ({ type, old, given }) => [merge(old, given, false), type]);
  const changesCase = ({ old, given }: Trial): boolean =>
    !lodash.isEqual(merge(old, given, true), merge(old, given, false));

  test(`Overrides admits every whole value and many parts, and refuses many, on ${compiler}`, () => {
    assert.deepEqual(
      [...whole].filter((trial) => !admitted.includes(trial)),
      [],
    );
    assert.ok(admitted.length - whole.size > trials.length / 20, `${admitted.length - whole.size} parts`);
    assert.ok(trials.length - admitted.length > trials.length / 10, `${admitted.length} admitted`);
  });
  test(`a merge of what Overrides admits is whole, unless it mixes two cases, on ${compiler}`, () =>
    assert.deepEqual(
      admitted.filter((trial) => !lawfulWithPlainMerge.has(trial) && !changesCase(trial)),
      [],
    ));
  test(`a merge that replaces one case by another is always whole, on ${compiler}`, () =>
    assert.deepEqual(
      admitted.filter((trial) => !lawful.has(trial)),
      [],
    ));
  test(`PartialDeep breaks that law, on ${compiler}`, () =>
    assert.ok(admittedBy('PartialDeep').some((trial) => !lawful.has(trial))));
}
