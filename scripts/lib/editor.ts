/** What an editor shows for a file that uses the packed package, by way of TypeScript 6.0's language service. */

import { join } from 'node:path';
import ts from 'typescript-6.0';
import { installation } from './consumer.js';
import { asModule } from './public-api.js';

/** Marks the cursor in a snippet. */
const cursor = '¦';

const fileName = join(installation().folder, 'editor.ts');
let text = '';
let version = 0;

const service = ts.createLanguageService({
  getScriptFileNames: () => [fileName],
  getScriptVersion: (name) => (name === fileName ? String(version) : '0'),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === fileName ? text : (ts.sys.readFile(name) ?? '')),
  getCurrentDirectory: () => installation().folder,
  getCompilationSettings: () => ({
    strict: true,
    exactOptionalPropertyTypes: true,
    noErrorTruncation: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => name === fileName || ts.sys.fileExists(name),
  readFile: ts.sys.readFile,
});

function open(snippet: string): number {
  const code = asModule(snippet);
  text = code.replace(cursor, '');
  version += 1;
  return code.indexOf(cursor);
}

export interface Hover {
  /** On one line. */
  signature: string;
  documentation: string;
}

export function hover(snippet: string): Hover {
  const info = service.getQuickInfoAtPosition(fileName, open(snippet));
  return {
    signature: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' '),
    documentation: ts.displayPartsToString(info?.documentation),
  };
}

/** The source text of each declaration that go-to-definition offers. */
export function definitions(snippet: string): string[] {
  const found = service.getDefinitionAtPosition(fileName, open(snippet)) ?? [];
  const texts = found.map(({ fileName: file, contextSpan: span }) =>
    file === fileName && span ? text.slice(span.start, span.start + span.length) : file,
  );
  return [...new Set(texts)];
}

export function completions(snippet: string): string[] {
  const list = service.getCompletionsAtPosition(fileName, open(snippet), {});
  return (list?.entries ?? []).map(({ name }) => name).sort();
}

export function errors(snippet: string): string[] {
  open(snippet);
  return service
    .getSemanticDiagnostics(fileName)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

/** The snippet once the first quick fix for its first error is applied. */
export function afterQuickFix(snippet: string): string {
  open(snippet);
  const [{ start = 0, length = 0, code = 0 } = {}] = service.getSemanticDiagnostics(fileName);
  const settings = ts.getDefaultFormatCodeSettings();
  const [fix] = service.getCodeFixesAtPosition(fileName, start, start + length, [code], settings, {});
  const changed = (fix?.changes[0]?.textChanges ?? []).reduceRight(
    (before, { span, newText }) => before.slice(0, span.start) + newText + before.slice(span.start + span.length),
    text,
  );
  return changed.slice(text.indexOf(snippet));
}
