import { type Compiler, diagnostics, tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';

export interface Cost {
  instantiations: number;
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

function parse(output: string): Cost {
  const figure = (label: string): number => {
    const found = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output);
    if (!found) throw new Error(`The compiler reported no "${label}":\n${output}`);
    return Number(found[1]);
  };
  return {
    instantiations: figure('Instantiations'),
    seconds: figure('Check time'),
    megabytes: figure('Memory used') / 1024,
    errors: diagnostics(output).length,
  };
}
