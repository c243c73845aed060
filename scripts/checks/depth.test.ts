/**
 * Every type that promises a refusal, on types that are made lazily and nested deep. The compiler stops comparing such
 * types after three levels, so each case also checks that the clean value passes, and a control shows the cut-off.
 */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, isThorough } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { asModule } from '../lib/public-api.js';

const shared = asModule(`
export type Lazy<T> = T extends (infer Item)[] ? Lazy<Item>[]
  : T extends readonly (infer Item)[] ? readonly Lazy<Item>[]
  : T extends Promise<infer Item> ? Promise<Lazy<Item>>
  : T extends object ? { [Key in keyof T]: Lazy<T[Key]> } : T;
export type Box<T> = { box: T };
export interface User { id: number; name: string; hash: string }
export type UserModel = Model<User, { hash: 'hidden' }>;
export type Sealing = { models: UserModel; seal: true };
export declare function some<T>(): T;`);

type Wrap = (inner: string, level: number) => string;

const nest = (wrap: Wrap, levels: number, inner: string): string =>
  levels === 0 ? inner : wrap(nest(wrap, levels - 1, inner), levels);

/** Ways to put a user far down. Each level of the first has a name of its own, and those of the others are alike. */
const shapes: Readonly<Record<string, (user: string) => string>> = {
  'ten lists of objects': (user) => nest((inner, level) => `{ n: 1; to${level}: ${inner} }[]`, 10, user),
  'ten lists under one name': (user) => nest((inner) => `{ to: ${inner}[] }`, 10, user),
  'ten objects of one declaration': (user) => nest((inner) => `Box<${inner} | null>`, 10, user),
  ...(isThorough && {
    'eight objects of one declaration': (user: string) => nest((inner) => `Box<${inner} | null>`, 8, user),
  }),
  'ten optional readonly lists': (user) => nest((inner) => `{ to?: readonly ${inner}[] }`, 10, user),
  'ten lists of lists': (user) => nest((inner) => `${inner}[]`, 10, user),
  'ten lists of lists in a field': (user) => `{ rows: ${nest((inner) => `${inner}[]`, 10, user)} }`,
  'ten records of lists': (user) => nest((inner) => `Record<string, ${inner}[]>`, 10, user),
  'twenty-five lists of objects': (user) => nest((inner) => `{ to: ${inner} }[]`, 25, user),
  'three lists': (user) => `{ comments: { authors: ${user}[] }[] }[]`,
  'three objects of one declaration': (user) => `Box<Box<Box<${user}>>>`,
  'a list beside a shallow one': (user) =>
    `{ near: Omit<User, 'hash'>[]; far: ${nest((inner) => `{ to: ${inner} }[]`, 10, user)} }`,
};

/** A line that must not compile when `Given` is `Whole`, and must when it is `Clean`. */
const promises: Readonly<Record<string, string>> = {
  Redacted: 'const value: Redacted<Whole, UserModel> = some<Given>();',
  'Redacted under Jsonify': 'const value: Jsonify<Redacted<Whole, UserModel>> = some<Jsonify<Given>>();',
  NoLeaks: 'type Checked = NoLeaks<Given, UserModel>;',
  'NoLeaks as a parameter': 'declare function send<T>(body: NoLeaks<T, UserModel>): void; send(some<Given>());',
  Leaks: 'const none: never = some<Leaks<Given, UserModel>>();',
  GetView: 'const value: GetView<Whole, Sealing> = some<Given>();',
  'GetView under Jsonify': 'const value: Jsonify<GetView<Whole, Sealing>> = some<Jsonify<Given>>();',
  'GetView of a model that seals':
    "const value: GetView<Whole, { models: Model<User, { hash: 'hidden' }, { base: { seal: true } }> }> = some<Given>();",
  "GetView, given another audience's": `type Staff = Model<User, { hash: { readers: 'staff' } }>;
    const value: GetView<Whole, { models: Staff; seal: true }> = some<GetView<Given, { models: Staff; seal: true; as: 'staff' }>>();`,
  CreateView: 'const value: CreateView<Whole, Sealing> = some<Given>();',
  PatchView: 'const value: PatchView<Whole, Sealing> = some<Given>();',
  View: "const value: View<Whole, { models: UserModel; seal: true; preset: 'read' }> = some<Given>();",
  exact: 'exact<Clean>()(some<Given>());',
  SchemaOf: `type Schema = { '~standard': { validate(): { value: Given } } };
    some<Schema>() satisfies SchemaOf<Clean, Schema>;`,
};

