/** One input of each kind. Every recursive type is run over all of them, at the top and as a field. */

/** What the manual says of an input: `'data'` and `'container'` are entered, and a `'class'` only at the top. */
export type Kind = 'data' | 'container' | 'class' | 'leaf';

export interface Input {
  name: string;
  kind: Kind;
  /** Declares the type `Input`, with `fields` somewhere inside it. */
  declare: (fields: string) => string;
  /** The path to those fields, if it is not empty. */
  prefix?: string;
  /** Whether each type is given the input in its `leaves` option. */
  isListed?: boolean;
}

const type =
  (around: (object: string) => string) =>
  (fields: string): string =>
    `type Input = ${around(`{ ${fields} }`)};`;

const extending =
  (base: string) =>
  (fields: string): string =>
    `interface Input extends ${base} { ${fields} }`;

const classWith =
  (members: string, heritage = '') =>
  (fields: string): string =>
    `declare class Input ${heritage} { ${members} ${fields} }`;

const errorFields = 'name: string; message: string; stack?: string; cause?: unknown;';

/** The type that the table registers as a leaf. */
export const registered = '{ registered: true }';

export const inputs: readonly Input[] = [
  { name: 'type literal', kind: 'data', declare: type((object) => object) },
  { name: 'interface', kind: 'data', declare: extending('Record<never, never>') },
  { name: 'record', kind: 'data', declare: type((object) => `Record<string, ${object}>`), prefix: `\${string}.` },
  { name: 'class, all public', kind: 'data', declare: classWith('greet(): string;') },
  { name: 'class whose `toJSON` gives an object', kind: 'data', declare: classWith('toJSON(): { id: 1 };') },
  {
    name: "type literal with an error's fields",
    kind: 'data',
    declare: (fields) => `type Input = { ${errorFields} ${fields} };`,
  },
  { name: 'array', kind: 'container', declare: type((object) => `${object}[]`), prefix: '0.' },
  { name: 'readonly array', kind: 'container', declare: type((object) => `readonly ${object}[]`), prefix: '0.' },
  { name: 'tuple', kind: 'container', declare: type((object) => `[${object}, null]`), prefix: '0.' },
  { name: 'map', kind: 'container', declare: type((object) => `Map<string, ${object}>`) },
  { name: 'set', kind: 'container', declare: type((object) => `Set<${object}>`) },
  { name: 'promise', kind: 'container', declare: type((object) => `Promise<${object}>`) },
  { name: 'class with a private member', kind: 'class', declare: classWith('private own: 1;') },
  { name: 'class with a `#private` member', kind: 'class', declare: classWith('#private;') },
  { name: 'class whose `toJSON` gives a string', kind: 'leaf', declare: classWith('toJSON(): string;') },
  { name: 'subclass of `Error`', kind: 'leaf', declare: classWith('', 'extends Error') },
  { name: 'subclass of `File`', kind: 'leaf', declare: extending('File') },
  { name: 'subclass of `EventEmitter`', kind: 'leaf', declare: extending('EventEmitter') },
  { name: 'async iterable', kind: 'leaf', declare: type((object) => `AsyncIterable<${object}>`) },
  { name: 'React element', kind: 'leaf', declare: type((object) => `ReactElement<${object}>`), prefix: 'props.' },
  { name: 'function', kind: 'leaf', declare: type((object) => `() => ${object}`) },
  { name: 'constructor', kind: 'leaf', declare: type((object) => `new () => ${object}`) },
  { name: 'function with fields', kind: 'leaf', declare: (fields) => `interface Input { (): void; ${fields} }` },
  { name: 'subtype of `Function`', kind: 'leaf', declare: extending('Function') },
  { name: 'registered leaf', kind: 'leaf', declare: (fields) => `interface Input { registered: true; ${fields} }` },
  { name: 'listed in `leaves`', kind: 'leaf', declare: type((object) => object), isListed: true },
  { name: '`any`', kind: 'leaf', declare: type(() => 'any') },
  { name: '`unknown`', kind: 'leaf', declare: type(() => 'unknown') },
];
