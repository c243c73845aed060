/** Hovers, field documentation, go-to-definition and completions, against the packed package. */

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { afterQuickFix, completions, definitions, errors, hover } from '../lib/editor.js';

const models = `interface Home {
/** The town. */
city: string; zip?: string }
interface User { readonly id: number; home: Home; past: Home[]; note: string | null }
type Payment = { via: 'card';
/** The town. */
city: string } | { via: 'cash' | 'gift' };
type HomeModel = Model<Home, { zip: 'writeOnly' }>;
type UserModel = Model<User, { id: 'readOnly'; home: { model: HomeModel } }>;
interface Thread {
/** The town. */
city: string; replies: Thread[] }
type ThreadModel = Model<Thread, { replies: { model: ThreadModel } }>;
interface Errors extends DeepRule { leaf: string; object: Partial<this['mapped']> }
declare function find(id: number): Date;
declare function find(tag: string, max: number): Date[];
`;

const hovers: Record<string, string> = {
  "Partial<User, 'home'>": '{ readonly id: number; home?: Home; past: Home[]; note: string | null; }',
  "Required<Home, 'zip'>": '{ city: string; zip: string; }',
  "Readonly<Home, 'city'>": '{ readonly city: string; zip?: string; }',
  "Writable<User, 'id'>": '{ id: number; home: Home; past: Home[]; note: string | null; }',
  'RequiredNonNull<Home>': '{ city: string; zip: string; }',
  "PickNamed<User, 'note' | 'id'>": '{ readonly id: number; note: string | null; }',
  "OmitNamed<Home, 'zip', 'Town'>": '{ city: string; } & { readonly \'~name\': "Town"; }',
  "Unnamed<Named<Home, 'A'>>": 'Home',
  "NameOf<Named<Home, 'A'>>": '"A"',
  'Extend<Home, { a: 1 }>': '{ city: string; zip?: string; a: 1; }',
  'Override<Home, { city: 1 }>': '{ city: 1; zip?: string; }',
  "RenameKeys<Home, { city: 'town' }>": '{ town: string; zip?: string; }',
  "RenameAll<Home, 'UPPERCASE'>": '{ CITY: string; ZIP?: string; }',
  "RenameAll<User, 'UPPERCASE', { deep: true }>":
    '{ readonly ID: number; HOME: RenameAllObject<Home, "UPPERCASE", {}>; PAST: RenameAllObject<Home, "UPPERCASE", {}>[]; NOTE: string | null; }',
  'KeysOf<Home>': '"city" | "zip"',
  'RequiredKeys<Home>': '"city"',
  'OptionalKeys<Home>': '"zip"',
  'Simplify<Home & { a: 1 }>': '{ city: string; zip?: string; a: 1; }',
  'Enum<{ a: void; b: 1 }>': '{ kind: "a"; } | { kind: "b"; value: 1; }',
  "ExcludeCases<Payment, 'cash'>": '{ via: "card"; city: string; } | { via: "gift"; }',
  "ExtractCases<Payment, 'cash'>": '{ via: "cash"; }',
  'CaseNames<Payment>': '"card" | "cash" | "gift"',
  "CasePayload<Payment, 'card'>": '{ city: string; }',
  'Discriminant<Payment>': '"via"',
  'Handlers<Payment, string>': 'HandlerTable<Payment, string, "via">',
  'ParametersOf<typeof find>': '[id: number] | [tag: string, max: number]',
  'ReturnTypeOf<typeof find>': 'Date | Date[]',
  'Overloads<typeof find>': '((id: number) => Date) | ((tag: string, max: number) => Date[])',
  'ConstructorParametersOf<new (size: number) => Home>': '[size: number]',
  "NamedParameters<typeof find, ['tag', 'max']>": '{ tag: string; max: number; }',
  'PartialDeep<User>': 'PartialDeepObject<User>',
  'PartialDeep<{ id: 1; home: Home }>': 'PartialDeepObject<{ id: 1; home: Home; }>',
  'RequiredDeep<User, { nonNull: true }>': 'RequiredDeepObjectWith<User, { nonNull: true; }>',
  'ReadonlyDeep<[at: Home, rank?: 1]>': 'readonly [at: ReadonlyDeepObject<Home>, rank?: 1]',
  'WritableDeep<ReadonlyMap<string, readonly Home[]>>': 'Map<string, WritableDeepObject<Home>[]>',
  'MapDeep<User, { leaf: boolean }>': 'MapDeepObject<User, { leaf: boolean; }, {}>',
  'MapDeep<User, Errors>': 'globalThis.Partial<MapDeepObject<User, Errors, {}>>',
  'MapDeep<[at: 1, rank?: 2], Errors>': '[at: string, rank?: string]',
  "MapFields<Payment, Errors, { unions: 'merge' }>":
    'MapDeepObject<{ via: "card" | "cash" | "gift"; city?: string; }, Errors, { unions: "merge"; }>',
  'Select<User, { past: { city: true } }>': '{ past: { city: string; }[]; }',
  "PickDeep<User, 'past.city'>": '{ past: { city: string; }[]; }',
  "OmitDeep<User, 'home.zip'>": '{ readonly id: number; home: { city: string; }; past: Home[]; note: string | null; }',
  "ValueAt<User, 'home.zip'>": 'string | undefined',
  'GetView<UserModel, { seal: true }>':
    '{ readonly id: number; home: { city: string; zip?: never; }; past: Home[]; note: string | null; }',
  'CreateView<UserModel>': '{ home: { city: string; zip?: string; }; past: Home[]; note: string | null; }',
  'PatchView<HomeModel, { explicit: true }>': '{ city: FieldPatch<string>; zip: FieldPatch<string>; }',
  "View<User, { fields: 'note' | 'id' }>": '{ readonly id: number; note: string | null; }',
  'GetView<{ items: HomeModel[]; next: Thread | null }>': '{ items: { city: string; }[]; next: Thread | null; }',
  'GetView<HomeModel | null>': '{ city: string; } | null',
  'GetView<HomeModel, { of: { zip: 1; n: 2 }[] }>': '{ n: 2; }[]',
  'GetView<User, { models: HomeModel }>':
    '{ readonly id: number; home: { city: string; }; past: { city: string; }[]; note: string | null; }',
  "GetView<Model<Home, { zip: { readers: 'self' } }>, { as: 'self' }>": '{ city: string; zip?: string; }',
  "GetView<Model<Home, { city: 'hidden' }, { extends: HomeModel }>>": 'EmptyObject',
  'GetView<ThreadModel>': '{ city: string; replies: LinkedView<Thread, ThreadModel, "get", {}>[]; }',
  'CreateView<User, { nullOptional: true; fields: "note" }>': '{ note?: string | null; }',
  'GetView<Model<Home, { city: { output: 1 } }>>': '{ city: 1; zip?: string; }',
  'Leaks<User, HomeModel>': '"home.zip" | "past.zip"',
  'NoLeaks<Thread, HomeModel>': 'Thread',
  'Redacted<Home[], HomeModel>': '{ city: string; zip?: never; }[]',
  'Redacted<{ at: Home; pay: Payment }, HomeModel>': '{ at: { city: string; zip?: never; }; pay: Payment; }',
  'ForbiddenKeys<HomeModel>': '"zip"',
  "KeyList<keyof Home, ['zip', 'city']>": 'readonly (keyof Home)[]',
  'Patch<User, { nested: true }>':
    '{ readonly id?: number; home?: PatchObject<Home, never>; past?: Home[]; note?: string | null; }',
  'ApplyPatch<Home, { city: 1 }>': '{ city: 1; zip?: string; }',
  'MergePatches<{ a: 1 }, { b: 2 }>': '{ a: 1; b: 2; }',
  'Diff<Home, { city: 1 }>': '{ city: 1; }',
  'MapSignatures<(id: 1) => 2, { result: 3 }>': '(id: 1) => 3',
  'Asyncify<(id: 1) => 2>': '(id: 1) => Promise<2>',
  'OmitParameters<{ (at: Date, id: 1): 1; (at: Date): 2 }>': '((id: 1) => 1) & (() => 2)',
  "Asyncify<{ get?(id: 1): 2 }>['get']": '((id: 1) => Promise<2>) | undefined',
  'JsonMergePatch<Home>': 'JsonMergePatchObject<Home, {}>',
  'Simplify<ApplyJsonMergePatch<Home, { zip: null }>>': '{ city: string; }',
  'Filler<User>': '{ past?: Home[]; note?: string; }',
  "Fill<Home, { zip: '1' }>": '{ city: string; zip: string; }',
  "Completable<Home, { default: 'city' }>": '{ city?: string; zip?: string; }',
  "DefaultsFor<User, { skip: 'id' }>": '{ readonly id: number; }',
  'MissingKeys<Home, {}>': '"city"',
  'Jsonify<{ at: Date }>': '{ at: string; }',
  'Jsonify<{ at: Date }[] | null>': '{ at: string; }[] | null',
  'Jsonify<{ by: { at: Date } }>': '{ by: { at: string; }; }',
  'Jsonify<Thread>': '{ city: string; replies: JsonifyObject<Thread>[]; }',
  'ReplaceDeep<Home, number, 1>': 'ReplaceDeepObject<Home, number, 1, {}>',
  "OmitEverywhere<Thread, 'city'>": 'OmitEverywhereObject<Thread, "city", {}>',
  "PartialAt<{ at: Home }, 'at.city'>": '{ at: { city?: string; zip?: string; }; }',
  "RequiredAt<Home[], '0.zip'>": '(Home | { city: string; zip: string; })[]',
  "OverrideAt<Home, 'zip', 1>": '{ city: string; zip?: 1; }',
  'Paths<{ at: Home }>': '"at" | "at.city" | "at.zip"',
  'Merge<Home, { city: 1; a: 2 }>': '{ city: 1; zip?: string; a: 2; }',
  'NonNull<{ a: 1 | null }>': '{ a: 1; }',
  'PickByValue<User, number>': '{ readonly id: number; }',
  'Entries<Home>': '(["city", string] | ["zip", string])[]',
  'ExactlyOne<Home>': '{ city: string; zip?: never; } | { city?: never; zip: string; }',
  'Exclusive<{ a: 1 } | { b: 2 }>': '{ a: 1; b?: never; } | { b: 2; a?: never; }',
  'Streaming<User>': 'StreamingObject<User, {}>',
};

