/** Generates models, links, wrappers and audiences, and holds the keys at every path of a view to the policies. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule, sameDeclaration } from '../lib/public-api.js';

type Mode = 'get' | 'create' | 'patch';

interface Wrapper {
  wrap: (type: string) => string;
  unwrap: (type: string) => string;
  /** A patch replaces it whole. */
  isList?: boolean;
}

const containers: readonly Wrapper[] = [
  { wrap: (type) => type, unwrap: (type) => type },
  { wrap: (type) => `(${type} | number | null)`, unwrap: (type) => `Exclude<${type}, number | null>` },
  { wrap: (type) => `${type}[]`, unwrap: (type) => `${type}[number]`, isList: true },
  { wrap: (type) => `[Date, ${type}]`, unwrap: (type) => `${type}[1]`, isList: true },
  { wrap: (type) => `Record<string, ${type}>`, unwrap: (type) => `${type}[string]` },
  { wrap: (type) => `Map<string, ${type}>`, unwrap: (type) => `Parameters<${type}['set']>[1]` },
  { wrap: (type) => `Promise<${type}>`, unwrap: (type) => `Inside<${type}>` },
];

const page: Wrapper = {
  wrap: (type) => `{ item: ${type}; total: 1 }`,
  unwrap: (type) => `NonNullable<${type}['item']>`,
};

/** Each policy, and whether it forbids its field to an audience. */
const policies: Readonly<Record<string, (mode: Mode, audience: readonly string[]) => boolean>> = {
  "'readWrite'": () => false,
  "'readOnly'": (mode) => mode !== 'get',
  "'writeOnly'": (mode) => mode === 'get',
  "'hidden'": () => true,
  "{ patch: 'forbidden' }": (mode) => mode === 'patch',
  "{ access: 'hidden'; get: 'optional' }": (mode) => mode !== 'get',
  "{ readers: 'self' | 'staff' }": (mode, audience) => mode === 'get' && !within(audience, ['self', 'staff']),
  "{ readers: 'staff'; writers: 'self' }": (mode, audience) => !within(audience, [mode === 'get' ? 'staff' : 'self']),
};

function within(audience: readonly string[], allowed: readonly string[]): boolean {
  return audience.length > 0 && audience.every((name) => allowed.includes(name));
}

const model = fc.record({
  fields: fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(...Object.keys(policies)), { minKeys: 1 }),
  links: fc.array(fc.record({ to: fc.nat(2), wrappers: fc.array(fc.constantFrom(...containers), { maxLength: 2 }) }), {
    maxLength: 2,
  }),
});

const world = fc.record({
  models: fc.tuple(model, model, model),
  /** How the view finds them: by written links, by links into a query's wider rows, or by their types. */
  by: fc.constantFrom('links', 'of', 'models'),
  wrappers: fc.array(fc.constantFrom(...containers, page), { maxLength: 2 }),
  mode: fc.constantFrom<Mode>('get', 'create', 'patch'),
  audience: fc.subarray(['self', 'staff', 'guest']),
  seal: fc.boolean(),
});

type World = typeof world extends fc.Arbitrary<infer Value> ? Value : never;

const wrapped = (type: string, wrappers: readonly Wrapper[]): string =>
  wrappers.reduceRight((inner, { wrap }) => wrap(inner), type);

const quoted = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' | ');

function declarations({ models, by }: World): string[] {
  return models.flatMap(({ fields, links }, index) => {
    const own = `own${index}: 1; ${Object.keys(fields)
      .map((key) => `${key}: string;`)
      .join(' ')}`;
    const relations = (name: string): string =>
      links.map(({ to, wrappers }, link) => `to${link}: ${wrapped(`${name}${to}`, wrappers)};`).join(' ');
    const table = [
      ...Object.entries(fields).map(([key, policy]) => `${key}: ${policy};`),
      ...(by === 'models' ? [] : links.map(({ to }, link) => `to${link}: { model: Model${to} };`)),
    ];
    return [
      `interface Type${index} { ${own} ${relations('Type')} }`,
      `type Row${index} = { ${own} ${relations('Row')} count: 1 };`,
      `type Model${index} = Model<Type${index}, { ${table.join(' ')} }>;`,
    ];
  });
}

function view({ by, wrappers, mode, audience, seal }: World): string {
  const options = [
    by === 'of' ? `of: ${wrapped('Row0', wrappers)};` : '',
    by === 'models' ? 'models: Model0 | Model1 | Model2;' : '',
    audience.length > 0 ? `as: ${quoted(audience)};` : '',
    seal ? 'seal: true;' : '',
  ];
  const source = by === 'of' ? 'Model0' : wrapped(by === 'links' ? 'Model0' : 'Type0', wrappers);
  return `${{ get: 'GetView', create: 'CreateView', patch: 'PatchView' }[mode]}<${source}, { ${options.join(' ')} }>`;
}

function assertions(
  given: World,
  outer: string,
  wrappers: readonly Wrapper[],
  index: number,
  outerMode: Mode,
  depth: number,
): string[] {
  const type = wrappers.reduce((inner, { unwrap }) => unwrap(inner), outer);
  const mode = outerMode === 'patch' && wrappers.some(({ isList }) => isList) ? 'create' : outerMode;
  const { fields, links } = given.models[index] ?? assert.fail();
  const all = [
    `own${index}`,
    ...Object.keys(fields),
    ...links.map((_, link) => `to${link}`),
    ...(given.by === 'of' ? ['count'] : []),
  ];
  const kept = all.filter((key) => !policies[fields[key] ?? '']?.(mode, given.audience));
  return [
    `same<Open<${type}>, ${quoted(kept)}>();`,
    `same<keyof ${type}, ${quoted(given.seal ? all : kept)}>();`,
    ...(depth === 0 ? [] : links).flatMap(({ to, wrappers: inner }, link) =>
      assertions(given, `NonNullable<${type}['to${link}']>`, inner, to, mode, depth - 1),
    ),
  ];
}

const prelude = `${sameDeclaration}
type Inside<Later> = Later extends Promise<infer Item> ? Item : never;
type Open<T, Key extends keyof T = keyof T> = Key extends unknown ? ([T[Key]] extends [undefined] ? never : Key) : never;`;

const programs = fc
  .sample(world, { numRuns: 120, seed: 10 })
  .map((given) =>
    asModule(
      [
        prelude,
        ...declarations(given),
        `type Seen = ${view(given)};`,
        ...assertions(given, 'Seen', given.wrappers, 0, given.mode, 2),
      ].join('\n'),
    ),
  );

for (const compiler of sweepCompilers) {
  test(`no path of ${programs.length} generated views has a forbidden key or lacks another, on ${compiler}`, () => {
    const errors = compileEach(compiler, programs, { exactOptionalPropertyTypes: compiler !== '6.0' });
    const failing = programs.flatMap((program, index) =>
      errors[index]?.length ? [`${program}\n${errors[index]?.join('\n')}`] : [],
    );
    assert.equal(failing.length, 0, `${failing.length} fail, such as:\n${failing[0]}`);
  });
}
