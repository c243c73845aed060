import fs from 'node:fs';
import module from 'node:module';
import path from 'node:path';
import url from 'node:url';
import getExePath from '../../node_modules/typescript/lib/getExePath.js';
import { type Outcome, root, run } from './project.js';

// The aliased packages all claim `node_modules/.bin/tsc`, so each is called by its path.
const packages = { '5.4': 'typescript-5.4', '6.0': 'typescript-6.0', '7.1': 'typescript' } as const;

export type Compiler = keyof typeof packages;

export const compilers: readonly Compiler[] = ['5.4', '6.0', '7.1'];

/** 7.1 is a native program. Its launcher adds to every run, and would leave it running past a time limit. */
export const native: string = getExePath({ fs, module, path, url });

/** With `seconds`, the compiler is stopped after that long. */
export function tsc(compiler: Compiler, parameters: readonly string[], cwd: string = root, seconds = 0): Outcome {
  const flags = ['--pretty', 'false', ...parameters];
  const script = path.join(root, 'node_modules', packages[compiler], 'bin', 'tsc');
  return compiler === '7.1'
    ? run(native, flags, cwd, seconds)
    : run(process.execPath, [script, ...flags], cwd, seconds);
}

/** The diagnostics in a compiler's output, each with its indented detail lines. */
export function diagnostics(output: string): string[] {
  return output.match(/^.*?error TS\d+.*(?:\n +.*)*/gm) ?? [];
}

/** The number of the line that a diagnostic is about, counted from 1. */
export function lineOf(diagnostic: string): number {
  return Number(/\d+(?=,)/.exec(diagnostic));
}

/** Whether this is `npm run test:all`, which adds the checks that take minutes. */
export const isThorough: boolean = process.env.THOROUGH === '1';

/** The compilers for checks that compile many programs, which are several times slower before 7.1. */
export const sweepCompilers: readonly Compiler[] = isThorough ? compilers : ['7.1'];