for (const [type, expected] of Object.entries(hovers)) {
  test(`hovering ${type} shows ${expected}`, () => {
    assert.equal(hover(`${models}declare const ¦value: ${type};`).signature, `const value: ${expected}`);
  });
}

/** A type, and the way from one of its values to a field that was declared as `city`. */
const documented: readonly (readonly [type: string, access: string])[] = [
  ...[
    "Partial<Home, 'city'>",
    "Required<Home, 'zip'>",
    "Readonly<Home, 'city'>",
    "Writable<Home, 'city'>",
    "RequiredNonNull<Home, 'city'>",
    "PickNamed<Home, 'city', 'Town'>",
    "OmitNamed<Home, 'zip'>",
    "Unnamed<Partial<Named<Home, 'A'>>>",
    'Extend<Home, { a: 1 }>',
    'Override<Home, { zip: 1 }>',
    'Simplify<Home & { a: 1 }>',
    'MapFields<Home, { field: 1 }>',
    "MapDeep<Payment, Errors, { unions: 'merge' }>",
    "ExtractCases<Payment, 'card'>",
    "CasePayload<Payment, 'card'>",
    "View<Home, { fields: 'city' }>",
    "CreateView<Model<Home, { city: { create: 'optional' } }>>",
    "ApplyPatch<Home, { zip: '1' }>",
    "MergePatches<Home, { zip: '1' }>",
    'Diff<{}, Home>',
    'Merge<Home, { zip: 1 }>',
    'NonNull<Home>',
    'PickByValue<Home, string>',
    "AtLeastOne<Home, 'city'>",
    'Exclusive<Home | { a: 1 }>',
    'Jsonify<Home & { run(): void }>',
    "Filler<Home, { extendable: 'city' }>",
    "Fill<Home, { zip: '1' }>",
    "Completable<Home, { default: 'city' }>",
    "DefaultsFor<Home, { skip: 'city' }>",
    "Streaming<Home, { done: 'city' }>",
  ].map((type) => [type, '.¦city'] as const),
  ...[
    'PartialDeep<User>',
    'RequiredDeep<User, { nonNull: true }>',
    'ReadonlyDeep<User>',
    'MapDeep<User, Errors>',
    'WritableDeep<User>',
    "PickDeep<User, 'home.city'>",
    "OmitDeep<User, 'home.zip'>",
    'GetView<UserModel, { seal: true }>',
    'Redacted<User, HomeModel>',
    'CreateView<UserModel>',
    'GetView<User, { models: HomeModel }>',
    'GetView<{ home: HomeModel }>',
    'GetView<UserModel, { of: { home: Partial<Home> } }>',
    'PatchView<UserModel>',
    "Patch<User, { nested: 'home' }>",
    'Patch<User, { nested: true }>',
    "ApplyPatch<User, { home: { zip: '1' } }, { deep: true }>",
    'JsonMergePatch<User>',
    'Jsonify<User>',
    'ReplaceDeep<User, number, 1>',
    "OmitEverywhere<User, 'zip'>",
    "PartialAt<User, 'home.city'>",
    "RequiredAt<User, 'home.city'>",
    "OverrideAt<User, 'home.city', 1>",
    'ApplyJsonMergePatch<User, { home: { zip: null } }>',
    'Streaming<User>',
  ].map((type) => [type, '.home?.¦city'] as const),
  ['GetView<ThreadModel>', '.replies[0].replies[0].¦city'],
  ['PatchView<UserModel, { explicit: true; omit: never }>["home"] & { kind: "update" }', '.value.¦city'],
  ["RenameKeys<Home, { city: 'town' }>", '.¦town'],
  ["RenameAll<User, 'UPPERCASE', { deep: true }>", '.PAST[0].¦CITY'],
];

