/** Type-checks `examples/tour.ts`, and prints what its types resolve to and why its mistakes are refused. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-6.0';
import { root } from './lib/project.js';

const fileName = join(root, 'examples/tour.ts');
const source = readFileSync(fileName, 'utf8');

const options: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

function check(text: string): { checker: ts.TypeChecker; file: ts.SourceFile; errors: readonly ts.Diagnostic[] } {
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (join(name) === fileName ? text : ts.sys.readFile(name));
  const program = ts.createProgram([fileName], options, host);
  const file = program.getSourceFile(fileName) as ts.SourceFile;
  return { checker: program.getTypeChecker(), file, errors: ts.getPreEmitDiagnostics(program) };
}

function explain({ code, messageText }: ts.Diagnostic): string {
  return `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}

const { checker, file, errors } = check(source);
if (errors.length > 0) throw new Error(errors.map(explain).join('\n'));

/** The name that a statement declares, unless it is one of the mistakes. */
function nameIn(statement: ts.Statement): ts.Node | undefined {
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) return statement.name;
  if (!ts.isVariableStatement(statement) || statement.getFullText(file).includes('@ts-expect-error')) return undefined;
  return statement.declarationList.declarations[0]?.name;
}

for (const statement of file.statements) {
  const name = nameIn(statement);
  if (!name) continue;
  const text = statement.getText(file);
  console.log(text.replace(/^export /, ''));
  if (text.startsWith('export ')) {
    const flags = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation;
    console.log(`  => ${checker.typeToString(checker.getTypeAtLocation(name), undefined, flags)}`);
  }
  console.log();
}

const unguarded = check(source.replaceAll('@ts-expect-error', ''));
for (const error of unguarded.errors) {
  const { line } = unguarded.file.getLineAndCharacterOfPosition(error.start ?? 0);
  console.log(`Refused: ${source.split('\n')[line]}\n${explain(error)}\n`);
}
