/** The programs that hold each spelling of the models and of the keys to the plain one. */

import { importFor } from '../lib/public-api.js';
import {
  enumsFor,
  forms,
  helpers,
  type KeySpelling,
  keySpellings,
  keysIn,
  members,
  modelsIn,
  objects,
  type Writing,
  withKeys,
} from './models.js';
import { rows, statements } from './rows.js';

export interface Spelling {
  name: string;
  models: Writing;
  /** How the keys in the arguments are written. */
  keys: KeySpelling;
  /** The plain member that stands for `models.member`. */
  plainMember?: string;
  /** The rows that rightly differ. */
  differing?: RegExp;
}

export const spellings: readonly Spelling[] = [
  ...forms.slice(1).map((form): Spelling => ({ name: `as ${form} types`, models: { form }, keys: 'plain' })),
  ...keySpellings.flatMap((inModels) =>
    keySpellings.map((keys) => ({
      name: `with ${inModels} keys, given ${keys} keys`,
      models: { keys: inModels },
      keys,
    })),
  ),
  ...Object.entries(members).map(
    ([name, [plainMember, member, differing]]): Spelling => ({
      name: `with ${name}`,
      models: { form: 'interface', member },
      keys: 'plain',
      plainMember,
      differing,
    }),
  ),
];

/**
 * `Shape` rewrites a type so that spellings of the same values become one: keys and literals are text, an intersection
 * is flat, and every index signature has one name. A list that an intersection narrows goes by its positions.
 * The `Pick` loses a field that has two spellings in `keyof`, as a user's own `Pick` would.
 */
const comparing = `import type { DeepRule } from 'derived-types';
${enumsFor([...rows, ...statements, ...Object.values(objects).flat()].flatMap(keysIn))}
export type Shape<T> = [0] extends [1 & T] ? 'any' : EachShape<T>;
type EachShape<T> = T extends string | number
  ? \`\${T}\`
  : T extends boolean | null | undefined | Date
    ? T
    : T extends readonly unknown[]
      ? { first: '0' extends keyof T ? Shape<T[0]> : 0; item: Shape<T[number]>; length: T['length']; isTuple: T extends readonly [unknown, ...unknown[]] ? 1 : 0 }
      : T extends (...given: infer Given) => infer Result
        ? { given: Shape<Given>; result: Shape<Result> }
        : T extends Promise<infer Result>
          ? { promised: Shape<Result> }
          : Fields<{} extends Record<keyof T, 0> ? T : Pick<T, keyof T>>;
type Fields<T> = { [Key in keyof T as {} extends Record<Key, 0> ? '*' : Key]: Shape<T[Key]> };
export interface Boxes extends DeepRule { leaf: [this['value']]; object: Partial<this['mapped']>; list: this['item']; field: [this['mapped']] }
export type Verdict<Constraint> = [Constraint] extends [string] ? Constraint : 'fits';
export declare function some<T>(): T;
export declare function agree<A, B>(
  this: (<X>() => X extends [Shape<A>] ? 1 : 2) extends <X>() => X extends [Shape<B>] ? 1 : 2 ? void : { got: A; wanted: B },
): void;`;

const imports = `${importFor([...rows, ...statements].join(' '))}import { agree, type Boxes, Count, some, Text, type Verdict } from './shared.js';`;

const plainMembers = [...new Set(spellings.map(({ plainMember }) => plainMember))];

const plainFileFor = (member?: string): string => `plain${plainMembers.indexOf(member)}`;

/** The plain models, and the result of each row for them. */
const plainResults = (member?: string): string => `${imports}
import type * as Plain from './${plainFileFor(member)}.js';
${modelsIn({ member })}
${rows.map((row, index) => `export type R${index} = ${withKeys(row, 'plain')};`).join('\n')}`;

/** The files that the programs import. */
export const shared: Readonly<Record<string, string>> = {
  'shared.ts': comparing,
  ...Object.fromEntries(plainMembers.map((member) => [`${plainFileFor(member)}.ts`, plainResults(member)])),
};

/** One line of a program. */
export interface Line {
  template: string;
  code: string;
  isRefused: boolean;
}

export interface Program {
  code: string;
  /** By the number of the line. */
  lines: ReadonlyMap<number, Line>;
}

export function programFor({ models, keys, plainMember, differing }: Spelling): Program {
  const opening = `${imports}
import type * as Plain from './${plainFileFor(plainMember)}.js';
${helpers}
${modelsIn(models)}`.split('\n');
  const lines: Line[] = [
    ...rows.map((template, index) => ({
      template,
      code: `agree<${withKeys(template, keys)}, Plain.R${index}>();`,
      isRefused: false,
    })),
    ...statements.map((template) => ({
      template,
      code: withKeys(template.replace(/^!/, ''), keys),
      isRefused: template.startsWith('!'),
    })),
  ].filter(({ template }) => !differing?.test(template));
  return {
    code: [...opening, ...lines.map(({ code }) => code)].join('\n'),
    lines: new Map(lines.map((line, index) => [opening.length + index + 1, line])),
  };
}
