/** Finds out which snippets compile against a library. */

import { type Compiler, lineOf } from '../lib/compilers.js';
import { compileEach, type Files } from '../lib/consumer.js';
import { type Group, linesOf, prelude } from './snippets.js';

export interface Library {
  /** What to import as `lib`. */
  specifier: string;
  files?: Files;
}

/**
 * The first error of each snippet that has one, by the snippet's name. Each list of groups is compiled as one file.
 * With a `known` type, the snippets are compiled for that type instead of a type parameter.
 */
export function errorsOf(
  compiler: Compiler,
  { specifier, files }: Library,
  lists: readonly (readonly Group[])[],
  known?: string,
): Map<string, string> {
  const opening = [`import type * as lib from '${specifier}';`, ...prelude.split('\n')];
  const programs = lists.map((groups) => [...opening, ...groups.flatMap((group) => linesOf(group, known))].join('\n'));
  const errors = compileEach(compiler, programs, { exactOptionalPropertyTypes: true }, files);

  const found = new Map<string, string>();
  lists.forEach((groups, index) => {
    const byLine = new Map(errors[index]?.map((error) => [lineOf(error), error] as const).reverse());
    let headerLine = opening.length + 1;
    for (const group of groups) {
      group.snippets.forEach(({ name }, offset) => {
        const error = byLine.get(headerLine) ?? byLine.get(headerLine + 1 + offset);
        if (error) found.set(name, error);
      });
      headerLine += linesOf(group).length;
    }
  });
  return found;
}

/** The groups with only the snippets that are `wanted`. */
export function narrowed(groups: readonly Group[], wanted: (name: string, bound: string) => boolean): Group[] {
  return groups
    .map((group) => ({ ...group, snippets: group.snippets.filter(({ name }) => wanted(name, group.bound)) }))
    .filter(({ snippets }) => snippets.length > 0);
}
