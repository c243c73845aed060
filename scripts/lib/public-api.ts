import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.js';

export interface PublicName {
  name: string;
  isType: boolean;
  /** The file that declares it, from the project's root. */
  file: string;
  /** Whether it is exported only so that declaration files can name it. */
  isStep: boolean;
}

const index = readFileSync(join(root, 'src/index.ts'), 'utf8');

export const publicApi: readonly PublicName[] = index
  .split(/^\/\/ Steps for declaration files.*/m)
  .flatMap((part, place) =>
    [...part.matchAll(/export (type )?\{([^}]*)\} from '\.(.*)\.js'/g)].flatMap(([, type, names = '', file]) =>
      (names.match(/\w+/g) ?? []).map((name) => ({
        name,
        isType: type !== undefined,
        file: `src${file}.ts`,
        isStep: place > 0,
      })),
    ),
  );

/** An import of the public names that `code` uses and does not declare itself. */
export function importFor(code: string): string {
  const used = publicApi.filter(
    ({ name }) =>
      new RegExp(`(?<![.\\w])${name}[<\\s,>([]`).test(code) && !new RegExp(`\\b(type|interface) ${name}\\b`).test(code),
  );
  return `import { ${used.map(({ name, isType }) => (isType ? `type ${name}` : name)).join(', ')} } from 'derived-types';\n`;
}

/** `code` as a module that imports what it needs. */
export function asModule(code: string): string {
  return importFor(code) + code;
}

/** Declares `same<A, B>()`, which compiles only when the two types are identical. */
export const sameDeclaration: string = `declare function same<A, B>(
  this: (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? void : { got: A; wanted: B },
): void;
`;
