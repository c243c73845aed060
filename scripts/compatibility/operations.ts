/**
 * What generic code does with a derived type.
 *
 * In an operation, `$(X)` is the derived type of `X`, and `@(X)` is the argument with `X` in the place of `T`. The values
 * `given` and `derived` have the types `Given` and `Derived`. `Sub` extends `T`, and `Known` is a type that meets `Bound`.
 */

export type Operations = Readonly<Record<string, string>>;

const assign = (value: string, type: string): string => `const _: ${type} = ${value};`;

/** The result is kept apart from the assignment, which would otherwise lend its own type to the inference. */
const infer = (parameters: string, given: string, wanted: string): string =>
  `const got = some<<U extends Bound>(${parameters}) => U>()(${given}); ${assign('got', wanted)}`;

const hold = (from: string, to: string): string =>
  `interface Holder<U extends Bound> { held: $(@(U)) } ${assign(`some<Holder<${from}>>()`, `Holder<${to}>`)}`;

/** For any argument. */
export const always: Operations = {
  'name it': '',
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

/** For the commonest arguments: narrowing, loops, inference and variance. */
export const inDepth: Operations = {
  'narrow it': `const maybe = some<Derived | undefined>(); if (maybe) { ${assign('maybe', 'Derived')} }`,
  'fall back on it': `const either = some<Derived | null>() ?? derived; ${assign('either', 'Derived')}`,
  'loop over its keys': 'for (const key in derived) derived[key];',
  'list its entries': 'Object.entries(derived);',
  'infer the parameter from it': infer('value: $(@(U))', 'derived', 'T'),
  'infer a known type from its result': infer('value: $(@(U))', 'some<$(@(Known))>()', 'Known'),
  'infer a known type from the plain argument': infer('value: $(@(U))', 'some<@(Known)>()', 'Known'),
  'infer a known type beside it': infer('base: U, value: $(@(U))', 'some<Known>(), some<$(@(Known))>()', 'Known'),
  'hold that of a subtype': hold('Sub', 'T'),
  'hold that of a known subtype': hold('Known', 'Bound'),
  'hold that of a known supertype': hold('Bound', 'Known'),
};

const ofRow: Operations = {
  'read a field': 'derived.id;',
  'read a string': assign('derived.id', 'string'),
  'read an optional string': assign('derived.id', 'string | undefined'),
  'read a nested field': assign('derived.home?.city', 'string | undefined'),
  'read a nested string': assign('derived.home.city', 'string'),
  'write a field': "some<Derived>().id = some<Given['id' & keyof Given] & string>();",
  'destructure it': `const { id, ...rest } = derived; ${assign('id', 'string | undefined')} rest.home;`,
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

/** What else can be done with the result for each argument. */
export const byArgument: Readonly<Record<string, Operations>> = {
  T: ofParameter,
  'T & { more: 1 }': ofRow,
  'T | null': { 'read a field': assign('derived?.id', 'string | undefined'), 'assign null': assign('null', 'Derived') },
  'Literal<T>': ofBox,
  'Box<T>': ofBox,
  'Page<T>': { ...ofRow, ...ofHolder('derived.items?.[0]!', (value) => `{ id: '', home: {}, items: [${value}] }`) },
  'Cases<T>': { ...ofRow, ...ofHolder('derived.value', (value) => `{ kind: 'b', id: '', home: {}, value: ${value} }`) },
  'T[]': { ...ofHolder('derived[0]', (value) => `[${value}]`), 'loop over it': 'for (const _ of derived);' },
  'Record<string, T>': ofHolder('Object.values(derived)[0]', (value) => `{ key: ${value} }`),
};

const ofRecord: Operations = {
  'index it by a string': 'derived[some<string>()];',
  'read a field of an entry': assign('derived[some<string>()]?.id', 'string | undefined'),
  'read an entry by name': 'derived.any;',
  'read a field of each value': `for (const each of Object.values(derived)) { ${assign('each?.id', 'string | undefined')} }`,
  'assign it to a record': assign('derived', 'Readonly<Record<string, unknown>>'),
};

const ofList: Operations = {
  'index it by a number': 'derived[some<number>()];',
  'read a field of the first item': assign('derived[0]?.id', 'string | undefined'),
  'read its length': assign('derived.length', 'number | undefined'),
  'loop over it': 'for (const _ of derived);',
  'map it': 'derived.map((each) => each);',
  'destructure it as a list': `const [first] = derived; ${assign('first?.id', 'string | undefined')}`,
  'spread it into a list': '[...derived];',
  'assign it to a list': assign('derived', 'readonly unknown[]'),
};

const item = '{ id: string }';

/** More constraints for a bare `T`, each with a type that meets it and with what can be done under it. */
export const byConstraint: Readonly<Record<string, readonly [known: string, operations: Operations]>> = {
  'Record<string, unknown>': ['{ one: 1 }', ofRecord],
  [`Record<string, ${item}>`]: ['{ one: { id: string; more: 1 } }', ofRecord],
  [`${item}[]`]: ['{ id: string; more: 1 }[]', { ...ofList, 'add an item': 'derived.push(derived[0]!);' }],
  'readonly unknown[]': ['readonly 1[]', ofList],
  [`[${item}, number]`]: ['[{ id: string; more: 1 }, 1]', ofList],
  [`Map<string, ${item}>`]: [
    'Map<string, { id: string; more: 1 }>',
    {
      'get an entry': assign("derived.get('')?.id", 'string | undefined'),
      'read its size': 'derived.size;',
      'loop over it': 'for (const [_key, _value] of derived);',
    },
  ],
  '(id: string) => number': [
    '(id: string) => 1',
    { 'call it': assign("derived('')", 'number'), 'assign it to a function': assign('derived', 'Function') },
  ],
};

/** The bodies of exported functions, whose results a declaration file must name. `maybe` is a `Derived` or missing. */
export const exported: Operations = {
  'declare it': 'return { derived };',
  'declare it with a fallback': 'return maybe ?? null;',
  'declare it as not null': 'return maybe!;',
  'declare it after a check': 'if (!maybe) throw 0; return maybe;',
  'declare it as an object': "return typeof derived === 'object' ? derived : 0;",
  'declare a spread of it': 'return { ...derived, more: 1 };',
  'declare the rest of it': 'const { id, ...rest } = derived; return rest;',
  'declare a field of it': 'return derived.home;',
  'declare its first item': 'return derived[0];',
};
