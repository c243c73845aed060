/**
 * Prints the benchmark's tables. `--quick` counts instantiations on 7.1 alone, once, and leaves out the timings. Any
 * other argument keeps only the rows whose names contain it.
 */

import { cpus } from 'node:os';
import type { Compiler } from '../lib/compilers.js';
import { read } from '../lib/project.js';
import { type Comparison, comparisons, importOnly } from './extras.js';
import { growths, styles } from './growth.js';
import { measureEdits, smallFile, smallModels } from './keystroke.js';
import { type Cost, measure, measureLoading } from './measure.js';
import { patterns } from './patterns.js';
import { cleanRoutes, routeWorkloads } from './routes.js';
import { type Corpus, corpora, pickSchemas, type Schema } from './schemas.js';
import { baseline, entitiesProgram, linkings, resultsProgram, secretWorkloads } from './secrets.js';
import { libraries, workloadProgram, workloads } from './workloads.js';

const isQuick = process.argv.includes('--quick');
const words = process.argv.slice(2).filter((word) => word !== '--quick');
const runs = isQuick ? 1 : 3;

const chosen = <Row extends { name: string }>(rows: readonly Row[]): Row[] =>
  rows.filter(({ name }) => words.length === 0 || words.some((word) => name.includes(word)));

function table(title: string, columns: readonly string[], rows: readonly (readonly string[])[]): void {
  if (rows.length === 0) return;
  const lines = [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

const count = ({ instantiations }: { instantiations: number }): string => instantiations.toLocaleString('en');
const time = ({ seconds }: Cost): string => `${Math.round(seconds * 1000)} ms`;
const geometricMean = (values: readonly number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

/** Ours, which comes first, over the cheapest of the rest. */
function ratio([ours = Number.NaN, ...rivals]: readonly number[]): number {
  return ours / Math.min(...rivals);
}

const ratiosOf = (costs: readonly Cost[]): number[] =>
  (['instantiations', 'types', 'seconds'] as const).map((figure) => ratio(costs.map((cost) => cost[figure])));

function besidePeers(compiler: Compiler, corpus: Corpus, schemas: readonly Schema[]): void {
  const results = chosen(workloads).map((workload) => {
    const costs = libraries.map((library) => measure(compiler, workloadProgram(workload, library, schemas), runs));
    return {
      name: workload.name,
      costs,
      ratios: ratiosOf(costs),
    };
  });
  if (results.length === 0) return;
  const means = [0, 1, 2].map((index) =>
    geometricMean(results.map(({ ratios }) => ratios[index] ?? Number.NaN)).toFixed(2),
  );
  table(
    `Beside the peers: ${schemas.length} ${corpus} on ${compiler}`,
    ['Workload', ...libraries, 'Count ratio', 'Types ratio', 'Time ratio', 'Our time', 'Our memory', 'Errors'],
    [
      ...results.map(({ name, costs, ratios }) => [
        name,
        ...costs.map(count),
        ...ratios.map((value) => value.toFixed(2)),
        ...costs.slice(0, 1).flatMap((cost) => [time(cost), `${Math.round(cost.megabytes)} MB`]),
        costs.map(({ errors }) => errors).join(', '),
      ]),
      ['Geometric mean', '', '', '', ...means, '', '', ''],
    ],
  );
}

function besideRivals(title: string, rows: readonly Comparison[]): void {
  table(
    `Beside one rival: ${title} on 7.1`,
    ['Workload', 'Against', 'Ours', 'Theirs', 'Count ratio', 'Types ratio', 'Time ratio', 'Errors'],
    chosen(rows).map(({ name, against, ours, rival }) => {
      const costs = [ours, rival].map((code) => measure('7.1', code, runs));
      const ratios = ratiosOf(costs);
      return [
        name,
        against,
        ...costs.map(count),
        ...ratios.map((value) => value.toFixed(2)),
        costs.map(({ errors }) => errors).join(', '),
      ];
    }),
  );
}

const version = (name: string): string => `${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version}`;
console.log(
  ['typescript', 'typescript-6.0', 'type-fest', 'ts-essentials', '@octokit/openapi-types', 'openai']
    .map(version)
    .join(', '),
);
console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}`);

for (const corpus of corpora) {
  const schemas = pickSchemas(corpus);
  besidePeers('7.1', corpus, schemas);
  if (!isQuick) besidePeers('6.0', corpus, schemas);
  besideRivals(corpus, comparisons(schemas));
}

besideRivals('generic code and other patterns', patterns());

table(
  'Looking for secrets in 300 results on 7.1',
  ['Workload', 'With 10 models', 'With 100 models', 'Times ReadonlyDeep', 'Time', 'Errors'],
  chosen([baseline, ...secretWorkloads]).map((workload) => {
    const [few, many] = [measure('7.1', resultsProgram(workload, 10)), measure('7.1', resultsProgram(workload), runs)];
    const times = many.instantiations / measure('7.1', resultsProgram(baseline)).instantiations;
    return [workload.name, count(few), count(many), times.toFixed(1), time(many), String(few.errors + many.errors)];
  }),
);

table(
  'One line for a large API on 7.1',
  ['Workload', '150 routes', '1,500 routes', 'Times the clean API', 'Time', 'Errors'],
  chosen([{ name: 'NoLeaks with no leak', program: cleanRoutes }, ...routeWorkloads]).map(({ name, program }) => {
    const [few, many] = [measure('7.1', program(150)), measure('7.1', program(1500), runs)];
    const times = many.instantiations / measure('7.1', cleanRoutes(1500)).instantiations;
    return [name, count(few), count(many), times.toFixed(1), time(many), String(few.errors + many.errors)];
  }),
);

table(
  'NoLeaks of entities with cycles on 7.1',
  ['Links', 'Verdict', '10 entities', '100 entities', 'Factor', 'Errors'],
  chosen(Object.keys(linkings).map((linking) => ({ name: `NoLeaks of ${linking}`, linking }))).flatMap(({ linking }) =>
    [false, true].map((leaks) => {
      const [few, many] = [
        measure('7.1', entitiesProgram(10, linking, leaks)),
        measure('7.1', entitiesProgram(100, linking, leaks)),
      ];
      const factor = (many.instantiations / few.instantiations).toFixed(1);
      return [linking, leaks ? 'leaking' : 'clean', count(few), count(many), factor, String(few.errors + many.errors)];
    }),
  ),
);

table(
  'One small file on 6.0',
  ['The interface holds', ...libraries, 'Count ratio', 'Our time', 'Time ratio'],
  chosen(Object.entries(smallModels).map(([name, fields]) => ({ name, fields }))).map(({ name, fields }) => {
    const costs = measureEdits(
      libraries.map((library) => smallFile(library, fields)),
      isQuick ? 1 : 51,
    );
    const times = costs.map((cost) => cost.milliseconds);
    return [
      name,
      ...costs.map(count),
      ratio(costs.map((cost) => cost.instantiations)).toFixed(2),
      `${times[0]?.toFixed(1)} ms`,
      ratio(times).toFixed(2),
    ];
  }),
);

if (!isQuick && words.length === 0) {
  table(
    'Importing and using nothing',
    ['Compiler', ...libraries],
    (['7.1', '6.0'] as const).map((compiler) => [
      compiler,
      ...libraries.map((library) => `${Math.round(measureLoading(compiler, importOnly(library)) * 1000)} ms`),
    ]),
  );
}

table(
  'Growth on 7.1',
  ['Type', 'Of', 'Size', ...styles.flatMap((style) => [`Count for ${style}`, 'Factor', 'Time'])],
  (isQuick && words.length === 0 ? [] : chosen(growths)).map(({ name, axis, limit, program }) => [
    name,
    axis,
    String(limit),
    ...styles.flatMap((style) => {
      const [small, large] = [measure('7.1', program(limit / 10, style)), measure('7.1', program(limit, style))];
      return [count(large), (large.instantiations / small.instantiations).toFixed(1), time(large)];
    }),
  ]),
);
