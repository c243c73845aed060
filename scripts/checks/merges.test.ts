/** Runs lodash's `merge` and deepmerge on generated values, and holds the options of `ApplyPatch` to what comes out. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import deepmerge from 'deepmerge';
import fc from 'fast-check';
import lodash from 'lodash';
import { lineOf, sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule } from '../lib/public-api.js';
import { jsonLeaves, literalType, objectShapes, type Shape } from '../lib/shapes.js';

const missing: Shape = { type: 'undefined', values: fc.constant(undefined) };
const textOrMissing: Shape = { type: '(string | undefined)', values: fc.constantFrom('text', undefined) };
const shapes = objectShapes([...jsonLeaves, missing, textOrMissing, textOrMissing], 3);

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] => fc.sample(arbitrary, { numRuns, seed: 2306 });

type Merge = (target: any, patch: any) => unknown;

/** lodash merges two lists position by position, and an object into a list. The manual has this way to stop that. */
const wholeLists = (old: unknown, next: unknown): unknown =>
  Array.isArray(old) || Array.isArray(next) ? next : undefined;

const merges: Readonly<Record<string, readonly [options: string, merge: Merge]>> = {
  "lodash's merge": [
    '{ deep: true; skipUndefined: true }',
    (target, patch) => lodash.mergeWith({}, target, patch, wholeLists),
  ],
  deepmerge: ["{ deep: true; arrays: 'join' }", (target, patch) => deepmerge(target, patch)],
  'a spread of the defined fields': [
    '{ skipUndefined: true }',
    (target, patch) => ({ ...target, ...lodash.omitBy(patch, lodash.isUndefined) }),
  ],
};

const pairs = sample(fc.tuple(shapes, shapes), 80).map(([target, patch]) => ({
  target: target.type,
  patch: patch.type,
  values: sample(fc.tuple(target.values, patch.values), 6),
}));

/**
 * Without `exactOptionalPropertyTypes`, an optional field may hold `undefined` that its type does not show. The compiler
 * then refuses the value for any index signature beside that field. In a patch it also erases the old value, unless the
 * merge skips it, as `docs/patches.md` warns.
 */
const hidesUndefined = (target: string, patch: string, options: string): boolean =>
  `${target}${patch}`.includes('Record<') || (patch.includes('?:') && !options.includes('skipUndefined'));

const withUndefinedUnchecked = (result: string): string => result.replaceAll(': undefined;', ': never;');

/** Each result must fit the type for the declared types, and the narrower one for the literal types of the two values. */
const programFor = (options: string, merge: Merge, isExact: boolean): string =>
  asModule(
    [
      'declare function fits<Value extends Target, Target>(): void;',
      ...pairs.flatMap(({ target, patch, values }) =>
        values.flatMap(([before, change]) => {
          const result = literalType(merge(structuredClone(before), structuredClone(change)));
          const checked = !isExact && hidesUndefined(target, patch, options) ? withUndefinedUnchecked(result) : result;
          return [
            `fits<${checked}, ApplyPatch<${target}, ${patch}, ${options}>>();`,
            `fits<${result}, ApplyPatch<${literalType(before)}, ${literalType(change)}, ${options}>>();`,
          ];
        }),
      ),
    ].join('\n'),
  );

for (const compiler of sweepCompilers) {
  for (const [name, [options, merge]] of Object.entries(merges)) {
    const isExact = compiler !== '6.0';
    const programs = [
      programFor(options, merge, isExact),
      programFor(options.includes('deep') ? '{ deep: true }' : '{}', merge, isExact),
    ];
    const [errors = [], withoutOption = []] = compileEach(compiler, programs, {
      exactOptionalPropertyTypes: isExact,
    });
    test(`what ${name} gives fits ApplyPatch with ${options}, on ${compiler}`, () => {
      const lines = errors.map((error) => programs[0]?.split('\n')[lineOf(error) - 1] ?? error);
      assert.deepEqual(
        lines.sort((a, b) => a.length - b.length).slice(0, 3),
        [],
        `${lines.length} fail, such as\n${lines.slice(0, 3).join('\n')}`,
      );
    });
    test(`what ${name} gives does not fit without that option, on ${compiler}`, () =>
      assert.ok(withoutOption.length > 0));
  }
}
