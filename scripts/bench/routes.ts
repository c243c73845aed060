/** The cost of checking a large API in one line. Its routes have the shape of a Hono schema. */

import { asModule } from '../lib/public-api.js';

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

const user =
  "interface User { id: number; mail: string; hash: string; role: string }\ntype UserModel = Model<User, { hash: 'hidden' }>;";

function api(size: number, fields: (index: number) => string): string {
  const route = (index: number): string =>
    `'/r${index}': { $get: { input: {}; output: { total${index}: number; item: { id: number; ${fields(index)} } }; outputFormat: 'json'; status: 200 } };`;
  return `type Api = { ${range(size).map(route).join('\n')} };`;
}

const leakingIf =
  (leaks: (index: number) => boolean) =>
  (index: number): string =>
    `own${index}: 1; ${leaks(index) ? 'hash: string' : ''}`;

export const cleanRoutes = (size: number): string =>
  asModule(
    `${user}\n${api(
      size,
      leakingIf(() => false),
    )}\nexport type Checked = NoLeaks<Api, UserModel>;`,
  );

export interface RouteWorkload {
  name: string;
  /** The most that it may cost on 1,500 routes, as a multiple of the clean API. */
  target: number;
  program: (size: number) => string;
}

/** The parameter has the type of the error's sentence, so that the path is asserted. */
function oneLeak(size: number): string {
  return asModule(`${user}\n${api(
    size,
    leakingIf((index) => index === size - 1),
  )}
declare function sentenceOf<T>(api: T): NoLeaks<T, UserModel>;
export const said: \`Leak at '/r${size - 1}.$get.output.item.hash'\${string}\` = sentenceOf({} as Api);`);
}

function manyAllowed(size: number): string {
  const paths = range(size / 3).map((index) => `'/r${index * 3}.$get.output.item.hash'`);
  return asModule(`${user}\n${api(
    size,
    leakingIf((index) => index % 3 === 0),
  )}
export type Checked = NoLeaks<Api, UserModel, { allow: ${paths.join(' | ')} }>;`);
}

function manyLeaks(size: number): string {
  return asModule(`${user}\n${api(
    size,
    leakingIf((index) => index % 3 === 0),
  )}
// @ts-expect-error
export type Checked = NoLeaks<Api, UserModel>;
export const last: Leaks<Api, UserModel> = '/r${size - 3}.$get.output.item.hash';`);
}

/** One model forbids `mail`, and 200 others have a `mail` that is public. */
function sharedName(size: number): string {
  const others = range(200).map((index) => `Model<{ id: number; mail: string; title: string; of${index}: 1 }>`);
  return asModule(`${user}\n${api(size, (index) => `mail: string; title: string; of${index % 200}: 1; own${index}: 1`)}
export type Checked = NoLeaks<Api, Model<User, { mail: 'hidden' }> | ${others.join(' | ')}>;`);
}

/** A recursive type makes the search remember where it has been. */
function jsonColumn(size: number): string {
  return asModule(`${user}\ntype Tree = { label: string; below: Tree[] };\n${api(size, (index) => `own${index}: 1; tree: Tree; ${index === 1 ? 'hash: string' : ''}`)}
export const known = { '/r1.$get.output.item.hash': true } satisfies Record<Leaks<Api, UserModel>, true>;`);
}

export const routeWorkloads: readonly RouteWorkload[] = [
  { name: 'NoLeaks with one leak', target: 3, program: oneLeak },
  { name: 'NoLeaks with a third of the routes in allow', target: 5, program: manyAllowed },
  { name: 'NoLeaks and Leaks with a third of the routes leaking', target: 5, program: manyLeaks },
  { name: 'Leaks with a recursive type in every route', target: 5, program: jsonColumn },
  { name: 'NoLeaks with a name that 200 models declare', target: 3, program: sharedName },
];
