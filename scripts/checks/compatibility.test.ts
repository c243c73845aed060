/**
 * Generic code that a release compiled must still compile, and so must sound generic code that a peer compiles.
 * `scripts/compatibility/` generates the snippets, and has the record of who compiled which.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsOf, narrowed } from '../compatibility/compiled.js';
import { behindPeers, corrected, type Exception, unrestored } from '../compatibility/exceptions.js';
import { compiledIn, readRecords } from '../compatibility/records.js';
import { releases } from '../compatibility/releases.js';
import { groupsFor } from '../compatibility/snippets.js';
import { isPeer, peers, uses } from '../compatibility/uses.js';
import { filesIn } from '../lib/project.js';

const records = readRecords().map((record) => ({ library: record.library, compiled: new Set(compiledIn(record)) }));

const wanted = uses.map((use) => ({
  type: use.type,
  groups: narrowed(groupsFor(use), (name) => records.some(({ compiled }) => compiled.has(name))),
}));

const errors = errorsOf(
  '7.1',
  { specifier: 'derived-types', seconds: 10, declares: true },
  wanted.map(({ groups }) => groups),
);

const exceptions = [...corrected, ...unrestored, ...behindPeers];

/** A snippet that a release compiled cannot be excused as one that only a peer does. */
function exceptionFor(name: string): Exception | undefined {
  const wasReleased = records.some(({ library, compiled }) => !isPeer(library) && compiled.has(name));
  return (wasReleased ? [...corrected, ...unrestored] : [...corrected, ...behindPeers]).find(({ snippets }) =>
    snippets.test(name),
  );
}

test('every release and both peers are on record', () => {
  const recorded = records.filter(({ compiled }) => compiled.size > 1000).map(({ library }) => library);
  assert.deepEqual(recorded, [...Object.keys(releases), ...peers].sort());
});

test('every release has a program that was written against it', () => {
  const programs = Object.keys(releases).map((version) => `test-d/released/${version}.test-d.ts`);
  assert.deepEqual(filesIn('test-d/released', '.ts'), programs);
});

for (const { type, groups } of wanted.filter(({ groups }) => groups.length > 0)) {
  test(`generic code that uses ${type} compiles if it ever did`, () => {
    const names = groups.flatMap(({ snippets }) => snippets.map(({ name }) => name));
    const broken = names.filter((name) => errors.has(name) && !exceptionFor(name));
    assert.deepEqual(
      broken.map((name) => `${name}\n${errors.get(name)?.slice(0, 200)}`),
      [],
    );
  });
}

for (const exception of exceptions) {
  test(`${exception.snippets} excuses ${exception.count} snippets`, () => {
    assert.equal([...errors.keys()].filter((name) => exceptionFor(name) === exception).length, exception.count);
  });
}
