/** Prints the tables of `docs/performance.md`. */

import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '../lib/project.js';
import { besideBuiltIns, importOnly } from './extras.js';
import { growths } from './growth.js';
import { measureEdits, smallFile, smallModels } from './keystroke.js';
import { type Cost, measure } from './measure.js';
import { pickSchemas } from './schemas.js';
import { libraries, workloadProgram, workloads } from './workloads.js';

const runs = 5;

function row(...cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function table(title: string, ...columns: readonly string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

function cell({ instantiations, seconds, megabytes, errors }: Cost): string {
  const figures = [
    instantiations.toLocaleString('en'),
    `${Math.round(seconds * 1000)} ms`,
    `${Math.round(megabytes)} MB`,
  ];
  return [...figures, `${errors} errors`].join(' · ');
}

function geometricMean(values: readonly number[]): string {
  return (values.reduce((product, value) => product * value) ** (1 / values.length)).toFixed(2);
}

function version(name: string): string {
  return `${name} ${JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

const schemas = pickSchemas('literals');
const packages = ['typescript', 'typescript-6.0', 'type-fest', 'ts-essentials', '@octokit/openapi-types'];
console.log(`${schemas.length} schemas; ${packages.map(version).join(', ')}.`);
console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}.`);

for (const compiler of ['7.1', '6.0'] as const) {
  table(`Beside the peers, on ${compiler}`, 'Workload', ...libraries, 'Count ratio', 'Time ratio');
  const ratios = workloads.map((workload) => {
    const costs = libraries.map((library) => measure(compiler, workloadProgram(workload, library, schemas), runs));
    const ratio = (figure: 'instantiations' | 'seconds'): number => {
      const [ours = Number.NaN, ...peers] = costs.map((cost) => cost[figure]);
      return ours / Math.min(...peers);
    };
    const [count, time] = [ratio('instantiations'), ratio('seconds')];
    row(`\`${workload.name}\``, ...costs.map(cell), count.toFixed(2), time.toFixed(2));
    return { count, time };
  });
  row(
    'Geometric mean',
    '',
    '',
    '',
    geometricMean(ratios.map(({ count }) => count)),
    geometricMean(ratios.map(({ time }) => time)),
  );
  row('Import only', ...libraries.map((library) => cell(measure(compiler, importOnly(library), runs))), '', '');

  table(`Beside the built-in types, on ${compiler}`, 'Workload', 'derived-types', 'Built-in', 'Count ratio');
  for (const comparison of besideBuiltIns(schemas)) {
    const ours = measure(compiler, comparison.ours, runs);
    const builtIn = measure(compiler, comparison.builtIn, runs);
    row(comparison.name, cell(ours), cell(builtIn), (ours.instantiations / builtIn.instantiations).toFixed(2));
  }
}

table('One small file, on 6.0', 'The interface holds', ...libraries);
for (const [name, fields] of Object.entries(smallModels)) {
  const costs = measureEdits(
    libraries.map((library) => smallFile(library, fields)),
    51,
  );
  row(name, ...costs.map(({ instantiations, milliseconds }) => `${instantiations} · ${milliseconds.toFixed(1)} ms`));
}

table('Growth, on 7.1', 'Type', 'Size', 'Instantiations', 'Factor', 'Time at the larger size');
for (const { name, axis, limit, program } of growths) {
  const small = measure('7.1', program(limit / 10));
  const large = measure('7.1', program(limit), runs);
  row(
    `\`${name}\``,
    `${axis} ${limit / 10} → ${limit}`,
    `${small.instantiations.toLocaleString('en')} → ${large.instantiations.toLocaleString('en')}`,
    (large.instantiations / small.instantiations).toFixed(1),
    `${Math.round(large.seconds * 1000)} ms`,
  );
}
