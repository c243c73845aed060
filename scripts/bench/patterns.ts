/** Patterns of use that cost far more than they should have, most of them in generic code. Each has one rival. */

import { read } from '../lib/project.js';
import { type Comparison, views } from './extras.js';
import { pickSchemas } from './schemas.js';
import { signatureComparisons } from './signatures.js';
import { workloadProgram, workloads } from './workloads.js';

const range = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

/** A function that reads a value by up to ten keys, with an overload for each number of them. */
function overloads(keysOf: string): string {
  const signatures = range(10).map((last) => {
    const at = (count: number): string => `At<T, [${range(count).map((index) => `K${index}`)}]>`;
    const parameters = range(last + 1).map((index) => `K${index} extends Keys<${at(index)}>`);
    return `export declare function read<T, ${parameters}>(value: T, ${range(last + 1).map((index) => `k${index}: K${index}`)}): ${at(last + 1)};`;
  });
  return `${keysOf}
type Field<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : undefined) : never;
type At<T, Path extends readonly unknown[]> = Path extends readonly [infer Key, ...infer Rest] ? At<Field<T, Key>, Rest> : T;
${signatures.join('\n')}
interface Chain { next: Chain; id: 1 }
declare const chain: Chain;
${range(10)
  .map((count) => `export const id${count}: 1 = read(chain, ${"'next', ".repeat(count)}'id');`)
  .join('\n')}\n`;
}

/** A deep type of a type parameter is the argument of another generic type, which is also used with `any`. */
const asArgument = `interface Lens<Outer, Inner> {
  read(outer: Outer): Inner;
  write(outer: Outer, inner: Inner): Outer;
  field<Key extends keyof Inner>(key: Key): Lens<Outer, Inner[Key]>;
}
interface Reducer<State, Piece> {
  lens: Lens<ReadonlyDeep<State>, ReadonlyDeep<Piece>>;
  reduce(piece: ReadonlyDeep<Piece>): ReadonlyDeep<Piece> | Promise<ReadonlyDeep<Piece>>;
}
export async function run<State>(state: ReadonlyDeep<State>, all: Reducer<State, any>[]): Promise<ReadonlyDeep<State>> {
  for (const { lens, reduce } of all) state = lens.write(state, await reduce(lens.read(state)));
  return state;
}`;

/** The deep partials of two generic interfaces are compared with each other. */
const compared = `interface Side { shown: boolean; line: { width: number; colour: string }; ticks: { at: number }[] }
interface Settings<Item> { left: Side; top: Side; drag: boolean | { snap: boolean }; label: { print(item: Item): string } }
type Resolved<Item> = Omit<Settings<Item>, 'drag'> & { drag: { snap: boolean } };
const resolve = <Item>(given: PartialDeep<Settings<Item>>) => given as PartialDeep<Resolved<Item>>;
export const configure = <Item>(given: PartialDeep<Settings<Item>>): PartialDeep<Resolved<Item>> => resolve(given);`;

function besideEssentials(name: string, code: string): Comparison {
  return {
    name,
    against: 'ts-essentials',
    target: 2,
    typesTarget: 3,
    ours: `import type { PartialDeep, ReadonlyDeep } from 'derived-types';\n${code}`,
    rival: `import type { DeepPartial as PartialDeep, DeepReadonly as ReadonlyDeep } from 'ts-essentials';\n${code}`,
  };
}

/** Each of 200 entities links to all the others, and is read through one select object of three levels. */
function selecting(name: string, library: string, list: string): string {
  const links = range(200).map((other) => `to${other}: E${other}${other % 2 ? '[]' : ''};`);
  const entities = range(200).map(
    (index) => `interface E${index} { id: number; name: string; at: Date; ${links.join(' ')} }
export const read${index} = (row: ${name}<E${index}, { id: true; to0: { at: true; to${index | 1}: { name: true }${list} } }>) =>
  [row.id, row.to0.at, row.to0.to${index | 1}[0]?.name];`,
  );
  return `import type { ${name} } from '${library}';\n${entities.join('\n')}`;
}

