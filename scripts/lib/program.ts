/** One file that uses the packed package, opened with the compiler's API. */

import { join } from 'node:path';
import ts from 'typescript-6.0';
import { consumer, installation } from './consumer.js';

export interface Opened {
  program: ts.Program;
  checker: ts.TypeChecker;
  file: ts.SourceFile;
}

export function open(code: string, options: ts.CompilerOptions = {}): Opened {
  const main = join(consumer({ 'main.ts': code }), 'main.ts');
  const typeRoots = [join(installation().folder, 'node_modules/@types')];
  const program = ts.createProgram([main], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    typeRoots,
    ...options,
  });
  return { program, checker: program.getTypeChecker(), file: program.getSourceFile(main) as ts.SourceFile };
}

/** The lines that have an error. The first line holds the imports, and the one after it counts as 0. */
export function refusedLines({ program, file }: Opened): Set<number> {
  return new Set(
    program.getSemanticDiagnostics(file).map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line - 1),
  );
}
