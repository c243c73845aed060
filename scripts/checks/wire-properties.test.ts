/** Generates a type and values of it, runs the real operation, and compiles each result against the type we give it. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'partial-json';
import { apply } from 'tiny-merge-patch';
import { sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule } from '../lib/public-api.js';
import { jsonLeaves, objectShapes, otherLeaves, type Shape } from '../lib/shapes.js';

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] => fc.sample(arbitrary, { numRuns, seed: 8259 });

/** JSON text is also the literal type of its value. */
const text = (value: unknown): string => JSON.stringify(value);

const json = objectShapes(jsonLeaves, 3);
const anything = objectShapes([...jsonLeaves, ...otherLeaves], 3);
const falsy: Shape = {
  type: "false | 0 | '' | null | undefined",
  values: fc.constantFrom(false, 0, '', null, undefined),
};

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A would-be patch: a value with some of its fields left out or set to `null`, and perhaps another key deleted. */
function damaged(value: unknown): fc.Arbitrary<unknown> {
  if (!isObject(value)) return fc.constant(value);
  const fields = Object.entries(value).map(([key, field]) => [
    key,
    fc.oneof({ arbitrary: damaged(field), weight: 9 }, fc.constant(null)),
  ]);
  return fc
    .tuple(
      fc.record<Record<string, unknown>, string>(Object.fromEntries(fields), {
        requiredKeys: 'kind' in value ? ['kind'] : [],
      }),
      fc.constantFrom({}, {}, { a: null }, { b: null, c: null }),
    )
    .map(([own, deleted]) => ({ ...deleted, ...own }));
}

const fits = (value: unknown, type: string): string => `fits<${text(value)}, ${type}>();`;

/** Each property, as programs of a few lines. */
const properties: Record<string, readonly string[]> = {
  // A fresh literal is also refused for a key that the type lacks.
  'what JSON.stringify writes is a Jsonify': sample(anything, 120).map(
    ({ type, values }) => `export const all: Jsonify<${type}>[] = ${text(sample(values, 6))};`,
  ),
  'what spread gives is an ApplyPatch': sample(
    fc.tuple(json, fc.oneof({ arbitrary: json, weight: 9 }, fc.constant(falsy))),
    80,
  ).map(([target, patch]) =>
    [
      `type Result = ApplyPatch<${target.type}, ${patch.type}>;`,
      ...sample(fc.tuple(target.values, patch.values), 5).map(([a, b]) =>
        fits({ ...(a as object), ...(b as object) }, 'Result'),
      ),
    ].join('\n'),
  ),
  'a body that JsonMergePatch admits leaves a valid target, which is an ApplyJsonMergePatch': sample(json, 80).map(
    ({ type, values }) =>
      [
        `type Target = ${type};`,
        ...sample(fc.tuple(values, values.chain(damaged)), 10).flatMap(([target, patch]) => {
          const result: unknown = apply(JSON.parse(text(target)), JSON.parse(text(patch)));
          return [
            fits(result, `Admits<Target, ${text(patch)}> extends true ? Target : unknown`),
            fits(result, `ApplyJsonMergePatch<Target, ${text(patch)}>`),
          ];
        }),
      ].join('\n'),
  ),
  'every prefix that partial-json parses is a Streaming': sample(
    objectShapes([...jsonLeaves, ...otherLeaves.slice(0, 1)], 3),
    50,
  ).map(({ type, values }) => {
    const prefixes = sample(values, 2)
      .map(text)
      .flatMap((whole) => Array.from(whole, (_, index) => text(parse(whole.slice(0, index + 1)))));
    return [
      `type SoFar = Streaming<${type}>;`,
      ...[...new Set(prefixes)].map((prefix) => `fits<${prefix}, SoFar>();`),
    ].join('\n');
  }),
};

const prelude = `declare function fits<Value extends Target, Target>(): void;
type Admits<T, Body> = [Body] extends [JsonMergePatch<T>] ? true : false;
// The test of a patch says yes and no.
fits<[Admits<{ a?: 1 }, { a: null }>, Admits<{ a: 1 }, { a: null }>], [true, false]>();
`;
const programs = Object.values(properties).flat();

for (const compiler of sweepCompilers) {
  const errors = compileEach(
    compiler,
    programs.map((program) => asModule(prelude + program)),
    { exactOptionalPropertyTypes: compiler !== '6.0' },
  );
  for (const [name, own] of Object.entries(properties)) {
    test(`${name}, for ${own.length} types on ${compiler}`, () => {
      const failures = own.flatMap(
        (program) => errors[programs.indexOf(program)]?.slice(0, 1).map((error) => `${program}\n${error}`) ?? [],
      );
      assert.equal(
        failures.length,
        0,
        `${failures.length} fail, such as:\n${failures.sort((a, b) => a.length - b.length)[0]}`,
      );
    });
  }
}
