/** A copy of the source and its type suites, in which one mutant at a time is tried. */

import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesIn, read, root, writeFiles } from '../lib/project.js';
import type { Mutant } from './mutants.js';

/** Users do not check the library's own files, and the order in which types are first read can change a result. */
const unchecked = (text: string): string => `// @ts-nocheck\n${text}`;

const suites = filesIn('test-d', '.test-d.ts');

export interface Sandbox {
  /** Whether all the suites pass with the mutant in place, or with none. */
  passes(mutant?: Mutant): Promise<boolean>;
}

export function sandbox(): Sandbox {
  const folder = mkdtempSync(join(tmpdir(), 'derived-types-mutants-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  writeFiles(folder, {
    'package.json': '{ "type": "module" }',
    ...Object.fromEntries(filesIn('src', '.ts').map((file) => [file, unchecked(read(file))])),
    ...Object.fromEntries(filesIn('test-d', '.ts').map((file) => [file, read(file)])),
  });

  /** A mutant that hangs the compiler counts as caught. */
  function compiles(files: readonly string[], exactOptionalPropertyTypes: boolean): Promise<boolean> {
    const compilerOptions = { ...JSON.parse(read('test-d/tsconfig.json')).compilerOptions, exactOptionalPropertyTypes };
    writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    const command = [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder, '--singleThreaded'];
    return new Promise((resolve) =>
      execFile(process.execPath, command, { timeout: 90_000 }, (error) => resolve(!error)),
    );
  }

  const allPass = async (): Promise<boolean> => (await compiles(suites, true)) && compiles(suites, false);

  /** Many a test is there to narrow a type for the branch below it. Without it, the source fails its own type check. */
  async function isValid({ file, text }: Mutant): Promise<boolean> {
    writeFiles(folder, { [file]: text });
    const valid = await compiles([file], true);
    writeFiles(folder, { [file]: unchecked(text) });
    return valid;
  }

  return {
    async passes(mutant) {
      if (!mutant) return allPass();
      // The suites of the mutant's own area are quick, and catch most.
      const own = suites.filter((suite) => suite.split('/')[1] === mutant.file.split('/')[1]);
      writeFiles(folder, { [mutant.file]: unchecked(mutant.text) });
      const passed = (await compiles(own, true)) && (await isValid(mutant)) && (await allPass());
      writeFiles(folder, { [mutant.file]: unchecked(read(mutant.file)) });
      return passed;
    },
  };
}
