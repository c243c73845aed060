/**
 * The oracle for cases. The compiler's API lists the tagged unions that real packages export, and the members of each
 * that have each name. `ExtractCases` and `ExcludeCases` must give those members, and must refuse a misspelt name.
 * `UNIONS_OF` names other modules to try, with commas between them.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript-6.0';
import { type Opened, open, refusedLines } from '../lib/program.js';

const modules = process.env.UNIONS_OF?.split(',') ?? ['openai', '@octokit/webhooks-types', 'estree', 'ai'];

interface Case {
  /** The union as a user writes it. */
  union: string;
  key: string;
  name: string;
}

interface Narrowed {
  member: ts.Type;
  kept: string[];
}

function load(specifier: string, lines: readonly string[]): Opened {
  const imports = `import type * as lib from 'derived-types'; import type * as source from '${specifier}';`;
  return open([imports, ...lines].join('\n'));
}

const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.flags & ts.TypeFlags.Never ? [] : type.isUnion() ? type.types : [type];

const isObject = (type: ts.Type): boolean => (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;

/** The names that a member has at `key`. It has none unless its tag is required, and all its values are literals. */
function namesOf(checker: ts.TypeChecker, member: ts.Type, key: string): string[] {
  if (member.isStringLiteral()) return [member.value];
  const field = isObject(member) ? member.getProperty(key) : undefined;
  const tags = field ? membersOf(checker.getTypeOfSymbol(field)) : [];
  return tags.every((tag) => tag.isStringLiteral()) ? tags.map((tag) => (tag as ts.StringLiteralType).value) : [];
}

/** The types that a module exports, by the shortest path to each through its namespaces. */
function exportedTypes({ checker, file }: Opened): Map<ts.Symbol, string> {
  const module = checker.getSymbolAtLocation((file.statements[1] as ts.ImportDeclaration).moduleSpecifier);
  const paths = new Map([[module as ts.Symbol, 'source']]);
  for (const [owner, path] of paths) {
    for (const each of owner.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(owner) : []) {
      const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
      if (!paths.has(symbol)) paths.set(symbol, `${path}.${each.name}`);
    }
  }
  return paths;
}

/** A union is tagged at a key where each of its objects has literal values, and those values vary. */
function casesOf(loaded: Opened): Case[] {
  const { checker } = loaded;
  const seen = new Set<ts.Type>();
  return [...exportedTypes(loaded)].flatMap(([symbol, union]) => {
    const declaration = symbol.declarations?.find(ts.isTypeAliasDeclaration);
    if (!declaration || declaration.typeParameters) return [];
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const objects = membersOf(type).filter(isObject);
    if (objects.length < 2 || seen.has(type)) return [];
    seen.add(type);
    return (objects[0] as ts.Type).getProperties().flatMap(({ name: key }) => {
      const tags = objects.map((member) => namesOf(checker, member, key));
      const isTag = tags.every((names) => names.length > 0) && new Set(tags.map(String)).size > 1;
      return isTag ? [...new Set(tags.flat())].map((name) => ({ union, key, name })) : [];
    });
  });
}

/** A member that is kept whole must be the very same type. One that is narrowed must fit it, with the right names. */
function agrees(
  checker: ts.TypeChecker,
  [union, result]: readonly (ts.Type | undefined)[],
  key: string,
  keeps: (name: string | undefined) => boolean,
): boolean {
  const given = new Set(membersOf(result as ts.Type));
  const narrowed: Narrowed[] = [];
  for (const member of membersOf(union as ts.Type)) {
    const names = namesOf(checker, member, key);
    const kept = names.filter(keeps);
    const isWhole = names.length === 0 ? keeps(undefined) : kept.length === names.length;
    if (isWhole && !given.delete(member)) return false;
    if (!isWhole && kept.length > 0) narrowed.push({ member, kept });
  }
  const fits = (each: ts.Type, { member, kept }: Narrowed): boolean =>
    String(namesOf(checker, each, key).sort()) === String(kept.sort()) && checker.isTypeAssignableTo(each, member);
  return (
    narrowed.every((wanted) => [...given].some((each) => fits(each, wanted))) &&
    [...given].every((each) => narrowed.some((wanted) => fits(each, wanted)))
  );
}

for (const specifier of modules) {
  const cases = casesOf(load(specifier, []));
  const lines = cases.flatMap(({ union, key, name }, index) => {
    const use = (type: string, given: string): string => `lib.${type}<${union}, ${JSON.stringify(given)}, '${key}'>`;
    return [
      `type Both${index} = [${union}, ${use('ExtractCases', name)}, ${use('ExcludeCases', name)}];`,
      `type NoExtract${index} = ${use('ExtractCases', `${name}~`)};`,
      `type NoExclude${index} = ${use('ExcludeCases', `${name}~`)};`,
    ];
  });
  const opened = load(specifier, lines);
  const { checker, file } = opened;
  const refused = refusedLines(opened);
  const unions = new Set(cases.map(({ union }) => union)).size;

  test(`the ${cases.length} cases of ${unions} unions of ${specifier} are those that the compiler lists`, () => {
    assert.ok(unions >= 5, `Only ${unions} unions were found.`);
    const wrong = cases.filter(({ key, name }, index) => {
      const tuple = checker.getTypeAtLocation(file.statements[2 + 3 * index] as ts.Node) as ts.TypeReference;
      const [union, extracted, excluded] = checker.getTypeArguments(tuple) as ts.Type[];
      return (
        refused.has(3 * index) ||
        !agrees(checker, [union, extracted], key, (each) => each === name) ||
        !agrees(checker, [union, excluded], key, (each) => each !== name)
      );
    });
    assert.deepEqual(wrong, []);
  });

  test(`a misspelt case of ${specifier} is refused`, () => {
    assert.deepEqual(
      cases.filter((_, index) => !refused.has(3 * index + 1) || !refused.has(3 * index + 2)),
      [],
    );
  });
}
