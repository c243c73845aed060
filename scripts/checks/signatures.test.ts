/**
 * The oracle for signatures. The compiler's API lists every function of lodash, of Node's modules and of the DOM, with
 * its overloads. Our types must find the same overloads. A call of a derived function must choose the overload that a
 * direct call with the same arguments chooses.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript-6.0';
import { isThorough } from '../lib/compilers.js';
import { type Opened, open, refusedLines } from '../lib/program.js';

const mostOverloads = 150;

const prelude = `interface Boxed extends lib.SignatureRule { result: [this['returns']] } declare function some<T>(): T;`;

const load = (code: string): Opened =>
  open(`import type * as lib from 'derived-types'; ${prelude}\n${code}`, {
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
  });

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

/** `npm test` tries every third function, and `npm run test:all` tries them all. */
const stride = isThorough ? 1 : 3;

const sources = Object.fromEntries(
  Object.entries(listFunctions()).map(([source, functions]) => [
    source,
    functions.filter((_, index) => index % stride === 0),
  ]),
);
const all = Object.values(sources).flat();
const opened = load(
  all
    .map(
      (type, index) =>
        `type F${index} = [${type}, lib.Asyncify<${type}>, lib.OverrideReturnType<${type}, 'new'>, lib.ParametersOf<${type}>, lib.MapSignatures<${type}, Boxed>];`,
    )
    .join('\n'),
);
const { checker, file } = opened;
const refused = refusedLines(opened);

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
  derived.getProperty('finally') !== undefined &&
  isSame(checker.getAwaitedType(original) ?? original, checker.getAwaitedType(derived) ?? derived);

const isBoxed: ResultTest = (original, derived) =>
  checker.isTupleType(derived) && isSame(original, checker.getTypeArguments(derived as ts.TypeReference)[0] as ts.Type);

const isNew: ResultTest = (_, derived) => derived.isStringLiteral() && derived.value === 'new';

/** The compiler drops an overload that has become the same as another. The calls below test the order. */
function keepsOverloads(originals: readonly ts.Signature[], derived: ts.Type, resultFits: ResultTest): boolean {
  const found = derived.getCallSignatures();
  return (
    originals.every((original) => found.some((each) => matches(original, each, resultFits))) &&
    found.every((each) => originals.some((original) => matches(original, each, resultFits)))
  );
}

const rowOf = (index: number): [ts.Type, ts.Type, ts.Type, ts.Type, ts.Type] =>
  checker.getTypeArguments(
    checker.getTypeAtLocation(file.statements[index + 3] as ts.Node) as ts.TypeReference,
  ) as never;

function faultsOf(index: number): string[] {
  const [original, promised, overridden, lists, mapped] = rowOf(index);
  const overloads = original.getCallSignatures();
  if (overloads.length > mostOverloads)
    return refused.has(index) ? [] : ['has too many overloads, and was not refused'];
  const listCount = lists.isUnion() ? lists.types.length : 1;
  return Object.entries({
    'was refused': refused.has(index),
    'differs under Asyncify': !keepsOverloads(overloads, promised, isPromiseOf),
    'differs under OverrideReturnType': !keepsOverloads(overloads, overridden, isNew),
    'differs under MapSignatures': !keepsOverloads(overloads, mapped, isBoxed),
    'has fewer lists of parameters than overloads': listCount < overridden.getCallSignatures().length,
  }).flatMap(([fault, isFound]) => (isFound ? [fault] : []));
}

for (const [source, functions] of Object.entries(sources)) {
  test(`our types agree with the compiler on the functions of ${source}`, () => {
    assert.ok(functions.length > 250 / stride, `${functions.length} functions`);
    assert.deepEqual(
      functions.flatMap((type) => faultsOf(all.indexOf(type)).map((fault) => `${type} ${fault}`)),
      [],
    );
  });
}

/** A call prefers a later declaration and infers type parameters. No type can do either, so such functions are left out. */
function isReadInFull(overloads: readonly ts.Signature[]): boolean {
  const blocks = new Set(overloads.map((each) => each.declaration?.parent));
  return blocks.size === 1 && overloads.every((each) => !each.typeParameters);
}

/** For each overload, a call with all of its arguments and a call with only the required ones. */
function argumentLists(overloads: readonly ts.Signature[]): string[] {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const lists = overloads.flatMap((each) => {
    const given = parametersOf(each).map(({ type }) => `some<${checker.typeToString(type, file, flags)}>()`);
    const required = each.parameters.filter(
      (parameter) => !checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
    );
    return [given.join(), given.slice(0, required.length).join()];
  });
  return [...new Set(lists)];
}

test('a call of a derived function chooses the overload that a direct call chooses', () => {
  const calls = all.flatMap((type, index) => {
    const overloads = rowOf(index)[0].getCallSignatures();
    if (overloads.length < 2 || !isReadInFull(overloads)) return [];
    return argumentLists(overloads).map(
      (given) => `[some<${type}>()(${given}), some<lib.MapSignatures<${type}, Boxed>>()(${given})[0]] as const;`,
    );
  });
  const called = load(calls.join('\n'));
  const failures = called.program.getSemanticDiagnostics(called.file).map(({ start = 0 }) => start);
  const hasFailed = (node: ts.Node): boolean => failures.some((start) => start >= node.pos && start < node.end);
  // A direct call fails where the name of a parameter's type is private to its package.
  const compared = called.file.statements
    .slice(3)
    .map(
      (each) =>
        (((each as ts.ExpressionStatement).expression as ts.AsExpression).expression as ts.ArrayLiteralExpression)
          .elements,
    )
    .filter(([direct]) => !hasFailed(direct as ts.Node));
  const differing = compared.filter(([direct, derived]) => {
    const [first, second] = [direct, derived].map((each) => called.checker.getTypeAtLocation(each as ts.Node)) as [
      ts.Type,
      ts.Type,
    ];
    return (
      hasFailed(derived as ts.Node) ||
      !called.checker.isTypeAssignableTo(first, second) ||
      !called.checker.isTypeAssignableTo(second, first)
    );
  });
  assert.ok(compared.length > 800 / stride, `${compared.length} calls`);
  assert.deepEqual(
    differing.map(([direct]) => direct?.getText()),
    [],
  );
});
