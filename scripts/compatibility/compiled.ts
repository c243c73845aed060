/** Finds out which snippets compile against a library. */

import type { Compiler } from '../lib/compilers.js';
import { compileEach, type Files } from '../lib/consumer.js';
import { groupsFor, prelude, type Use } from './snippets.js';

export interface Library {
  /** What to import as `lib`. */
  specifier: string;
  files?: Files;
}

/** For each use, the first error of each of its snippets by name, or `''` if it compiles. */
export function errorsOf(
  compiler: Compiler,
  { specifier, files }: Library,
  uses: readonly Use[],
): Map<string, string>[] {
  const opening = [`import type * as lib from '${specifier}';`, ...prelude.split('\n')];
  const groups = uses.map(groupsFor);
  const programs = groups.map((own) =>
    [...opening, ...own.flatMap(({ header, snippets }) => [header, ...snippets.map(({ code }) => code), '};'])].join(
      '\n',
    ),
  );
  const errors = compileEach(compiler, programs, { exactOptionalPropertyTypes: true }, files);
  return groups.map((own, index) => {
    const byLine = new Map(
      errors[index]?.map((error) => [Number(/\d+(?=,)/.exec(error)), error]).reverse() as [number, string][],
    );
    const result = new Map<string, string>();
    let line = opening.length + 1;
    for (const { snippets } of own) {
      const ofHeader = byLine.get(line);
      snippets.forEach(({ name }, offset) => {
        result.set(name, ofHeader ?? byLine.get(line + 1 + offset) ?? '');
      });
      line += snippets.length + 2;
    }
    return result;
  });
}
