/** The same work, written for each library. */

import type { Schema } from './schemas.js';

export const libraries = ['derived-types', 'type-fest', 'ts-essentials'] as const;

export type Library = (typeof libraries)[number];

/** Spells the derived type of `model`, with `lib` as the library's namespace. */
export type Derive = (model: string, schema: Schema) => string;

export interface Workload {
  name: string;
  /** Assign the derived type to the model, rather than the model to the derived type. */
  reversed?: boolean;
  derive: Record<Library, Derive>;
}

const keys = ({ keys }: Schema): string => `'${keys[0]}' | '${keys[1]}'`;

const paths = ({ keys, path }: Schema): string => `'${keys[0]}' | '${path.join('.')}'`;

const filter = ({ keys, path }: Schema): string => `{ '${keys[0]}': true; '${path[0]}': { '${path[1]}': true } }`;

/** `lib.Name<Model, Argument>` */
function applied(name: string, argument?: (schema: Schema) => string): Derive {
  return (model, schema) => `lib.${name}<${model}${argument ? `, ${argument(schema)}` : ''}>`;
}

function workload(name: string, ours: Derive, typeFest: Derive, tsEssentials: Derive, reversed = false): Workload {
  return { name, reversed, derive: { 'derived-types': ours, 'type-fest': typeFest, 'ts-essentials': tsEssentials } };
}

export const workloads: readonly Workload[] = [
  workload(
    'PartialDeep',
    applied('PartialDeep'),
    applied('PartialDeep', () => '{ recurseIntoArrays: true }'),
    applied('DeepPartial'),
  ),
  workload('ReadonlyDeep', applied('ReadonlyDeep'), applied('ReadonlyDeep'), applied('DeepReadonly')),
  workload('RequiredDeep', applied('RequiredDeep'), applied('RequiredDeep'), applied('DeepRequired'), true),
  workload('Partial<T, Keys>', applied('Partial', keys), applied('SetOptional', keys), applied('MarkOptional', keys)),
  workload('OmitNamed', applied('OmitNamed', keys), applied('DistributedOmit', keys), applied('StrictOmit', keys)),
  workload('PickDeep', applied('PickDeep', paths), applied('PickDeep', paths), applied('DeepPick', filter)),
  workload('OmitDeep', applied('OmitDeep', paths), applied('OmitDeep', paths), applied('DeepOmit', filter)),
];

/** A file that forces each derived type to be evaluated, by an assignment. */
export function program(library: Library, schemas: readonly Schema[], derive: Derive, reversed = false): string {
  const lines = schemas.map((schema, index) => {
    const model = `M${index}`;
    const [from, to] = reversed ? [derive(model, schema), model] : [model, derive(model, schema)];
    return `type ${model} = ${schema.type};\nexport const f${index} = (value: ${from}): ${to} => value;`;
  });
  return `import type * as lib from '${library}';
${lines.join('\n')}
`;
}

export function workloadProgram({ derive, reversed }: Workload, library: Library, schemas: readonly Schema[]): string {
  return program(library, schemas, derive[library], reversed);
}
