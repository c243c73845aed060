/** A copy of the project, in which one mutant at a time is tried. */

import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { native } from '../lib/compilers.js';
import { filesIn, read, root, writeFiles } from '../lib/project.js';
import type { Mutant } from './mutants.js';

/** Users do not check the library's own files, and the order in which types are first read can change a result. */
const unchecked = (text: string): string => `// @ts-nocheck\n${text}`;

const suites = filesIn('test-d', '.test-d.ts');

/** The checks of `npm test` that see what a type suite cannot, with the quickest first. */
const laterChecks: readonly string[] = [
  'generic-wrappers',
  'errors',
  'kinds',
  'declarations',
  'editor',
  'depth',
  'compatibility',
  'budgets',
];

/** What the build and those checks read. */
const copied: readonly string[] = [
  'package.json',
  'tsconfig.json',
  'README.md',
  'CHANGELOG.md',
  'LICENSE',
  'docs',
  'examples',
  'scripts',
];

export interface Sandbox {
  /** The first of the later checks that fails with the mutant in place, or with none. */
  failingCheck(mutant?: Mutant): Promise<string | undefined>;
  /** Whether all the suites pass with the mutant in place, or with none. */
  passes(mutant?: Mutant): Promise<boolean>;
}

export function sandbox(): Sandbox {
  const folder = mkdtempSync(join(tmpdir(), 'derived-types-mutants-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const name of copied) cpSync(join(root, name), join(folder, name), { recursive: true });
  writeFiles(folder, {
    ...Object.fromEntries(filesIn('src', '.ts').map((file) => [file, unchecked(read(file))])),
    ...Object.fromEntries(filesIn('test-d', '.ts').map((file) => [file, read(file)])),
  });

  /** A mutant that hangs the compiler counts as caught. */
  function compiles(files: readonly string[], exactOptionalPropertyTypes: boolean): Promise<boolean> {
    const compilerOptions = { ...JSON.parse(read('test-d/tsconfig.json')).compilerOptions, exactOptionalPropertyTypes };
    writeFiles(folder, { 'suites.json': JSON.stringify({ compilerOptions, files }) });
    const command = ['-p', join(folder, 'suites.json'), '--singleThreaded'];
    return new Promise((resolve) =>
      execFile(native, command, { timeout: 90_000, killSignal: 'SIGKILL' }, (error) => resolve(!error)),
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

  const succeeds = (...parameters: string[]): Promise<boolean> =>
    new Promise((resolve) =>
      execFile(join(root, 'node_modules/.bin/tsx'), parameters, { cwd: folder, timeout: 600_000 }, (error) =>
        resolve(!error),
      ),
    );

  async function firstFailure(): Promise<string | undefined> {
    if (!(await succeeds('scripts/build.ts'))) return 'build';
    for (const check of laterChecks) if (!(await succeeds('scripts/test.ts', check))) return check;
    return undefined;
  }

  return {
    async failingCheck(mutant) {
      if (!mutant) return firstFailure();
      writeFiles(folder, { [mutant.file]: unchecked(mutant.text) });
      const failure = await firstFailure();
      writeFiles(folder, { [mutant.file]: unchecked(read(mutant.file)) });
      return failure;
    },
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
