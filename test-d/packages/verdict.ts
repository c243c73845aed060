import type { Leaks, ModelOf, Redacted } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

/** The paths that leak from `T`, whether `T` passes for its redaction, and the paths that leak from that. */
export type Verdict<T, Models extends ModelOf> = [
  Leaks<T, Models>,
  Assignable<T, Redacted<T, Models>>,
  Leaks<Redacted<T, Models>, Models>,
];

export type Clean = [never, true, never];

export type Leaking<Paths> = [Paths, false, never];