/** Each program gets users of its own, so that it finds none of its types made already. */
let programs = 0;
function program(shape: (user: string) => string, line: string, given: 'Whole' | 'Clean'): string {
  programs += 1;
  const user = `id: ${programs}; name: string`;
  return `import { type Box, type Lazy, type Sealing, type User, type UserModel, some } from './shared.js';\n${asModule(`
type Whole = Lazy<${shape(`{ ${user}; hash: string }`)}>;
type Clean = Lazy<${shape(`{ ${user} }`)}>;
type Given = ${given};
${line}`)}`;
}

/** Entities that point back to their owners, with the only secret at the far end. */
function entities(line: string, given: 'Whole' | 'Clean'): string {
  const chain = (name: string, last: string): string[] =>
    Array.from({ length: 11 }, (_, index) => {
      const back = index === 0 ? '' : `owner: ${name}${index - 1}; peers: ${name}${index}[];`;
      return `interface ${name}${index} { own${index}: 1; ${back} ${index === 10 ? last : `parts: ${name}${index + 1}[]`} }`;
    });
  return `import { type Sealing, type User, type UserModel, some } from './shared.js';\n${asModule(`
${[...chain('Whole', 'users: User[]'), ...chain('Clean', "users: Omit<User, 'hash'>[]")].join('\n')}
type Whole = Whole0; type Clean = Clean0; type Given = ${given};
${line}`)}`;
}

const cases = Object.entries(promises).flatMap(([promise, line]) => [
  ...Object.entries(shapes).map(([name, shape]) => ({
    name: `${promise} refuses a secret in ${name}`,
    whole: program(shape, line, 'Whole'),
    clean: program(shape, line, 'Clean'),
  })),
  {
    name: `${promise} refuses a secret ten lists down entities with cycles`,
    whole: entities(line, 'Whole'),
    clean: entities(line, 'Clean'),
  },
]);

/** The plain way to seal. If this is ever refused, the cases above no longer show anything. */
const control = program(
  shapes['ten lists of objects'] ?? assert.fail(),
  `type Plain<T> = T extends (infer Item)[] ? Plain<Item>[] : { [Key in keyof T]: Key extends 'hash' ? never : Plain<T[Key]> };
  const value: Plain<Whole> = some<Given>();`,
  'Whole',
);

const zod = (last: string): string => `import { z } from 'zod';
import { type Sealing, some } from './shared.js';
${asModule(`const schemaOf = <User extends z.ZodType>(user: User) => ${nest((inner) => `z.object({ to: z.array(${inner}) })`, 10, 'user')};
const whole = schemaOf(z.object({ id: z.number(), name: z.string(), hash: z.string() }));
const given = schemaOf(z.object({ id: z.number(), name: z.string(), ${last} }));
const value: CreateView<z.infer<typeof whole>, Sealing> = given.parse(some());`)}`;

cases.push({ name: 'CreateView refuses a secret in ten lists of zod', whole: zod('hash: z.string()'), clean: zod('') });

/** The older compilers are slow, so by default they get one shape of each kind that the compiler cuts off. */
const quickCases = cases.filter(({ name }) => /in (three lists|three objects|ten lists of (objects|zod))/.test(name));

/** Here 5.4 runs out of depth, as `docs/limits.md` says. It must still not let the secret through. */
const tooDeepFor54 = /^(Redacted|exact) .*in ten objects of one declaration/;

for (const compiler of compilers) {
  const tried = isThorough || compiler === '7.1' ? cases : quickCases;
  const [controlErrors, ...errors] = compileEach(
    compiler,
    [control, ...tried.flatMap(({ whole, clean }) => [whole, clean])],
    { exactOptionalPropertyTypes: compiler === '6.0' },
    { 'shared.ts': shared },
  );
  test(`a plain seal misses a secret ten lists down, on ${compiler}`, () => assert.deepEqual(controlErrors, []));
  tried.forEach(({ name }, index) => {
    test(`${name}, on ${compiler}`, () => {
      const codes = errors[2 * index]?.map((error) => /TS\d+/.exec(error)?.[0]).join();
      if (compiler === '5.4' && tooDeepFor54.test(name)) return assert.match(codes ?? '', /TS(2322|2589)/);
      assert.match(codes ?? '', /^TS(2322|2344|2345|2375|2379|1360)$/);
      assert.deepEqual(
        errors[2 * index + 1]?.map((error) => error.slice(0, 200)),
        [],
      );
    });
  });
}
