/** The cost of looking for secrets in the results of queries, and in entities that link to each other. */

import { asModule } from '../lib/public-api.js';

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

/** Eleven columns. Three have the same name in every model, as real ones do. */
function columns(model: number): string {
  const types = ['string', 'number', 'boolean', 'string | null'];
  const own = range(8).map((index) => `m${model}f${index}: ${types[index % types.length]};`);
  return `id: number; name: string; createdAt: Date; ${own.join(' ')}`;
}

/** Every tenth model shares the name of its secret. */
const secret = (model: number): string => (model % 10 === 0 ? 'password' : `secret${model}`);

function models(count: number, links: (model: number) => string = () => ''): string {
  const each = range(count).map(
    (model) => `interface Row${model} { ${columns(model)} ${secret(model)}: string; ${links(model)} }
type Model${model} = Model<Row${model}, { id: 'readOnly'; ${secret(model)}: 'hidden' }>;`,
  );
  return `${each.join('\n')}\ntype Models = ${range(count)
    .map((model) => `Model${model}`)
    .join(' | ')};`;
}

/** Four objects on three levels, as a query with two relations and a nested one gives. */
function result(index: number, count: number, hasSecrets: boolean): string {
  const row = (offset: number, relations = ''): string => {
    const model = (index + offset * 7) % count;
    return `{ ${columns(model)} ${hasSecrets ? `${secret(model)}: string;` : ''} ${relations} }`;
  };
  return row(0, `owner: ${row(1)}; items: ${row(2, `by: ${row(3)} | null;`)}[];`);
}

export interface SecretWorkload {
  name: string;
  /** The most that it may cost, as a multiple of `ReadonlyDeep` of the same results. */
  target: number;
  /** The most that it may cost with 100 models, as a multiple of its cost with 10. */
  growth: number;
  /** A line about the results `Whole`, which has the secrets, and `Clean`, which does not. */
  use: (whole: string, clean: string) => string;
}

const assigning = (from: string, to: string): string => `(value: ${from}): ${to} => value`;

export const baseline: SecretWorkload = {
  name: 'ReadonlyDeep',
  target: 1,
  growth: 1,
  use: (whole) => assigning(whole, `ReadonlyDeep<${whole}>`),
};

export const secretWorkloads: readonly SecretWorkload[] = [
  { name: 'NoLeaks', target: 5, growth: 1.5, use: (_, clean) => assigning(clean, `NoLeaks<${clean}, Models>`) },
  { name: 'Redacted', target: 5, growth: 1.5, use: (whole, clean) => assigning(clean, `Redacted<${whole}, Models>`) },
  {
    name: 'GetView with models',
    target: 30,
    growth: 1.5,
    use: (whole, clean) => assigning(clean, `GetView<${whole}, { models: Models; seal: true }>`),
  },
];

/** 300 results over `count` models of twelve fields. */
export function resultsProgram({ use }: SecretWorkload, count = 100): string {
  const lines = range(300).map(
    (index) => `type Whole${index} = ${result(index, count, true)};
type Clean${index} = ${result(index, count, false)};
export const f${index} = ${use(`Whole${index}`, `Clean${index}`)};`,
  );
  return asModule(`${models(count)}\n${lines.join('\n')}\n`);
}

/** The entities that each entity links to, given its index and their number. */
export const linkings: Readonly<Record<string, (index: number, count: number) => number[]>> = {
  'a ring': (index, count) => [index + 1, index + count - 1],
  'a lattice': (index) => [index + 1, index + 2, index + 10],
  'a web': (index) => [index + 1, index * 7 + 3, index * 13 + 5],
};

/** `NoLeaks` of entities that link to each other in cycles. If they leak, only the one halfway round does. */
export function entitiesProgram(count: number, linking: string, leaks: boolean): string {
  return asModule(`${entities(count, linking, leaks)}
${leaks ? '// @ts-expect-error' : ''}
export type Checked = NoLeaks<Entity0, Models>;\n`);
}

/** A route for each entity of a web. Every route leads to the one that leaks, and so must have a path. */
export function entityRoutesProgram(count: number): string {
  const routes = range(count).map((index) => `r${index}: Entity${index};`);
  return asModule(`${entities(count, 'a web', true)}
type Api = { ${routes.join(' ')} };
type RouteOf<Path> = Path extends \`\${infer Route}.\${string}\` ? Route : never;
export const each = (route: keyof Api): RouteOf<Leaks<Api, Models>> => route;\n`);
}

function entities(count: number, linking: string, leaks: boolean): string {
  const each = range(count).map((index) => {
    const links = (linkings[linking]?.(index, count) ?? []).map(
      (to, link) => `link${link}: Entity${to % count}${link % 2 ? '[]' : ' | null'};`,
    );
    const own = leaks && index === count / 2 ? `${secret(index)}: string;` : '';
    return `interface Entity${index} { ${columns(index)} ${own} ${links.join(' ')} }`;
  });
  return `${models(count)}\n${each.join('\n')}`;
}