for (const [type, access] of documented) {
  test(`a field of ${type} keeps its doc comment and its definition`, () => {
    const snippet = `${models}declare const value: ${type};\nvalue${access};`;
    assert.equal(hover(snippet).documentation, 'The town.');
    assert.deepEqual(
      definitions(snippet).map((text) => text.replace(';', '')),
      ['city: string'],
    );
  });
}

const fields = 'home id note past';

const offers: Record<string, string> = {
  "Partial<User, '¦'>": fields,
  "OmitNamed<User, 'id' | '¦'>": 'home note past',
  "PickNamed<Payment, '¦'>": 'city via',
  'Override<User, { ¦ }>': fields,
  'RenameKeys<User, { ¦ }>': fields,
  "RenameAll<User, '¦'>":
    'PascalCase SCREAMING-KEBAB-CASE SCREAMING_SNAKE_CASE UPPERCASE camelCase kebab-case lowercase snake_case',
  "ExcludeCases<Payment, '¦'>": 'card cash gift',
  "ExtractCases<Payment, 'card', '¦'>": 'via',
  'RequiredDeep<User, { ¦ }>': 'arrays classes leaves nonNull',
  'MapSignatures<() => 1, { ¦ }>': 'parameters result',
  'MapDeep<User, { ¦ }>': 'field function leaf list map nullish object promise set',
  'MapDeep<User, Errors, { ¦ }>': 'arrays classes leaves unions',
  "PickDeep<User, '¦'>": fields,

  "ValueAt<User, 'home.¦'>": 'home.city home.zip',
  "OmitDeep<User, 'id' | 'past.c¦'>": 'past.city past.zip',
  "PartialAt<User, 'past[0].¦'>": 'past[0].city past[0].zip',
  "RequiredAt<User, 'past.0.¦'>": 'past.0.city past.0.zip',
  "OverrideAt<User, 'home.¦', 1>": 'home.city home.zip',
  'Paths<User, { ¦ }>': 'cycles depth ends indexes leaves to',
  "OmitEverywhere<User, '¦'>": 'city home id note past zip',
  "ExactlyOne<User, '¦'>": fields,
  "Streaming<User, { done: 'home.¦' }>": 'home home.city home.zip id note past',
  "RenameAll<User, 'camelCase', { deep: true; stopAt: '¦' }>": fields,
  // The refusal of an unfinished key is a key itself, so it is listed too.
  'Model<User, { hom¦ }>': `"Unknown field 'hom'. Expected" ${fields}`,
  "Model<User, { id: 'hidde¦' }>": 'hidden readOnly readWrite writeOnly',
  'Model<User, { ¦ }>': fields,
  "Model<User, { id: '¦' }>": 'hidden readOnly readWrite writeOnly',
  'Model<User, { id: { ¦ } }>': 'access create get input model output patch readers writers',
  "Model<User, { id: { patch: '¦' } }>": 'forbidden optional patch required',
  'Model<User, {}, { ¦ }>': 'base defaults extends strict',
  'Model<User, {}, { base: { ¦ } }>': 'as explicit fields leaves models nullClears nullOptional omit preset seal',
  'GetView<UserModel, { ¦ }>': 'as fields leaves models of omit seal',
  "Model<User, { id: { access: '¦' } }>": 'hidden readOnly readWrite writeOnly',
  "GetView<Model<User, { id: { readers: 'self' | 'staff' } }>[], { as: '¦' }>": 'self staff',
  "GetView<UserModel[], { fields: '¦' }>": fields,
  'Redacted<User, UserModel, { ¦ }>': 'allow as leaves unseen view',
  "ForbiddenKeys<UserModel, { view: '¦' }>": 'create get patch',
  'Model<Payment, { ¦ }>': 'city via',
  "View<UserModel, { preset: '¦' }>": 'none read write',
  "PatchView<UserModel, { omit: '¦' }>": fields,
  "Patch<User, { skip: '¦' }>": fields,
  "Streaming<User, { skip: 'id'; ¦ }>": 'done leaves literals notNull',
};

