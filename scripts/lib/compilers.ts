import { join } from 'node:path';
import { type Outcome, root, run } from './project.js';

// The aliased packages all claim `node_modules/.bin/tsc`, so each is called by its path.
const packages = { '5.4': 'typescript-5.4', '6.0': 'typescript-6.0', '7.1': 'typescript' } as const;

export type Compiler = keyof typeof packages;

export const compilers: readonly Compiler[] = ['5.4', '6.0', '7.1'];

export function tsc(compiler: Compiler, parameters: readonly string[], cwd: string = root): Outcome {
  const command = join(root, 'node_modules', packages[compiler], 'bin', 'tsc');
  return run(process.execPath, [command, '--pretty', 'false', ...parameters], cwd);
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
