/** Picks the benchmark's models from GitHub's REST API schemas. */

import { join } from 'node:path';
import ts from 'typescript-6.0';
import { root } from '../lib/project.js';

export interface Schema {
  name: string;
  /** Two of its keys. */
  keys: readonly [string, string];
  /** A key of a nested object, as `[outer, inner]`, where `outer` is not among `keys`. */
  path: readonly [string, string];
}

const count = 300;

/** Evenly spaced among the object schemas that have four plain keys or more and a nested object. */
export function pickSchemas(): Schema[] {
  const file = join(root, 'node_modules/@octokit/openapi-types/types.d.ts');
  const program = ts.createProgram([file], { strict: true, types: [], lib: ['lib.es2022.d.ts'] });
  const checker = program.getTypeChecker();
  const components = program
    .getSourceFile(file)
    ?.statements.find((node) => ts.isInterfaceDeclaration(node) && node.name.text === 'components');
  const schemas = components && checker.getTypeAtLocation(components).getProperty('schemas');
  if (!schemas) throw new Error('@octokit/openapi-types has no components["schemas"]');

  const fieldsOf = (symbol: ts.Symbol): ts.Symbol[] => {
    const type = checker.getTypeOfSymbol(symbol).getNonNullableType();
    const isObject = type.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(type);
    return isObject ? type.getProperties().filter(({ name }) => /^[\w-]+$/.test(name)) : [];
  };

  const usable = fieldsOf(schemas).flatMap((schema): Schema[] => {
    const fields = fieldsOf(schema);
    const outer = fields.find((field) => fieldsOf(field).length > 1);
    const inner = outer && fieldsOf(outer)[0];
    const [first, second, third] = fields.filter((field) => field !== outer);
    if (!outer || !inner || !first || !second || !third) return [];
    return [{ name: schema.name, keys: [first.name, second.name], path: [outer.name, inner.name] }];
  });
  const taken = Math.min(count, usable.length);
  return Array.from({ length: taken }, (_, index) => usable[Math.floor((index * usable.length) / taken)] as Schema);
}
