import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

export interface Outcome {
  ok: boolean;
  /** Standard output, then standard error. */
  output: string;
  /** Whether it ended within its time. */
  finished: boolean;
}

export function run(command: string, parameters: readonly string[], cwd: string = root, seconds = 0): Outcome {
  const result = spawnSync(command, parameters, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
  });
  const finished = (result.error as NodeJS.ErrnoException | undefined)?.code !== 'ETIMEDOUT';
  if (result.error && finished) throw result.error;
  return { ok: result.status === 0, output: result.stdout + result.stderr, finished };
}

/** Runs the command of a development dependency. */
export function runTool(name: string, parameters: readonly string[], cwd: string = root): Outcome {
  return run(join(root, 'node_modules', '.bin', name), parameters, cwd);
}

/** The files below `folder` whose names end in `ending`, relative to `base` and sorted. */
export function filesIn(folder: string, ending: string, base: string = root): string[] {
  return readdirSync(join(base, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name).replaceAll(sep, '/'))
    .sort();
}

/** The text of a file, by its path from the project's root. */
export function read(file: string): string {
  return readFileSync(join(root, file), 'utf8');
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
