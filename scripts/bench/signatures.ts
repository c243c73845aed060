/** Deriving signatures, beside type-fest and a mapped type. Each function has one signature, and is called. */

import type { Comparison } from './extras.js';
import type { Library } from './workloads.js';

function calls(library: Library, derive: (signature: string) => string): string {
  const lines = Array.from({ length: 200 }, (_, index) => [
    `type F${index} = (id: ${index}, name?: string) => { row${index}: number };`,
    `export const call${index} = (derived: lib.${derive(`F${index}`)}) => derived(${index});`,
  ]);
  return `import type * as lib from '${library}';\n${lines.flat().join('\n')}\n`;
}

function besideTypeFest(name: string, theirs: string, rest: string, target: number): Comparison {
  return {
    name: `${name} of one signature`,
    against: 'type-fest',
    target,
    ours: calls('derived-types', (signature) => `${name}<${signature}${rest}>`),
    rival: calls('type-fest', (signature) => `${theirs}<${signature}${rest}>`),
  };
}

/** A client of a service with `size` methods, of which the first `called` are called. */
export function service(client: string, size: number, called: number): string {
  const each = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  return `import type * as lib from 'derived-types';
interface Service { ${each(size, (index) => `k${index}(id: ${index}, name?: string): { row${index}: number };`)} }
interface Later extends lib.SignatureRule { result: Promise<Awaited<this['returns']>> }
type ByHand<T> = { [K in keyof T]: T[K] extends (...given: infer G) => infer R ? (...given: G) => Promise<Awaited<R>> : T[K] };
declare const client: ${client};
${each(called, (index) => `export const call${index} = client.k${index}(${index});`)}\n`;
}

function besideMappedType(name: string, rest: string, target: number): Comparison {
  return {
    name: `${name} of 200 methods`,
    against: 'a mapped type that infers one signature',
    target,
    ours: service(`lib.${name}<Service${rest}>`, 200, 200),
    rival: service('ByHand<Service>', 200, 200),
  };
}

export const signatureComparisons: readonly Comparison[] = [
  besideTypeFest('Asyncify', 'Asyncify', '', 1.6),
  besideTypeFest('OverrideReturnType', 'SetReturnType', ', void', 2),
  besideMappedType('MapSignatures', ', Later', 4),
  besideMappedType('Asyncify', '', 5),
];
