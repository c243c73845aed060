import { type Compiler, diagnostics, tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';

export interface Cost {
  instantiations: number;
  /** How many types the compiler created. A cross product of unions takes few instantiations, and shows only here. */
  types: number;
  /** Check time in seconds. */
  seconds: number;
  megabytes: number;
  errors: number;
}

/** Type-checks one file. Of several `runs`, the fastest counts; the other figures do not vary. */
export function measure(compiler: Compiler, code: string, runs = 1): Cost {
  const folder = consumer({ 'main.ts': code });
  // 7.1 otherwise splits the work between checkers, each with its own cache and count.
  const flags = ['-p', '.', '--extendedDiagnostics', ...(compiler === '7.1' ? ['--singleThreaded'] : [])];
  const costs = Array.from({ length: runs }, () => parse(tsc(compiler, flags, folder).output));
  return costs.reduce((best, cost) => (cost.seconds < best.seconds ? cost : best));
}

/** The seconds that the imports of `code` add to a whole run, at best of nine. */
export function measureLoading(compiler: Compiler, code: string): number {
  const folders = [code, 'export {};'].map((main) => consumer({ 'main.ts': main }, { lib: ['es2020'] }));
  const rounds = Array.from({ length: 9 }, () =>
    folders.map((folder) => figureIn(tsc(compiler, ['-p', '.', '--extendedDiagnostics'], folder).output, 'Total time')),
  );
  const best = (index: number): number => Math.min(...rounds.map((round) => round[index] ?? Number.NaN));
  return best(0) - best(1);
}

function figureIn(output: string, label: string): number {
  const found = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output);
  if (!found) throw new Error(`The compiler reported no "${label}":\n${output}`);
  return Number(found[1]);
}

function parse(output: string): Cost {
  const figure = (label: string): number => figureIn(output, label);
  return {
    instantiations: figure('Instantiations'),
    types: figure('Types'),
    seconds: figure('Check time'),
    megabytes: figure('Memory used') / 1024,
    errors: diagnostics(output).length,
  };
}