const selectors: Comparison = {
  name: 'Select of 200 linked entities',
  against: "ts-essentials' `DeepPick`",
  target: 1.5,
  typesTarget: 5,
  ours: selecting('Select', 'derived-types', ''),
  rival: selecting('DeepPick', 'ts-essentials', '[]'),
};

/** The aim for both is 1.1. Each `target` is what the type reaches today: `docs/performance.md` says why. */
function omitting(source: 'Kubernetes' | 'webhooks', target: number): Comparison[] {
  const schemas = pickSchemas(source);
  return workloads
    .filter(({ name }) => name === 'OmitNamed')
    .map((workload) => ({
      name: `OmitNamed of ${schemas.length} interfaces of ${source}`,
      against: '`StrictOmit`',
      target,
      typesTarget: 1.4,
      ours: workloadProgram(workload, 'derived-types', schemas),
      rival: workloadProgram(workload, 'ts-essentials', schemas),
    }));
}

function viewsOfRows(): Comparison {
  const types = ['string', 'number', 'boolean', 'string | null', 'Date'];
  const fields = (row: number): string[] =>
    range(14).map((index) => `r${row}f${index}: ${types[index % types.length]}`);
  const rows = range(100).map((row) => `interface Row${row} { ${fields(row).join('; ')} }`);
  const { ours, rival } = views(
    range(100).map((row) => ({ type: `Row${row}`, keys: [`r${row}f0`, `r${row}f1`], path: ['', ''] })),
  );
  return {
    name: 'Three views of 100 interfaces of 14 fields',
    against: '`Omit` and `Partial`',
    target: 4,
    ours: `${ours}\n${rows.join('\n')}`,
    rival: `${rival}\n${rows.join('\n')}`,
  };
}

/** A file of `inputs/`, beside the same file with a plain `definition` in the place of our type. */
function besideDefinition(file: string, definition: string): Pick<Comparison, 'ours' | 'rival'> {
  const ours = read(`scripts/bench/inputs/${file}.txt`);
  return { ours, rival: ours.replace(/^import .*/m, definition) };
}

/** The functions of `inputs/wide-union.txt` that use one of our types, beside the same with a peer's. */
function wideUnion(type: string, against: string, peerType: string, target: number): Comparison {
  const lines = read('scripts/bench/inputs/wide-union.txt').split('\n');
  const code = lines.filter((line) => !line.startsWith('export') || line.includes(type)).join('\n');
  const rival = code.replace(/^import .*/m, `import type { ${peerType} as ${type} } from '${against}';`);
  return { name: `${type} of 1,000 literals beside objects`, against, target, typesTarget: 1.5, ours: code, rival };
}

export function patterns(): Comparison[] {
  return [
    {
      name: 'KeysOf in ten overloads',
      against: 'a distributed `keyof`',
      target: 1.5,
      ours: overloads("import type { KeysOf as Keys } from 'derived-types';"),
      rival: overloads('type Keys<T> = T extends unknown ? keyof T : never;'),
    },
    {
      name: 'KeysOf in a chain of eight keys',
      against: 'a distributed `keyof`',
      target: 2,
      ...besideDefinition('keys-of-chain', 'type KeysOf<T> = T extends unknown ? keyof T : never;'),
    },
    {
      name: 'ValueOf in a type guard',
      against: '`T[keyof T]`',
      target: 10,
      typesTarget: 5,
      ...besideDefinition('value-of-guard', 'type ValueOf<T> = T[keyof T];'),
    },
    besideEssentials('ReadonlyDeep as a type argument', asArgument),
    besideEssentials('Two generic PartialDeeps compared', compared),
    ...omitting('Kubernetes', 1.75),
    ...omitting('webhooks', 1.4),
    wideUnion('ReadonlyDeep', 'type-fest', 'ReadonlyDeep', 1),
    wideUnion('PartialDeep', 'ts-essentials', 'DeepPartial', 2),
    viewsOfRows(),
    ...signatureComparisons,
    selectors,
  ];
}
