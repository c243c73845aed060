/** Workloads that the peers have no counterpart for. */

import type { Schema } from './schemas.js';
import { type Derive, type Library, program } from './workloads.js';

export interface Comparison {
  name: string;
  ours: string;
  /** The same shapes, written with the built-in types. */
  builtIn: string;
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

export function besideBuiltIns(schemas: readonly Schema[]): Comparison[] {
  // The first key is read-only and the second write-only. A model is assignable to each of its three views.
  const views: Derive = (model) =>
    ['GetView', 'CreateView', 'PatchView'].map((view) => `lib.${view}<${model}Model>`).join(' & ');
  const models = schemas.map(
    ({ keys: [first, second] }, index) =>
      `type M${index}Model = lib.Model<M${index}, { '${first}': 'readOnly'; '${second}': 'writeOnly' }>;`,
  );
  const byHand: Derive = (model, { keys: [first, second] }) =>
    `Omit<${model}, '${second}'> & Omit<${model}, '${first}'> & Partial<Omit<${model}, '${first}'>>`;

  return [
    {
      name: 'ExcludeCases',
      ours: exclusions((name) => `lib.ExcludeCases<Union, '${name}'>`),
      builtIn: exclusions((name) => `Exclude<Union, { kind: '${name}' }>`),
    },
    {
      name: 'Views',
      ours: program('derived-types', schemas, views) + models.join('\n'),
      builtIn: program('derived-types', schemas, byHand),
    },
  ];
}
