/** Joins declaration files into one. The compiler takes far longer to find and open many files than to parse them. */

import ts from 'typescript-6.0';

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | ts.FunctionDeclaration;

const isDeclaration = (node: ts.Node): node is Declaration =>
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isFunctionDeclaration(node);

/**
 * The declarations that `entry` leads to, except those of the file `apart`. Only what `entry` exports is exported, and
 * the others lose their comments unless a public declaration names them.
 */
export function bundle(entry: string, apart: string): string {
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, lib: ['lib.es2020.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const files = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file) && file !== program.getSourceFile(apart));
  const declarations = files.flatMap((file) => file.statements.filter(isDeclaration));

  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const symbolAt = (node: ts.Node | undefined): ts.Symbol => {
    const symbol = node && checker.getSymbolAtLocation(node);
    if (!symbol) throw new Error(`Nothing is declared as ${node?.getText().slice(0, 80)}`);
    return resolved(symbol);
  };

  // Public names stay, and a private one that is taken gets a number.
  const exported = new Set(checker.getExportsOfModule(symbolAt(program.getSourceFile(entry))).map(resolved));
  const names = new Map([...exported].map((symbol) => [symbol, symbol.name]));
  const taken = new Set(names.values());
  for (const symbol of declarations.map(({ name }) => symbolAt(name)).filter((each) => !exported.has(each))) {
    let name = symbol.name;
    for (let number = 2; taken.has(name); number += 1) name = `${symbol.name}${number}`;
    names.set(symbol, name);
    taken.add(name);
  }

  const shown = new Set(exported);
  const show = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && namesAType(node)) shown.add(symbolAt(node));
    node.forEachChild(show);
  };
  declarations.filter(({ name }) => exported.has(symbolAt(name))).forEach(show);

  /** A global such as `Partial` may now share a file with our type of that name. */
  const nameFor = (node: ts.Identifier): string => {
    const symbol = symbolAt(node);
    const isShadowed = taken.has(node.text) && !(symbol.flags & ts.SymbolFlags.TypeParameter);
    return names.get(symbol) ?? (isShadowed ? `globalThis.${node.text}` : node.text);
  };

  const print = (declaration: Declaration): string => {
    const { text } = declaration.getSourceFile();
    const modifier = declaration.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
    const edits: (readonly [start: number, end: number, text: string])[] = [];
    const isPrivate = !exported.has(symbolAt(declaration.name));
    if (modifier && isPrivate) edits.push([modifier.getStart(), modifier.end + 1, '']);
    const visit = (node: ts.Node): void => {
      // Users write optional members, such as options, so an editor shows their comments even in a private type.
      if (isPrivate && ts.isTypeElement(node) && !node.questionToken) {
        edits.push([node.getStart(undefined, true), node.getStart(), '']);
      }
      if (ts.isIdentifier(node) && namesAType(node)) edits.push([node.getStart(), node.end, nameFor(node)]);
      node.forEachChild(visit);
    };
    visit(declaration);

    let position = declaration.getStart(undefined, shown.has(symbolAt(declaration.name)));
    const pieces = edits.map(([start, end, replacement]) => {
      const before = text.slice(position, start);
      position = end;
      return before + replacement;
    });
    return pieces.join('') + text.slice(position, declaration.end);
  };

  // Without an `export {}`, a declaration file exports everything in it.
  return `${declarations.map(print).join('\n')}\nexport {};\n`;
}

function namesAType({ parent }: ts.Identifier): boolean {
  return isDeclaration(parent) || ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent);
}
