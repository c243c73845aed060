/** Deriving signatures, beside type-fest. Each of 200 functions has one signature, and its derived type is called. */

import type { Comparison } from './extras.js';
import type { Library } from './workloads.js';

function calls(library: Library, derive: (signature: string) => string): string {
  const lines = Array.from({ length: 200 }, (_, index) => [
    `type F${index} = (id: ${index}, name?: string) => { row${index}: number };`,
    `export const call${index} = (derived: lib.${derive(`F${index}`)}) => derived(${index});`,
  ]);
  return `import type * as lib from '${library}';\n${lines.flat().join('\n')}\n`;
}

function besideTypeFest(name: string, theirs: string, rest: string): Comparison {
  return {
    name: `${name} of one signature`,
    against: 'type-fest',
    target: 1.5,
    ours: calls('derived-types', (signature) => `${name}<${signature}${rest}>`),
    rival: calls('type-fest', (signature) => `${theirs}<${signature}${rest}>`),
  };
}

export const signatureComparisons: readonly Comparison[] = [
  besideTypeFest('Asyncify', 'Asyncify', ''),
  besideTypeFest('OverrideReturnType', 'SetReturnType', ', void'),
];
