/** Workloads that are held to one rival each: hand-written types, a type of type-fest, or another of ours. */

import type { Schema } from './schemas.js';
import { type Derive, type Library, program } from './workloads.js';

export interface Comparison {
  name: string;
  /** What `rival` is written with. */
  against: string;
  /** The most that ours may cost, as a multiple of the rival. */
  target: number;
  /** The same for the types created, where it is not `target`. */
  typesTarget?: number;
  ours: string;
  rival: string;
}

export function importOnly(library: Library): string {
  return `import type * as lib from '${library}';\nexport {};\n`;
}

/** One case at a time is taken out of a union of 100. */
function exclusions(exclude: (name: string) => string): string {
  const names = Array.from({ length: 100 }, (_, index) => `case${index}`);
  return `import type * as lib from 'derived-types';
type Union = ${names.map((name) => `{ kind: '${name}'; ${name}: number }`).join(' | ')};
${names.map((name) => `export const ${name} = (value: ${exclude(name)}): Union => value;`).join('\n')}\n`;
}

/** The first key is read-only and the second write-only. A model is assignable to each of its three views. */
export function views(schemas: readonly Schema[]): Pick<Comparison, 'ours' | 'rival'> {
  const all: Derive = (model) =>
    ['GetView', 'CreateView', 'PatchView'].map((view) => `lib.${view}<${model}Model>`).join(' & ');
  const models = schemas.map(
    ({ keys: [first, second] }, index) =>
      `type M${index}Model = lib.Model<M${index}, { '${first}': 'readOnly'; '${second}': 'writeOnly' }>;`,
  );
  const byHand: Derive = (model, { keys: [first, second] }) =>
    `Omit<${model}, '${second}'> & Omit<${model}, '${first}'> & Partial<Omit<${model}, '${first}'>>`;
  return {
    ours: program('derived-types', schemas, all) + models.join('\n'),
    rival: program('derived-types', schemas, byHand),
  };
}

/** For results that are no supertype of their model: assigning one to `sink` is what makes the compiler read it. */
function besideTypeFest(
  name: string,
  schemas: readonly Schema[],
  rest: (schema: Schema) => string,
  sink: string,
): Comparison {
  return {
    name,
    against: 'type-fest',
    target: 1,
    typesTarget: 1.25,
    ours: sunk('derived-types', name, schemas, rest, sink),
    rival: sunk('type-fest', name, schemas, rest, sink),
  };
}

function sunk(
  library: Library,
  name: string,
  schemas: readonly Schema[],
  rest: (schema: Schema) => string,
  sink: string,
): string {
  return `import type * as lib from '${library}';
type Sink = ${sink};
${schemas.map((schema, index) => `export const f${index} = (value: lib.${name}<${schema.type}${rest(schema)}>): Sink => value;`).join('\n')}\n`;
}

export function comparisons(schemas: readonly Schema[]): Comparison[] {
  const ours = (name: string): string => program('derived-types', schemas, (model) => `lib.${name}<${model}>`);
  const json = 'string | number | boolean | null | undefined | readonly Sink[] | { [key: string]: Sink }';
  return [
    { name: 'Three views', against: '`Omit` and `Partial`', target: 4, ...views(schemas) },
    {
      name: 'ExcludeCases',
      against: '`Exclude`',
      target: 2,
      typesTarget: 4.9,
      ours: exclusions((name) => `lib.ExcludeCases<Union, '${name}'>`),
      rival: exclusions((name) => `Exclude<Union, { kind: '${name}' }>`),
    },
    besideTypeFest('Jsonify', schemas, () => '', json),
    besideTypeFest('Paths', schemas, () => '', 'string | number'),
    besideTypeFest('Merge', schemas, ({ keys }) => `, { '${keys[0]}': 1; added: 2 }`, '{ [key: string]: unknown }'),
    {
      name: 'MapDeep',
      against: "type-fest's `Schema`",
      target: 1.1,
      ours: sunk('derived-types', 'MapDeep', schemas, () => ', { leaf: boolean }', json),
      rival: sunk('type-fest', 'Schema', schemas, () => ', boolean', json),
    },
    {
      name: 'Overrides',
      against: 'our `PartialDeep`',
      target: 1.5,
      ours: ours('Overrides'),
      rival: ours('PartialDeep'),
    },
    { name: 'Streaming', against: 'our `PartialDeep`', target: 6, ours: ours('Streaming'), rival: ours('PartialDeep') },
  ];
}
