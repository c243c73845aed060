/** Finds out which snippets compile against a library, and can be declared. */

import { type Compiler, diagnostics, lineOf, tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';
import { type Group, linesOf, prelude } from './snippets.js';

export interface Library {
  /** What to import as `lib`. */
  specifier: string;
  /** How long one snippet may take on its own. */
  seconds: number;
  /** Whether to write declarations too. */
  declares: boolean;
}

/** A snippet takes a few milliseconds, and starting the compiler a few hundred. */
const secondsPerSnippet = 0.01;

const declaring = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out', rootDir: '.' };

/**
 * The first error of each snippet that has one, by the snippet's name. Each list of groups is compiled as one program.
 * With a `known` type, the snippets are compiled for that type instead of a type parameter.
 */
export function errorsOf(
  compiler: Compiler,
  library: Library,
  lists: readonly (readonly Group[])[],
  known?: string,
): Map<string, string> {
  return new Map(lists.flatMap((groups) => errorsIn(compiler, library, groups, known)).reverse());
}

type Failure = readonly [name: string, error: string];

/** If the compiler crashes or runs out of time, the snippets are halved until those at fault stand alone. */
function errorsIn(compiler: Compiler, library: Library, groups: readonly Group[], known?: string): Failure[] {
  const names = groups.flatMap(({ snippets }) => snippets.map(({ name }) => name));
  if (names.length === 0) return [];

  const opening = [`import type * as lib from '${library.specifier}';`, ...prelude.split('\n')];
  const lines = groups.flatMap((group) => linesOf(group, known));
  const program = [...opening, ...lines.map(({ code }) => code)].join('\n');
  const folder = consumer(
    { 'snippets.ts': program },
    { exactOptionalPropertyTypes: true, ...(library.declares && declaring) },
  );
  const seconds = Math.round(library.seconds + names.length * secondsPerSnippet);
  const { ok, output, finished } = tsc(compiler, ['-p', '.'], folder, seconds);
  const errors = diagnostics(output);

  if (!finished || (!ok && errors.length === 0) || /^(panic|fatal error|RangeError)/m.test(output)) {
    if (names.length === 1) return names.map((name) => [name, `The compiler crashed or took over ${seconds} s.`]);
    const first = new Set(names.slice(0, names.length / 2));
    const halves = [true, false].map((isFirst) => narrowed(groups, (name) => first.has(name) === isFirst));
    return halves.flatMap((half) => errorsIn(compiler, library, half, known));
  }

  return errors.flatMap((error) => {
    const line = error.startsWith('snippets.ts') ? lines[lineOf(error) - opening.length - 1] : undefined;
    if (!line) throw new Error(`${compiler} failed outside the snippets:\n${error}`);
    return line.snippets.map(({ name }): Failure => [name, error]);
  });
}

/** The groups with only the snippets that are `wanted`. */
export function narrowed(groups: readonly Group[], wanted: (name: string, bound: string) => boolean): Group[] {
  return groups
    .map((group) => ({ ...group, snippets: group.snippets.filter(({ name }) => wanted(name, group.bound)) }))
    .filter(({ snippets }) => snippets.length > 0);
}
