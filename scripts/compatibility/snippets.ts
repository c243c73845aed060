/** Generic code for any type: each of a few arguments, under each of a few constraints, put through each operation. */

import { createHash } from 'node:crypto';
import { row } from '../lib/generic-uses.js';

/** A type to try. In `type`, the word `T` stands for its first argument, and `Key` for a key of that. */
export interface Use {
  type: string;
  /** The constraint of `T`, if a row will not do. */
  constraint?: string;
  /** What to call the type in the names of snippets. A peer's type goes by the name of ours. */
  nameOfType?: string;
}

export interface Snippet {
  /** It reads as `Name<argument> where T extends constraint: operation`. */
  name: string;
  code: string;
}

/** A generic function, and the statements to try in it. */
export interface Group {
  /** The constraint of `T`. */
  bound: string;
  /** What the derived type is applied to, in terms of `T`. */
  argument: string;
  /** The declarations that the snippets use. */
  opening: string;
  snippets: readonly Snippet[];
}

/** In an operation, `$(X)` is the derived type of `X`. The values `given` and `derived` have the types `Given` and `Derived`. */
type Operations = Readonly<Record<string, string>>;

const assign = (value: string, type: string): string => `const _: ${type} = ${value};`;

const always: Operations = {
  'declare it': '',
  'assign the argument to it': assign('given', 'Derived'),
  'assign it to the argument': assign('derived', 'Given'),
  'assign it to a partial': assign('derived', 'globalThis.Partial<Given>'),
  'assign it to an object': assign('derived', 'object'),
  'assign an empty object to it': assign('{}', 'Derived'),
  'assert that the argument is one': 'given as Derived;',
  'assert that it is the argument': 'derived as Given;',
  'spread it': '({ ...derived });',
  'pass it on': assign('derived', '$(Given)'),
  'wrap it in itself': assign('derived', '$(Derived)'),
  'index the argument by its keys': 'given[some<keyof Derived>()];',
  'index it by the keys of the argument': 'derived[some<keyof Given>()];',
};

const ofRow: Operations = {
  'read a field': 'derived.id;',
  'read a string': assign('derived.id', 'string'),
  'read an optional string': assign('derived.id', 'string | undefined'),
  'read a nested field': assign('derived.home?.city', 'string | undefined'),
  'read a nested string': assign('derived.home.city', 'string'),
  'write a field': "derived.id = some<Given['id' & keyof Given] & string>();",
};

const ofParameter: Operations = {
  ...ofRow,
  'assign that of a subtype to it': assign('some<$(Sub)>()', 'Derived'),
  'assert that the argument with one more field is one': '({ ...given, more: 1 }) as Derived;',
  'index the argument by it': 'given[derived];',
  'assign a key to it': assign('some<keyof T>()', 'Derived'),
  'assign the name of a field to it': assign("'id'", 'Derived'),
  'assign it to a key': assign('derived', 'PropertyKey'),
  'assign it to a string': assign('derived', 'string'),
  'assign a field to it': assign('given[some<keyof T>()]', 'Derived'),
  'assign it to a field': assign('derived', 'T[keyof T]'),
};

const ofHolder = (inner: string, around: (value: string) => string): Operations => ({
  'read what it holds': `${inner};`,
  'read that as the parameter': assign(inner, 'T'),
  'read that as derived': assign(inner, '$(T)'),
  'read that as derived or missing': assign(inner, '$(T) | undefined'),
  'read a field of that': assign(`${inner}?.id`, 'string | undefined'),
  'build it from the parameter': assign(around('some<T>()'), 'Derived'),
  'build it from the derived parameter': assign(around('some<$(T)>()'), 'Derived'),
});

const ofBox: Operations = {
  ...ofRow,
  ...ofHolder('derived.value', (value) => `{ id: '', home: {}, value: ${value} }`),
};

const operationsByArgument: Readonly<Record<string, Operations>> = {
  T: ofParameter,
  'T & { more: 1 }': ofRow,
  'T | null': { 'read a field': assign('derived?.id', 'string | undefined'), 'assign null': assign('null', 'Derived') },
  'Literal<T>': ofBox,
  'Box<T>': ofBox,
  'Cases<T>': { ...ofRow, ...ofHolder('derived.value', (value) => `{ kind: 'b', id: '', home: {}, value: ${value} }`) },
  'T[]': { ...ofHolder('derived[0]', (value) => `[${value}]`), 'loop over it': 'for (const _ of derived);' },
  'Record<string, T>': ofHolder('Object.values(derived)[0]', (value) => `{ key: ${value} }`),
};

/** Each use also gets a few arguments that are two of these, one around the other. `X` stands for the inner type. */
const wrappers: readonly string[] = [
  'X[]',
  'readonly X[]',
  '[X, string]',
  'X | undefined',
  'Promise<X>',
  'Map<string, X>',
  'Record<string, X>',
  'Box<X>',
  '{ id: string; home: { city?: string }; inner?: X }',
  'globalThis.Partial<X>',
  'globalThis.Readonly<X>',
  "Omit<X, 'more'>",
];

const seed = 'derived-types';

/** A hash picks them, so that a new use changes the arguments of no other. */
function seededArguments(type: string): string[] {
  const bytes = createHash('sha256').update(seed).update(type).digest();
  const wrapper = (index: number): string => wrappers[bytes.readUInt8(index) % wrappers.length] ?? 'X';
  return [0, 2, 4].map((index) => wrapper(index).replace('X', `(${wrapper(index + 1).replace('X', 'T')})`));
}

const fields = 'id: string; home: { city?: string }';

/** What the snippets share. */
export const prelude = `declare function some<T>(): T;
type Literal<T> = { ${fields}; value: T };
interface Box<T> { ${fields}; value: T }
type Cases<T> = { kind: 'a'; ${fields}; value: T } | { kind: 'b'; ${fields}; value: T };`;

/** The type is written as `lib.Name<…>`. */
export function groupsFor({ type, constraint = row, nameOfType = type }: Use): Group[] {
  const derive = (argument: string): string => `lib.${type.replace(/\bT\b/g, `(${argument})`)}`;
  const expand = (code: string): string => code.replace(/\$\((\w+)\)/g, (_, argument: string) => derive(argument));
  const seeded = Object.fromEntries(seededArguments(nameOfType).map((argument) => [argument, {}]));
  return [constraint, 'object', 'unknown'].flatMap((bound) =>
    Object.entries({ ...operationsByArgument, ...(bound === constraint && seeded) }).map(([argument, own]) => ({
      bound,
      argument,
      opening: `type Given = ${argument}; type Derived = ${derive(argument)}; const given = some<Given>(); let derived = some<Derived>();`,
      snippets: Object.entries({ ...always, ...own }).map(([operation, code]) => ({
        name: `${nameOfType} of ${argument} where T extends ${bound === constraint ? 'its bound' : bound}: ${operation}`,
        code: `{ ${expand(code)} }`,
      })),
    })),
  );
}

/** The lines of a group's function. With a `known` type, that type takes the place of the parameter. */
export function linesOf({ bound, argument, opening, snippets }: Group, known?: string): string[] {
  const header = known
    ? `() => { type T = ${known}; type Sub = T & { sub: 1 }; type Key = keyof (${argument});`
    : `<T${bound === 'unknown' ? '' : ` extends ${bound}`}, Sub extends T, Key extends keyof (${argument})>() => {`;
  return [`${header} ${opening}`, ...snippets.map(({ code }) => code), '};'];
}
