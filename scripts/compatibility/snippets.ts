/** Generic code for any type: each of a few arguments, under each of a few constraints, put through each operation. */

import { createHash } from 'node:crypto';
import { row } from '../lib/generic-uses.js';
import { always, byArgument, byConstraint, exported, inDepth, type Operations } from './operations.js';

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

/** Snippets that share a constraint and an argument. */
export interface Group {
  /** The constraint of `T`. */
  bound: string;
  /** What the derived type is applied to, in terms of `T`. */
  argument: string;
  /** The derived type of that argument. */
  derived: string;
  /** Whether each snippet is the body of an exported function. Otherwise all are statements of one function. */
  isExported: boolean;
  snippets: readonly Snippet[];
}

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
type Page<T> = { ${fields}; items: T[] };
type Cases<T> = { kind: 'a'; ${fields}; value: T } | { kind: 'b'; ${fields}; value: T };`;

/** The arguments that get every operation, and that are tried under `object` and `unknown` too. */
const commonest: readonly string[] = ['T', 'Literal<T>', 'Page<T>', 'T[]'];

/** The type is written as `lib.Name<…>`. */
export function groupsFor({ type, constraint = row, nameOfType = type }: Use): Group[] {
  const derive = (argument: string): string => `lib.${type.replace(/\bT\b/g, `(${argument})`)}`;

  function group(bound: string, known: string, argument: string, operations: Operations): Group {
    const expand = (code: string): string =>
      code
        .replace(/@\((\w+)\)/g, (_, inner: string) => argument.replace(/\bT\b/g, inner))
        .replace(/\$\(([^()]+)\)/g, (_, inner: string) => derive(inner))
        .replace(/\bBound\b/g, `(${bound})`)
        .replace(/\bKnown\b/g, `(${known})`);
    const snippets = Object.entries(operations).map(([operation, code]) => ({
      name: `${nameOfType} of ${argument} where T extends ${bound === constraint ? 'its bound' : bound}: ${operation}`,
      code: `{ ${expand(code)} }`,
    }));
    return { bound, argument, derived: derive(argument), isExported: operations === exported, snippets };
  }

  const widerRow = `{ ${fields}; more: 1 }`;
  const known = constraint === row ? widerRow : `(${constraint}) & { more: 1 }`;
  const operationsFor = (argument: string): Operations => ({
    ...always,
    ...byArgument[argument],
    ...(commonest.includes(argument) && inDepth),
  });

  const statements = (argument: string): Group => group(constraint, known, argument, operationsFor(argument));
  const declarations = (argument: string): Group => group(constraint, known, argument, exported);

  // Options have nothing to derive, and a list or a box is no union of cases and no function.
  if (/^\w+(Options|Settings)</.test(type)) return [group(constraint, known, 'T', always), declarations('T')];
  if (constraint !== row)
    return [
      ...['T', 'T & { more: 1 }', 'T | null', 'Cases<T>'].map(statements),
      ...['T', 'Cases<T>'].map(declarations),
    ];
  // A step comes from declaration files, where it is applied to the same few arguments.
  if (isStep(type)) return [...[...commonest, 'Box<T>'].map(statements), ...['T', 'Page<T>'].map(declarations)];

  return [
    ...[...new Set([...Object.keys(byArgument), ...seededArguments(nameOfType)])].map(statements),
    ...['object', 'unknown'].flatMap((bound) =>
      commonest.map((argument) => group(bound, widerRow, argument, operationsFor(argument))),
    ),
    ...Object.entries(byConstraint).map(([bound, [sample, own]]) => group(bound, sample, 'T', { ...always, ...own })),
    ...[...commonest, 'Cases<T>', 'Record<string, T>', '{ id: string; home: Literal<T> }', 'Page<Literal<T>>'].map(
      declarations,
    ),
    ...['unknown', '{ id: string }[]'].map((bound) => group(bound, known, 'T', exported)),
  ];
}

const isStep = (type: string): boolean =>
  /^(Linked\w+|PatchRoot|\w+(Object|ObjectWith|ObjectByField|Item|Whole|Deep(Value|Root|Variable))|(RenameAll|Patch|Redacted|Signatures|Simplify|Writable|RequiredNonNull)Value)</.test(
    type,
  );

/** A line of a program, and the snippets that fail if it does. */
export interface Line {
  code: string;
  snippets: readonly Snippet[];
}

/** The lines of a group. With a `known` type, that type takes the place of the parameter. */
export function linesOf({ bound, argument, derived, isExported, snippets }: Group, known?: string): Line[] {
  const key = `keyof (${argument})`;
  const start = (values: string): string =>
    known
      ? `() => { type T = ${known}; type Sub = T & { sub: 1 }; type Key = ${key}; ${values}`
      : `<T${bound === 'unknown' ? '' : ` extends ${bound}`}, Sub extends T, Key extends ${key}>() => { ${values}`;

  if (isExported) {
    const opening = start(`const derived = some<${derived}>(); const maybe = some<${derived} | undefined>();`);
    return snippets.map((each) => ({
      code: `export const ${identifierOf(each)} = ${opening} ${each.code} };`,
      snippets: [each],
    }));
  }
  const values = `type Given = ${argument}; type Derived = ${derived}; const given = some<Given>(); const derived = some<Derived>();`;
  return [
    { code: start(values), snippets },
    ...snippets.map((each) => ({ code: each.code, snippets: [each] })),
    { code: '};', snippets: [] },
  ];
}

const identifierOf = ({ name }: Snippet): string => `_${createHash('sha256').update(name).digest('hex').slice(0, 12)}`;
