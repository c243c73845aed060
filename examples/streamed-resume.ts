/** A résumé arrives a few characters at a time, as from a language model, and is completed with defaults. */

import assert from 'node:assert/strict';
import type { Completable, DefaultsFor, MergePatches, MissingKeys, Streaming } from 'derived-types';
import { parse } from 'partial-json';

interface Resume {
  name: string;
  email: string;
  skills: string[];
  languages: string[];
  receivedAt: number;
}

type SoFar = Streaming<Resume, { skip: 'receivedAt' }>;
type Rules = { skip: 'receivedAt'; default: 'skills' | 'languages' };

const defaults: DefaultsFor<Resume, Rules> = { skills: [], languages: ['English'], receivedAt: 0 };

function complete(value: Completable<Resume, Rules>): Resume {
  return { ...defaults, ...value };
}

function* stream(answer: string): Generator<SoFar> {
  for (let end = 8; end < answer.length + 8; end += 8) yield parse(answer.slice(0, end));
}

let soFar: MergePatches<SoFar, SoFar> = {};
const names = new Set<string | undefined>();
for (const answer of ['{"name":"Sample Person","skills":["Go","SQL"]}', '{"email":"sample@example.com"}']) {
  for (const part of stream(answer)) {
    soFar = { ...soFar, ...part };
    names.add(soFar.name);
  }
}
assert.deepEqual([...names], [undefined, 'Sample', 'Sample Person']);

// Completing too early does not compile, and the error names the field.
const early = { name: 'Sample Person' };
// @ts-expect-error Property 'email' is missing
export const tooEarly = (): Resume => complete(early);
export const missing: MissingKeys<Completable<Resume, Rules>, typeof early> = 'email';

const { name, email } = soFar;
assert.ok(name !== undefined && email !== undefined);
assert.deepEqual(complete({ ...soFar, name, email }), {
  name: 'Sample Person',
  email: 'sample@example.com',
  skills: ['Go', 'SQL'],
  languages: ['English'],
  receivedAt: 0,
});
