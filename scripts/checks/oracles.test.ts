/** Computes answers at run time for generated JSON, writes them out as type assertions, and compiles those. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { parse } from 'partial-json';
import { apply } from 'tiny-merge-patch';
import { sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';

type Json = null | boolean | number | string | Json[] | JsonObject;
type JsonObject = { [key: string]: Json };

// Few keys and few values, so that targets and patches often meet.
const key = fc.constantFrom('a', 'b', 'c', '1', 'x.y');
const small = fc.constantFrom<Json>(null, true, 0, 1, 'x', '');
const rich = fc.oneof(
  fc.constantFrom<Json>(null, true, false, 'say "hi"\n', 'é\\'),
  fc.string({ maxLength: 6 }),
  fc.integer({ min: -9999, max: 9999 }).map((value) => value / 100),
);

function objects(leaf: fc.Arbitrary<Json>, depth: number): fc.Arbitrary<JsonObject> {
  return fc.dictionary(key, values(leaf, depth - 1), { maxKeys: 4, noNullPrototype: true });
}

function values(leaf: fc.Arbitrary<Json>, depth: number): fc.Arbitrary<Json> {
  if (depth === 0) return leaf;
  return fc.oneof(leaf, fc.array(values(leaf, depth - 1), { maxLength: 3 }), {
    arbitrary: objects(leaf, depth),
    weight: 3,
  });
}

function sample<T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] {
  return fc.sample(arbitrary, { numRuns, seed: 7396 });
}

const isObject = (value: Json | undefined): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON text is also the literal type of its value. */
const typeOf = (value: unknown): string => JSON.stringify(value);

const same = (type: string, value: unknown): string => `same<${type}, ${typeOf(value)}>();`;

function merge(target: JsonObject, patch: JsonObject): JsonObject {
  const merged = Object.entries(patch).map(([name, value]) => {
    const old = target[name];
    return [name, isObject(old) && isObject(value) ? merge(old, value) : value];
  });
  return { ...target, ...Object.fromEntries(merged) };
}

/** Whether no field is an object in one of `all` and something else in another. */
function keepsKinds(all: readonly Json[]): boolean {
  if (!all.every(isObject)) return !all.some(isObject);
  const objectsOnly = all as readonly JsonObject[];
  return objectsOnly
    .flatMap(Object.keys)
    .every((name) => keepsKinds(objectsOnly.filter((each) => name in each).map((each) => each[name] as Json)));
}

function prefixesOf(document: Json): unknown[] {
  const text = JSON.stringify(document);
  const parsed = Array.from(text, (_, index) => parse(text.slice(0, index + 1)));
  return parsed.filter((value, index) => index === 0 || !isDeepStrictEqual(value, parsed[index - 1]));
}

/** Target, patch and result, after the examples in appendix A of RFC 7396. */
const appendix: readonly (readonly [Json, Json, Json])[] = [
  [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
  [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
  [{ a: 'b' }, { a: null }, {}],
  [{ a: 'b', b: 'c' }, { a: null }, { b: 'c' }],
  [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
  [{ a: 'c' }, { a: ['b'] }, { a: ['b'] }],
  [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
  [{ a: [{ b: 'c' }] }, { a: [1] }, { a: [1] }],
  [
    ['a', 'b'],
    ['c', 'd'],
    ['c', 'd'],
  ],
  [{ a: 'b' }, ['c'], ['c']],
  [{ a: 'foo' }, null, null],
  [{ a: 'foo' }, 'bar', 'bar'],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [[1, 2], { a: 'b', c: null }, { a: 'b' }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
];

const object = objects(small, 3);
const pairs = sample(fc.tuple(object, object), 100);
const triples = fc.tuple(object, object, object);
const deep = '{ deep: true }';

const oracles: Record<string, readonly string[]> = {
  'ApplyJsonMergePatch agrees with the RFC': appendix.map(([target, patch, result]) =>
    same(`ApplyJsonMergePatch<${typeOf(target)}, ${typeOf(patch)}>`, result),
  ),
  'ApplyJsonMergePatch agrees with tiny-merge-patch': sample(fc.tuple(values(small, 3), values(small, 3)), 200).map(
    ([target, patch]) =>
      same(`ApplyJsonMergePatch<${typeOf(target)}, ${typeOf(patch)}>`, apply(structuredClone(target), patch)),
  ),
  'ApplyPatch agrees with spread': pairs.map(([target, patch]) =>
    same(`ApplyPatch<${typeOf(target)}, ${typeOf(patch)}>`, { ...target, ...patch }),
  ),
  'a deep ApplyPatch agrees with a recursive merge': pairs.map(([target, patch]) =>
    same(`ApplyPatch<${typeOf(target)}, ${typeOf(patch)}, ${deep}>`, merge(target, patch)),
  ),
  'applying a merged patch equals applying both in order': sample(triples, 100).map(([target, first, second]) =>
    same(`ApplyPatch<${typeOf(target)}, MergePatches<${typeOf(first)}, ${typeOf(second)}>>`, {
      ...target,
      ...first,
      ...second,
    }),
  ),
  'applying a deeply merged patch equals applying both in order': sample(triples.filter(keepsKinds), 100).map(
    ([target, first, second]) =>
      same(
        `ApplyPatch<${typeOf(target)}, MergePatches<${typeOf(first)}, ${typeOf(second)}, ${deep}>, ${deep}>`,
        merge(merge(target, first), second),
      ),
  ),
  // Merging removes no key at any level, so it makes the pairs for which the law holds.
  'applying Diff<A, B> to A gives B': pairs.flatMap(([before, change]) => {
    const after = merge(before, change);
    return ['{}', deep].map((options) =>
      same(`ApplyPatch<${typeOf(before)}, Diff<${typeOf(before)}, ${typeOf(after)}, ${options}>, ${options}>`, after),
    );
  }),
  'every prefix that partial-json parses fits Streaming': sample(objects(rich, 3), 60).flatMap((document) =>
    prefixesOf(document).map((prefix) => `fits<${typeOf(prefix)}, Streaming<${typeOf(document)}>>();`),
  ),
};

const prelude = `${sameDeclaration}declare function fits<Value extends Target, Target>(): void;\n`;
const snippets = Object.values(oracles).map((lines) => asModule(prelude + lines.join('\n')));

for (const compiler of sweepCompilers) {
  const errors = compileEach(compiler, snippets, { exactOptionalPropertyTypes: compiler !== '6.0' });
  Object.entries(oracles).forEach(([name, lines], index) => {
    test(`${name}, in ${lines.length} cases on ${compiler}`, () => {
      assert.ok(lines.length > 0);
      assert.deepEqual(errors[index], []);
    });
  });
}
