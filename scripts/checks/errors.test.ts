/** The real diagnostic for each kind of mistake. After a deliberate change, run with `UPDATE_SNAPSHOTS=1`. */

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { sweepCompilers } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { read } from '../lib/project.js';
import { asModule } from '../lib/public-api.js';

const models = `export interface User { id: number; name: string; home: { city: string; zip: string }; password: string }
export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;
export type Payment = { via: 'card'; pan: string } | { via: 'bank'; iban: string };
export type TwoTags = { shape: 'dot'; colour: 'red' } | { shape: 'line'; colour: 'blue' };
export declare function find(id: number): Date;
export declare function select<T, const P extends Path<T, P>>(value: T, path: P): PickDeep<T, P>;
export declare function first<const S extends Selector<User, S>>(select: S): Select<User, S>;
export declare const user: User;
export interface Schema { '~standard': { validate(): { value: { city: string } } } }
export interface Nested { '~standard': { validate(): { value: Pick<User, 'home'> } } }`;

/** The mistaken code, then the words that must be in the first two lines of its error. */
const mistakes: readonly (readonly [string, ...string[]])[] = [
  ["type X = Partial<User, 'nmae'>", 'nmae', '"name"'],
  ["type X = OmitNamed<Payment, 'via' | 'ibna'>", 'ibna', '"iban"'],
  ['type X = Extend<User, { name: 1 }>', "'name' exists", 'Override'],
  ['type X = Override<User, { id: 1; nmae: 1 }>', "Unknown key 'nmae'. Did you mean 'name'?"],
  ["type X = RenameKeys<User, { id: 'key'; nmae: 'title' }>", "Unknown key 'nmae'. Did you mean 'name'?"],
  ["type X = RenameKeys<User, { id: 'name' }>", "called 'name'"],
  ["type X = RenameAll<User, 'camelcase'>", 'camelcase', '"camelCase"'],
  ["type X = ExcludeCases<Payment, 'crad'>", 'crad', '"card"'],
  ["type X = ExcludeCases<TwoTags, 'dot'>", 'Ambiguous', 'last argument', '"shape"', '"colour"'],
  ["type X = ExcludeCases<Payment, 'card', 'vai'>", 'vai', '"via"'],
  ['type X = Handlers<{ a: 1 } | { b: 1 }>', 'No discriminant'],
  ["type X = ExtractCases<Payment | { via: string }, 'card'>", 'Pass the key', '"via"'],
  ["type X = ExtractCases<{ event: string; a: 1 } | { event: string }, 'a', 'event'>", "'event' has no literal values"],
  ["type X = ExtractCases<{ paid: Payment }, 'card', 'paid.vai'>", 'paid.vai', '"paid.via"'],
  ['const x: Handlers<Payment> = { card() {} }', "'bank' is missing"],
  ['type X = ReturnTypeOf<typeof find, [boolean]>', '[boolean]', '[id: number]'],
  ['type X = MapDeep<User, { leaf: 1; objcet: 2 }>', "Unknown slot 'objcet'. Did you mean 'object'?"],
  ['interface R extends DeepRule { array: 1 } type X = MapDeep<User, R>', "Unknown slot 'array'", '"list"'],
  ['interface R extends DeepRule { value: 1 } type X = MapFields<User, R>', "'value' is filled in for you"],
  ["interface R extends DeepRule { leaf: 1 } type X = MapDeep<User, Omit<R, 'list'>>", 'no longer reads its inputs'],
  ["type X = MapDeep<User, { leaf: 1 }, { union: 'merge' }>", "Did you mean 'unions'?"],
  ['first({ id: true, nmae: true })', "Unknown field 'nmae'. Did you mean 'name'?"],
  ['first({ id: { size: true } })', 'has no fields to select'],
  ['type X = Asyncify<string>', 'Pass a function'],
  ['type X = MapSignatures<typeof find, { results: void }>', "Unknown slot 'results'. Did you mean 'result'?"],
  ['type X = MapSignatures<typeof find, { parameters: string }>', 'must give a list'],
  ['type X = ExtendParameters<{ db: { log(...lines: string[]): void } }, { after: [stop?: 1] }>', "Method 'log'"],
  ['type X = OmitParameters<typeof find, number>', 'one whole number'],
  ['type X = ExtendParameters<typeof find, { befor: [1] }>', "Did you mean 'before'?"],
  [
    'type X = ExtendParameters<(...ids: 1[]) => 0, { after: [stop?: 1] }>',
    'cannot follow a rest parameter',
    'Make it required',
  ],
  ['type X = ConstructorParametersOf<typeof find>', 'Not a constructor'],
  ["type X = NamedParameters<typeof find, ['id', 'max']>", '["id", "max"]', '[string]'],
  ["type X = NamedParameters<[1, 2], ['a', 'a']>", "'a' is used twice"],
  ["exact<{ by: OmitNamed<User, 'password'>[] }>()({ by: [user] })", "Extra key 'password'"],
  ['exact<Partial<User>>()({ name: undefined })', "'name' may be undefined"],
  ["const x: Named<number, 'Cents'> = 1", 'Cents'],
  ['type X = PartialDeep<User, { leafs: Date }>', "Unknown option 'leafs'", '"leaves"'],
  ["type X = OmitDeep<User, 'home.ctiy'>", 'home.ctiy', '"home.city"'],
  ["type X = PickDeep<User, 'id' | 'home.ctiy'>", 'home.ctiy', 'Did you mean \'"home.city"\''],
  ["type X = NonNullAt<User, 'home.ctiy'>", 'home.ctiy', '"home.city"'],
  ["type X = ApplyPatch<User, User, { arrays: 'jion' }>", 'jion', "'join'"],
  ["type X = OmitNamed<UserModel, 'password'>", 'This takes no model', 'GetView'],
  ["type X = PickDeep<UserModel, 'home.city'>", 'This takes no model', 'GetView'],
  ['type X = MergePatches<UserModel, {}>', 'This takes no model', 'GetView'],
  ["select(user, 'home.ctiy')", 'home.ctiy', '"home.city"'],
  ["type X = ValueAt<User, 'name.length'>", 'name.length', '"name"'],
  [
    "type X = Model<User, { id: 'readOnly'; pasword: 'writeOnly' }>",
    "Unknown field 'pasword'. Did you mean 'password'?",
  ],
  ["type X = Model<User, { id: 'readonly' }>", "Unknown policy 'readonly'. Did you mean 'readOnly'?"],
  ["type X = Model<User, { id: { craete: 'forbidden' } }>", "Unknown mode 'craete'. Did you mean 'create'?"],
  ["type X = Model<User, { id: { get: 'hidden' } }>", "Unknown policy 'hidden'", '"forbidden"'],
  ['type X = Model<User, { home: { model: UserModel } }>', "'home' does not hold the type of its model"],
  ["type X = Model<User, { home: { model: User['home'] } }>", 'no model'],
  ["type X = Model<User, {}, { default: { omit: 'id' } }>", "Unknown setting 'default'", "'defaults'"],
  ['type X = Model<User, {}, { base: { sealed: true } }>', "Unknown option 'sealed'", '"seal"'],
  ["type X = Model<User, {}, { base: { omit: 'pasword' } }>", 'pasword', "'password'"],
  ["type X = GetView<UserModel, { omit: 'pasword' }>", 'pasword', "'password'"],
  ["type X = View<UserModel, { fields: 'id'; omit: 'name' }>", 'not both'],
  ["type X = View<UserModel, { preset: 'raed' }>", 'raed', "'read'"],
  ['const x: GetView<UserModel, { seal: true }> = user', "'password'"],
  ['type X = Model<{ author: User }, { author: UserModel }>', "'author' is given a model", '{ model: TheModel }'],
  ["type X = Model<User, { id: 'hiden' }>", "Unknown policy 'hiden'", "'hidden'"],
  ["type X = Model<User, { id: { reader: 'self' } }>", "Unknown mode 'reader'", "'readers'"],
  ["type X = Model<User, { id: 'readOnly' } & { id: 'hidden' }>", 'contradict', 'extends'],
  ["type X = Model<{ a: 1; b: 2 }, { a: 'hidden' }, { strict: true }>", "'b' has no policy", "'readWrite'"],
  ['type X = Model<User, {}, { extend: UserModel }>', "Unknown setting 'extend'", "'extends'"],
  ['type X = GetView<User, { model: UserModel }>', "Unknown option 'model'", "'models'"],
  ['type X = GetView<User, { models: User }>', 'takes a union of models'],
  ['type X = GetView<UserModel, { of: Payment }>', "none of the model's fields"],
  ["type X = GetView<Model<User, { id: { readers: 'staff' } }>, { as: 'staf' }>", "audience 'staf'", "'staff'"],
  ['type X = NoLeaks<{ rows: { by: User }[] }, UserModel>', "Leak at 'rows.by.password'", "'writeOnly'", 'Remove it'],
  ['(<T>(body: NoLeaks<T, UserModel>) => body)([user])', "Leak at 'password'", "'writeOnly'", "'allow'"],
  ["type X = NoLeaks<User, Model<User, { name: { readers: 'self' } }>>", "Leak at 'name'", "'readers'", "'as'"],
  ["type X = NoLeaks<{ id: number }, UserModel, { view: 'patch' }>", "Leak at 'id'", "'readOnly'"],
  ["type X = NoLeaks<User, Model<User, { id: { get: 'forbidden' } }>>", "Leak at 'id'", "{ get: 'forbidden' }"],
  ["type X = NoLeaks<User, Model<User, { id: { access: 'hidden' } }>>", "Leak at 'id'", "is 'hidden'"],
  ["type X = NoLeaks<User, Model<User, {}, { base: { omit: 'id' } }>>", "Leak at 'id'", "model's 'base'"],
  ['type X = NoLeaks<{ data: any }, UserModel>', "Leak at 'data'", 'Give it a type'],
  ['type X = NoLeaks<{}, UserModel>', 'Nothing would be checked', 'Chain the routes'],
  ['type X = NoLeaks<never, UserModel>', 'Nothing would be checked', 'the type is never'],
  ['type X = NoLeaks<any, UserModel>', 'could be anything', 'Give it a type'],
  ["type X = NoLeaks<any, UserModel, { unseen: 'allow' }>", 'Nothing would be checked', 'the type is any'],
  [
    'type X = NoLeaks<{ me(reply: { statusCode: number; send(): void }): void }, UserModel>',
    "Leak at 'me'",
    'answers through a parameter',
    'json<T>(body: NoLeaks<T, Models>)',
  ],
  [
    "interface App { '~Routes': {}; fetch(): void } type X = NoLeaks<App, UserModel>",
    'whole app',
    "(typeof app)['~Routes']",
  ],
  ["type X = NoLeaks<{ save(row: User): void }, UserModel, { view: 'patch' }>", "Leak at 'save.id'"],
  ['type X = NoLeaks<{ data: any; rows: { by: User } }, UserModel>', "Leak at 'rows.by.password'"],
  ['type X = NoLeaks<Record<keyof Math & string, User>, UserModel>', 'Leak at', 'There are more'],
  [
    'type Loop = User & { boss: Loop }; type X = NoLeaks<{ me: Loop }, UserModel>',
    'has a cycle',
    'all below its route',
  ],
  ["type X = Leaks<User, UserModel, { unseen: 'alow' }>", 'alow', "'allow'"],
  [
    "type Of<T, P extends ModelPolicies<T>> = Model<T, P>; type X = NoLeaks<User, Of<User, { id: 'readOnly'; pasword: 'hidden' }>>",
    "Unknown field in a model 'pasword'. Did you mean 'password'?",
  ],
  [
    "type Of<T, P extends ModelPolicies<T, P>> = Model<T, P>; type X = Of<User, { id: 'hidden'; pasword: 'hidden' }>",
    "Unknown field 'pasword'. Did you mean 'password'?",
  ],
  ['type X = NoLeaks<User, Model<never>>', 'never as its type'],
  ['type X = NoLeaks<User, Model<User, any>>', 'any as its policies'],
  ['type X = Leaks<User, User>', 'plain type', 'Pass a union of models'],
  ["type X = Leaks<User, UserModel, { allow: 'pasword' }>", "Nothing leaks at 'pasword'. Did you mean 'password'?"],
  ["type X = Redacted<User, UserModel, { alow: 'password' }>", "Unknown option 'alow'", "'allow'"],
  ['const x: Redacted<User, UserModel> = user', "'password'"],
  ['({}) satisfies Record<ForbiddenKeys<UserModel>, true>', "'password' is missing"],
  ["(['id'] as const) satisfies KeyList<'id' | 'name', readonly ['id']>", "Key 'name' is missing from the list"],
  ['type X = Model<User, { id: { input: never } }>', "'input' cannot be never", "'readOnly'"],
  ['type X = Patch<UserModel>', 'takes no model', 'GetView<TheModel>'],
  ['type X = PartialDeep<User, { clases: true }>', "Unknown option 'clases'. Did you mean 'classes'?"],
  ["({}) as Schema satisfies SchemaOf<User['home'], Schema>", "The schema lacks the field 'zip'"],
  [
    '({}) as Schema satisfies SchemaOf<{ city: string; zip: 1; land: 1 }, Schema>',
    "lacks the field 'zip'",
    "lacks the field 'land'",
  ],
  ['({}) as Nested satisfies SchemaOf<{ home: {} }, Nested>', "extra field 'home.zip'", "extra field 'home.city'"],
  ["type X = RequiredAt<User, 'home.zpi'>", 'home.zpi', '"home.zip"'],
  ["type X = OmitEverywhere<User, 'ctiy'>", 'ctiy', '"city"'],
  ["type X = Patch<User, { skip: 'nmae' }>", 'nmae', "'name'"],
  ["type X = Streaming<User, { done: 'id' | 'nmae' }>", 'nmae', "'name'"],
  ["const x: Completable<User, { skip: 'id' | 'home' }> = { name: '' }", "'password' is missing"],
];

