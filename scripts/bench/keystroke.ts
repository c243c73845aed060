/** One small file, checked as an editor does after each edit: the files are parsed already, and the checker is new. */

import { join } from 'node:path';
import ts from 'typescript-6.0';
import { consumer } from '../lib/consumer.js';
import type { Library } from './workloads.js';

/** The fields that an interface has beside some plain ones, by the name of the workload. */
export const smallModels: Readonly<Record<string, string>> = {
  'plain data': 'note?: string; paid: boolean',
  dates: 'placed: Date; shipped?: Date | null',
  callbacks: 'onPaid(amount: number): void; onError?: (reason: string) => void',
};

const names: Record<Library, readonly [partial: string, locked: string]> = {
  'derived-types': ['PartialDeep', 'ReadonlyDeep'],
  'type-fest': ['PartialDeep', 'ReadonlyDeep'],
  'ts-essentials': ['DeepPartial', 'DeepReadonly'],
};

export function smallFile(library: Library, fields: string): string {
  const [partial, locked] = names[library];
  return `import type { ${partial}, ${locked} } from '${library}';
interface Order { id: string; total: number; home: { city: string; zip?: string }; tags: string[]; ${fields} }
export const widen = (value: Order): ${partial}<Order> => value;
export const lock = (value: Order): ${locked}<Order> => value;
`;
}

export interface EditCost {
  instantiations: number;
  /** The median time to check the file. */
  milliseconds: number;
}

const options: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
};

const parsed = new Map<string, ts.SourceFile | undefined>();
const disk = ts.createCompilerHost(options);
const host: ts.CompilerHost = {
  ...disk,
  getSourceFile(name, version) {
    if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, version));
    return parsed.get(name);
  },
};

function edit(file: string): EditCost {
  const program = ts.createProgram([file], options, host);
  // Starting a checker merges the globals, which takes the same time whatever the library.
  program.getTypeChecker();
  const start = performance.now();
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  const milliseconds = performance.now() - start;
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return { instantiations: program.getInstantiationCount(), milliseconds };
}

/** The cost of each program on 6.0. They take turns, so that none gains from a warmer process. */
export function measureEdits(programs: readonly string[], edits: number): EditCost[] {
  const files = programs.map((code) => join(consumer({ 'main.ts': code }), 'main.ts'));
  const rounds = Array.from({ length: edits }, () => files.map(edit));
  return files.map((_, index) => {
    const costs = rounds.map((round) => round[index] as EditCost).sort((a, b) => a.milliseconds - b.milliseconds);
    return costs[Math.floor(edits / 2)] as EditCost;
  });
}
