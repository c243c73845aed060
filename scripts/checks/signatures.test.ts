/**
 * The oracle for signatures. The compiler's API lists every function of lodash, of Node's modules and of the DOM, with
 * its overloads. Our types must find the same overloads, in the same order.
 */

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript-6.0';
import { consumer } from '../lib/consumer.js';

const mostOverloads = 32;

function load(code: string): { program: ts.Program; checker: ts.TypeChecker; file: ts.SourceFile } {
  const folder = consumer({ 'main.ts': `import type * as lib from 'derived-types';\n${code}` });
  const program = ts.createProgram([join(folder, 'main.ts')], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    typeRoots: [join(folder, '../node_modules/@types')],
  });
  return {
    program,
    checker: program.getTypeChecker(),
    file: program.getSourceFile(join(folder, 'main.ts')) as ts.SourceFile,
  };
}

/** The functions of each source, as types. */
function listFunctions(): Record<string, string[]> {
  const { checker, file } = load("type Lodash = import('lodash').LoDashStatic;");
  const isFunction = (symbol: ts.Symbol): boolean => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
  const members = (owner: string, symbols: readonly ts.Symbol[]): string[] =>
    symbols
      .filter((each) => /^\w+$/.test(each.name) && !each.name.startsWith('__') && isFunction(each))
      .map(({ name }) => `${owner}['${name}']`);
  const isOfDom = (symbol: ts.Symbol): boolean =>
    /lib\.dom\b/.test(symbol.declarations?.[0]?.getSourceFile().fileName ?? '');
  const inScope = (flags: ts.SymbolFlags): ts.Symbol[] => checker.getSymbolsInScope(file, flags).filter(isOfDom);

  const exportedBy = (module: ts.Symbol): ts.Symbol =>
    module.exports?.get(ts.InternalSymbolName.ExportEquals) ?? module;

  return {
    lodash: members(
      "import('lodash').LoDashStatic",
      checker.getTypeAtLocation(file.statements.at(-1) as ts.Node).getProperties(),
    ),
    "Node's modules": checker
      .getAmbientModules()
      .filter(({ name }) => name.startsWith('"node:'))
      .flatMap((module) =>
        members(`(typeof import(${module.name}))`, checker.getTypeOfSymbol(exportedBy(module)).getProperties()),
      ),
    'the DOM': [
      ...members('(typeof globalThis)', inScope(ts.SymbolFlags.Function)),
      ...inScope(ts.SymbolFlags.Interface)
        .filter((each) => !(checker.getDeclaredTypeOfSymbol(each) as ts.InterfaceType).typeParameters)
        .flatMap((each) => members(each.name, [...(each.members?.values() ?? [])])),
    ],
  };
}

const sources = listFunctions();
const all = Object.values(sources).flat();
const { program, checker, file } = load(
  all
    .map(
      (type, index) =>
        `type F${index} = [${type}, lib.Asyncify<${type}>, lib.OverrideReturnType<${type}, 'new'>, lib.ParametersOf<${type}>];`,
    )
    .join('\n'),
);
const refused = new Set(
  program.getSemanticDiagnostics(file).map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line - 1),
);

interface Parameter {
  name: string;
  /** For a rest parameter, the type of its items. */
  type: ts.Type;
}

/** A rest parameter of a tuple type stands for the elements of that tuple. */
function parametersOf(signature: ts.Signature): Parameter[] {
  return signature.parameters.flatMap((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    if (!(parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken)
      return [{ name: parameter.name, type }];
    if (!checker.isTupleType(type)) return [{ name: '', type: type.getNumberIndexType() ?? type }];
    const { elementFlags, labeledElementDeclarations: labels } = (type as ts.TupleTypeReference).target;
    return checker.getTypeArguments(type as ts.TypeReference).map((element, index) => ({
      name: (elementFlags[index] ?? 0) & ts.ElementFlags.Rest ? '' : (labels?.[index]?.name.getText() ?? ''),
      type: element,
    }));
  });
}

const isSame = (first: ts.Type, second: ts.Type): boolean =>
  checker.isTypeAssignableTo(first, second) && checker.isTypeAssignableTo(second, first);

/** A generic overload is read with its constraints, so there only the names are compared. */
function matches(original: ts.Signature, derived: ts.Signature, resultFits: ResultTest): boolean {
  const [wanted, found] = [parametersOf(original), parametersOf(derived)];
  const isGeneric = original.typeParameters !== undefined;
  const fits = ({ name, type }: Parameter, index: number): boolean =>
    !found[index] ||
    ((found[index].name === name || /^__\d$/.test(name)) && (isGeneric || isSame(type, found[index].type)));
  return (
    wanted.every(fits) &&
    (isGeneric || (wanted.length === found.length && resultFits(original.getReturnType(), derived.getReturnType())))
  );
}

type ResultTest = (original: ts.Type, derived: ts.Type) => boolean;

const isPromiseOf: ResultTest = (original, derived) =>
  derived.symbol?.name === 'Promise' &&
  isSame(checker.getAwaitedType(original) ?? original, checker.getAwaitedType(derived) ?? derived);

const isNew: ResultTest = (_, derived) => derived.isStringLiteral() && derived.value === 'new';

/** The compiler drops an overload that has become the same as an earlier one, so a match may lie further back. */
function keepsOverloads(originals: readonly ts.Signature[], derived: ts.Type, resultFits: ResultTest): boolean {
  const found = derived.getCallSignatures();
  let next = 0;
  for (const original of originals) {
    const candidate = found[next];
    if (candidate && matches(original, candidate, resultFits)) next += 1;
    else if (!found.slice(0, next).some((earlier) => matches(original, earlier, resultFits))) return false;
  }
  return next === found.length;
}

function faultsOf(index: number): string[] {
  const row = checker.getTypeAtLocation(file.statements[index + 1] as ts.Node) as ts.TypeReference;
  const [original, promised, overridden, lists] = checker.getTypeArguments(row) as [ts.Type, ts.Type, ts.Type, ts.Type];
  const overloads = original.getCallSignatures();
  if (overloads.length > mostOverloads)
    return refused.has(index) ? [] : ['has too many overloads, and was not refused'];
  const listCount = lists.isUnion() ? lists.types.length : 1;
  return Object.entries({
    'was refused': refused.has(index),
    'differs under Asyncify': !keepsOverloads(overloads, promised, isPromiseOf),
    'differs under OverrideReturnType': !keepsOverloads(overloads, overridden, isNew),
    'has fewer lists of parameters than overloads': listCount < overridden.getCallSignatures().length,
  }).flatMap(([fault, isFound]) => (isFound ? [fault] : []));
}

for (const [source, functions] of Object.entries(sources)) {
  test(`our types agree with the compiler on every function of ${source}`, () => {
    assert.ok(functions.length > 250, `${functions.length} functions`);
    assert.deepEqual(
      functions.flatMap((type) => faultsOf(all.indexOf(type)).map((fault) => `${type} ${fault}`)),
      [],
    );
  });
}