for (const [type, expected] of Object.entries(offers)) {
  test(`${type} offers ${expected}`, () => assert.equal(completions(`${models}type X = ${type};`).join(' '), expected));
}

const selecting = (given: string, byDefault = ''): string =>
  `${models}declare function first<const S extends Selector<User, S>${byDefault}>(query?: { select?: S }): Select<User, S>;
first({ select: ${given} });`;

for (const [given, expected] of Object.entries({
  '{ ¦ }': fields,
  '{ id: true, ¦ }': 'home note past',
  '{ id: true, past: { ¦ } }': 'city zip',
  '{ past: { city: true, ¦ } }': 'zip',
})) {
  test(`the select object ${given} offers ${expected}`, () =>
    assert.equal(completions(selecting(given)).join(' '), expected));
}

test('where the select object has a default, the keys are offered after the first letter', () => {
  assert.deepEqual(completions(selecting('{ id: true, n¦ }', ' = true')), ['home', 'n', 'note', 'past']);
  assert.deepEqual(completions(selecting('{ past: { c¦ } }', ' = true')), ['c', 'city', 'zip']);
});

test('a misspelt key of a select object names the right one, beside right keys too', () => {
  assert.deepEqual(errors(selecting('{ id: true, past: { city: true } }')), []);
  assert.match(
    errors(selecting('{ id: true, past: { zip: true, ctiy: true } }')).join(),
    /'ctiy'\. Did you mean 'city'/,
  );
});

const knownLeaks = (api: string, list: string): string =>
  `${models}const known = ${list} satisfies Record<Leaks<${api}, HomeModel>, true>;`;

test('the quick fix writes the list of known leaks', () => {
  const fixed = afterQuickFix(knownLeaks("{ me: User; '/a.b': Home }", '{}'));
  assert.deepEqual(fixed.match(/(?<=')[^']+zip(?=': true)/g)?.sort(), ['/a.b.zip', 'me.home.zip', 'me.past.zip']);
  assert.deepEqual(errors(fixed), []);
});

test('a new leak and a mended one are both errors that name the path', () => {
  const list = "{ 'old.zip': true }";
  assert.deepEqual(errors(knownLeaks('{ old: Home }', list)), []);
  assert.match(errors(knownLeaks('{ old: Home; new: Home }', list)).join(), /"new\.zip"' is missing/);
  assert.match(
    errors(knownLeaks('{ new: Home }', "{ 'new.zip': true, 'old.zip': true }")).join(),
    /'old\.zip'' does not/,
  );
});

test('a known limit: once no leak is left, the compiler no longer checks the list', () => {
  assert.deepEqual(errors(knownLeaks('{ old: 1 }', "{ 'old.zip': true }")), []);
});
