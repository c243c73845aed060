/** The benchmark's models: type literals from GitHub's REST API, and interfaces from OpenAI's client. */

import { join } from 'node:path';
import ts from 'typescript-6.0';
import { filesIn, root } from '../lib/project.js';

export interface Schema {
  /** The model, as a type that needs no import. */
  type: string;
  /** Two of its keys. */
  keys: readonly [string, string];
  /** A key of a nested object, as `[outer, inner]`, where `outer` is not among `keys`. */
  path: readonly [string, string];
}

export const corpora = ['literals', 'interfaces'] as const;

export type Corpus = (typeof corpora)[number];

const count = 300;

interface Candidates {
  checker: ts.TypeChecker;
  models: readonly (readonly [spelling: string, type: ts.Type])[];
}

function load(files: readonly string[]): ts.Program {
  const options = { strict: true, types: [], lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], module: ts.ModuleKind.NodeNext };
  return ts.createProgram(files, options);
}

function literals(): Candidates {
  const file = join(root, 'node_modules/@octokit/openapi-types/types.d.ts');
  const program = load([file]);
  const checker = program.getTypeChecker();
  const components = program
    .getSourceFile(file)
    ?.statements.find((node) => ts.isInterfaceDeclaration(node) && node.name.text === 'components');
  const schemas = components && checker.getTypeAtLocation(components).getProperty('schemas');
  if (!schemas) throw new Error('@octokit/openapi-types has no components["schemas"]');
  const models = checker
    .getTypeOfSymbol(schemas)
    .getProperties()
    // Some schemas are declared `| null`, which some peers refuse at the top.
    .map(
      (schema) =>
        [
          `import('@octokit/openapi-types').components['schemas']['${schema.name}'] & {}`,
          checker.getTypeOfSymbol(schema),
        ] as const,
    );
  return { checker, models };
}

const modules = join(root, 'node_modules');

/** The exported interfaces of these files of `node_modules`. */
function interfacesIn(files: readonly string[]): Candidates {
  const program = load(files.map((file) => join(modules, file)));
  const checker = program.getTypeChecker();
  const models = files.flatMap((file) =>
    [...(program.getSourceFile(join(modules, file))?.statements ?? [])]
      .filter(ts.isInterfaceDeclaration)
      .filter((node) => !node.typeParameters && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
      .map(
        (node) =>
          [
            `import('${file.replace('.d.mts', '').replace('.d.ts', '.js')}').${node.name.text}`,
            checker.getTypeAtLocation(node),
          ] as const,
      ),
  );
  return { checker, models };
}

const sources = {
  literals,
  interfaces: (): Candidates => interfacesIn(filesIn('openai/resources', '.d.mts', modules)),
  Kubernetes: (): Candidates => interfacesIn(filesIn('kubernetes-types', '.d.ts', modules)),
  webhooks: (): Candidates => interfacesIn(['@octokit/webhooks-types/schema.d.ts']),
};

/** Evenly spaced among the object types that have a nested object and three other plain keys. */
export function pickSchemas(source: keyof typeof sources): Schema[] {
  const { checker, models } = sources[source]();

  const fieldsOf = (declared: ts.Type): ts.Symbol[] => {
    const type = declared.getNonNullableType();
    const isObject = type.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(type);
    return isObject ? type.getProperties().filter(({ name }) => /^[\w-]+$/.test(name)) : [];
  };

  const usable = models.flatMap(([type, declared]): Schema[] => {
    const fields = fieldsOf(declared);
    const outer = fields.find((field) => fieldsOf(checker.getTypeOfSymbol(field)).length > 1);
    const inner = outer && fieldsOf(checker.getTypeOfSymbol(outer))[0];
    const [first, second, third] = fields.filter((field) => field !== outer);
    if (!outer || !inner || !first || !second || !third) return [];
    return [{ type, keys: [first.name, second.name], path: [outer.name, inner.name] }];
  });
  const taken = Math.min(count, usable.length);
  return Array.from({ length: taken }, (_, index) => usable[Math.floor((index * usable.length) / taken)] as Schema);
}
