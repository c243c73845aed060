/** Generic code is sound only if it also compiles for each type that the parameter may stand for. */

import { errorsOf, type Library, narrowed } from './compiled.js';
import { byConstraint } from './operations.js';
import type { Group } from './snippets.js';

const anyBound = (bound: string): boolean => !(bound in byConstraint);

/** Some types that `T` may stand for, each with the constraints that it meets. */
const witnesses: Readonly<Record<string, (bound: string) => boolean>> = {
  '{ id: string; home: { city?: string } }': anyBound,
  "{ readonly id: 'a'; home: { readonly city: 'x'; zip?: 1 }; more_b?: { c: 1 | null }; list: readonly { e?: 1 }[]; none: 1 | null; at: Date; [Symbol.species]: 'x' }":
    anyBound,
  "{ id: 'a'; home: {}; x: 1 } | { id: 'b'; home: {}; y: 1 }": anyBound,
  '{ e?: 1 }[]': (bound) => bound === 'object' || bound === 'unknown',
  string: (bound) => bound === 'unknown',
  undefined: (bound) => bound === 'unknown',
  ...Object.fromEntries(
    Object.entries(byConstraint).map(([own, [known]]) => [known, (bound: string) => bound === own]),
  ),
};

/** The names of the snippets that fail for one of the witnesses. It is meant for uses whose bound is a row. */
export function unsoundIn(library: Library, lists: readonly (readonly Group[])[]): Set<string> {
  return new Set(
    Object.entries(witnesses).flatMap(([witness, meets]) => {
      const fitting = lists.map((groups) => narrowed(groups, (_, bound) => meets(bound)));
      return [...errorsOf('7.1', library, fitting, witness).keys()];
    }),
  );
}