/** The likeliest slips, by how their code starts. Each gets one short line, with every word in it. */
const likeliest: readonly string[] = [
  "type X = Partial<User, 'nmae'>",
  "type X = ExcludeCases<Payment, 'crad'>",
  "type X = OmitDeep<User, 'home.ctiy'>",
  'type X = PartialDeep<User, { clases',
  "type X = Model<User, { id: 'readOnly'; pasword",
  "type X = Model<User, { id: 'readonly' }>",
  'type X = Model<{ author: User }',
  'type X = Model<{ a: 1; b: 2 }',
  "type X = GetView<UserModel, { omit: 'pasword' }>",
  'type X = Patch<UserModel>',
  '({}) as Schema',
  'type X = NoLeaks<{ rows',
  '(<T>(body: NoLeaks',
];

const privateNames = [...read('dist/esm/index.d.ts').matchAll(/^(?:type|interface) (\w+)</gm)].map(([, name]) => name);
const privateName = new RegExp(`\\b(${privateNames.join('|')})<`);

const snippets = mistakes.map(
  ([code]) =>
    `import { type Nested, type Payment, type Schema, type TwoTags, type User, type UserModel, find, first, select, user } from './models.js';\n${asModule(code)}`,
);

for (const compiler of sweepCompilers) {
  const all = compileEach(compiler, snippets, {}, { 'models.ts': asModule(models) });
  const errorsOf = (index: number): string[] => (all[index] ?? []).map((error) => error.replace(/^\S+ error /, ''));

  mistakes.forEach(([code, ...words], index) => {
    test(`${code} is explained on ${compiler}`, () => {
      const [error = ''] = errorsOf(index);
      const opening = error.split('\n').slice(0, 2).join('\n').replaceAll("\\'", "'");
      for (const word of words) assert.ok(opening.includes(word), `${word} is not in:\n${opening}`);
      assert.doesNotMatch(error, /(type|constraint) 'never'/);
      if (likeliest.some((start) => code.startsWith(start))) {
        assert.match(error, /^.{1,240}$/);
        assert.doesNotMatch(error, privateName);
      }
    });
  });

  if (compiler !== '7.1') continue;
  test('each of the likeliest slips is among the mistakes', () => {
    assert.deepEqual(
      likeliest.filter((start) => !mistakes.some(([code]) => code.startsWith(start))),
      [],
    );
  });
  test('every mistake but an undefined field is still refused without strictNullChecks', () => {
    const loose = compileEach(compiler, snippets, { strictNullChecks: false }, { 'models.ts': asModule(models) });
    const passing = mistakes.filter((_, index) => loose[index]?.length === 0).map(([code]) => code);
    assert.deepEqual(passing, ['exact<Partial<User>>()({ name: undefined })']);
  });
  test('the diagnostics match their snapshot', () => {
    const snapshot = new URL('errors.snapshot.txt', import.meta.url);
    const actual = mistakes.map(([code], index) => `> ${code}\n${errorsOf(index).join('\n')}\n`).join('\n');
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(snapshot, actual);
    assert.equal(actual, readFileSync(snapshot, 'utf8'));
  });
}
