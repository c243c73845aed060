/** Runs every row of `docs/switching.md` on one set of awkward inputs. The page must state each difference, and no other. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { awkwardInputs, differencesOf } from '../docs/switching-differences.js';
import { type Peer, type Row, rows } from '../docs/switching-rows.js';
import { lineOf } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { prelude } from './peer-prelude.js';

/** Branding cannot follow a cycle, so recursive results agree if each is assignable to the other. */
const opening = (peer: Peer): string[] =>
  `${prelude(peer)}type Mutual<A, B> = [A, B] extends [B, A] ? true : false;`.split('\n');

/** Generic code, where `$` is the derived type. A row differs if the peer compiles one of these and we do not. */
const genericCode = ['(value: T): $ => value', '(value: $): T => value', '(value: $) => value.a'];

function linesFor({ theirs, ours }: Row): string[] {
  const comparisons = Object.entries(awkwardInputs).map(([name, input]) =>
    `is<${name === 'recursion' ? 'Mutual' : 'Agree'}<theirs.${theirs}, ours.${ours}>, true>();`.replace(
      /\bT\b/g,
      `(${input})`,
    ),
  );
  const generic = genericCode.flatMap((code) =>
    [`theirs.${theirs}`, `ours.${ours}`].map(
      (type) => `void (<T extends { a: { b: 1; c?: 2 } }>${code.replace('$', type)});`,
    ),
  );
  return [...comparisons, ...generic];
}

for (const peer of Object.keys(rows) as Peer[]) {
  const programs = rows[peer].map((row) => [...opening(peer), ...linesFor(row)].join('\n'));
  const errors = compileEach('7.1', programs, { exactOptionalPropertyTypes: true });
  rows[peer].forEach(({ theirs }, index) => {
    const failing = new Set(errors[index]?.map((error) => lineOf(error) - opening(peer).length - 1));
    const names = Object.keys(awkwardInputs);
    const isBehind = genericCode.some(
      (_, each) => !failing.has(names.length + 2 * each) && failing.has(names.length + 2 * each + 1),
    );
    const found = [...names.filter((_, line) => failing.has(line)), ...(isBehind ? ['a type parameter'] : [])];
    test(`${peer}'s ${theirs} differs on just the inputs that the guide names`, () => {
      assert.deepEqual(
        found.sort(),
        differencesOf(peer, theirs)
          .flatMap(([on]) => on)
          .sort(),
      );
    });
  });
}
