/** What ends up in the `.d.ts` of a user who exports inferred values from a file that does not import the library. */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';
import { asModule } from '../lib/public-api.js';
import { linkedModels } from './linked-models.js';

const derived: readonly string[] = [
  ...['PartialDeep', 'RequiredDeep', 'ReadonlyDeep', 'WritableDeep'].flatMap((name) => [
    `${name}<Node0>`,
    `${name}<Node0, { leaves: Date }>`,
    `${name}<{ json: Json; sum: Sum; index: Index }>`,
  ]),
  'MapDeep<Node0, Errors>',
  'Overrides<Node0>',
  'Exclude<Selector<Node0>, true>',
  'Select<Node0, Selector<Node0>>',
  'Select<Node0, { id: boolean; to_1: { to_0: true } }>',
  "MapFields<Node0 | Node1, Errors, { unions: 'merge' }>",
  'MapDeep<{ json: Json; sum: Sum; nest: Nest; index: Index }, Errors>',

  'MapDeep<Node0, Fields>',
  "Partial<Node0, 'id'>",
  "Required<Node0, 'to_0'>",
  "Readonly<Node0, 'id'>",
  'Writable<Node0>',
  'RequiredNonNull<Node0>',
  "PickNamed<Node0, 'id' | 'to_2', 'Ref'>",
  "OmitNamed<Node0, 'secret'>",
  'Extend<Node0, { more: 1 }>',
  'Override<Node0, { id: string }>',
  "RenameKeys<Node0, { id: 'key' }>",
  "RenameAll<Node0, 'camelCase', { deep: true }>",
  "RenameAll<{ json: Json; sum: Sum }, 'camelCase', { deep: true }>",
  "PickDeep<Node0, 'to_1.to_2.id'>",
  "OmitDeep<Node0, 'to_1.secret'>",
  "ExcludeCases<Enum<{ a: Node0; b: Node1; c: void }>, 'c'>",
  'Handlers<Enum<{ a: Node0; b: void }>>',
  "NamedParameters<(node: Node0) => void, ['node']>",
  'Asyncify<OmitParameters<Service>>',
  'MapSignatures<Service, Boxed, { classes: true }>',
  "ExtendParameters<Service['find'], { after: [stop?: Date] }>",
  'CaseMap<Enum<{ a: Node0; b: void }>>',
  'GetView<Model0>',
  'GetView<Model0, { seal: true }>',
  'GetView<{ items: Model0[]; next: { by: Model1 | null } }>',
  'GetView<Node0, { models: Model0 | Model1 }>',
  'GetView<{ json: Json; sum: Sum; nest: Nest; by: { at: Node0 } }, { models: Model0; seal: true }>',
  "GetView<Model0, { of: Pick<Node0, 'id' | 'to_1'> & { extra: Node2 }; as: 'staff' }>",
  'Redacted<Node0, Model0 | Model1>',
  'Redacted<{ json: Json; sum: Sum; nest: Nest; by: { at: Node0 } }, Model0>',
  "Redacted<{ rows: { by: Pick<Node0, 'id' | 'secret'> }[] }, Model0>",
  "Redacted<{ own: Node0; others: AsyncIterable<Node0> }, Model0, { allow: 'own.secret' }>",
  'Jsonify<Redacted<Node0, Model0>>',
  "NoLeaks<{ rows: Pick<Node0, 'id'>[] }, Model0>",
  'Record<Leaks<Node0, Model0> | ForbiddenKeys<Model0>, true>',
  'CreateView<Model0, { nullOptional: true }>',
  'CreateView<Model0>',
  'PatchView<Model0>',
  'PatchView<Model0, { explicit: true }>',
  "View<Model0, { preset: 'read' }>",
  'Patch<Node0, { nested: true }>',
  'ApplyPatch<Node0, Patch<Node0, { nested: true }>, { deep: true }>',
  'MergePatches<Node0, Other0, { deep: true }>',
  'Diff<Node0, Other0, { deep: true }>',
  'JsonMergePatch<Node0>',
  'JsonMergePatch<{ json: Json }, { assumePresent: true }>',
  'ApplyJsonMergePatch<Node0, JsonMergePatch<Node0>>',
  'Fill<Node0, Filler<Node0>>',
  "Completable<Node0, { default: 'id' }>",
  'Jsonify<Node0>',
  'Jsonify<{ json: Json; sum: Sum; nest: Nest; at?: Date; run(): void }>',
  'ReplaceDeep<{ node: Node0; json: Json; sum: Sum }, number, string>',
  "OmitEverywhere<{ node: Node0; json: Json; sum: Sum }, 'secret'>",
  "PartialAt<Node0, 'to_1.0.id' | 'to_2.id'>",
  "RequiredAt<Node0, 'to_0.to_3'>",
  "OverrideAt<Node0, 'to_1[0].to_2', string>",
  'Merge<Node0, { id: string }>',
  "ExactlyOne<Node0, 'id' | 'secret'>",
  'JsonMergePatch<{ either: Node0 | Node1 }>',
  "Streaming<Node0, { done: 'to_1.id'; literals: 'whole' }>",
  "RenameAll<Node0, 'camelCase', { deep: true; stopAt: 'to_2'; except: 'own_1' }>",
  'Streaming<Node0>',
  'Streaming<{ json: Json; sum: Sum }>',
];

const source = asModule(`${linkedModels}
export type Json = string | number | null | Json[] | { [key: string]: Json };
export type Sum = number | ['add', Sum, Sum];
export interface Service { find: { (at: Date, id: 1): Node0; (at: Date): Node0[] }; inner?: Service; all: Service[]; json: Json }
export interface Boxed extends SignatureRule { result: [this['returns']] }
export interface Errors extends DeepRule { leaf: string; object: Partial<this['mapped']>; list: this['mapped'] | string }
export interface Fields extends DeepRule { field: [this['key'], this['mapped']] }
export type Nest = Node0 | Nest[];
export type Index = number | Map<string, Index>;
${derived.map((type, index) => `export declare function make${index}(): ${type};`).join('\n')}
export const toNode = exact<Node0>();
export const toRef = from<Named<Node0, 'Ref'>>();
export declare function partial<T>(value: T): PartialDeep<{ value: T }>;
export declare function lock<T>(value: T): ReadonlyDeep<T>;
export declare function omit<T, Keys extends KeysOf<T>>(value: T, key: Keys): OmitNamed<T, Keys>;
export declare function view<T>(value: T): GetView<T>;
export declare function redact<T>(value: T): Redacted<T, Model0>;
export declare function send<T>(value: NoLeaks<T, Model0>): T;
export declare function patch<T>(value: T): Patch<T>;
export declare function pick<T, Given extends Path<T, Given>>(value: T, path: Given): PickDeep<T, Given>;
export declare function stream<T>(value: T): Streaming<T>;
export declare function apply<T, Changes>(value: T, changes: Changes): ApplyPatch<T, Changes>;
`);

const users: Record<string, string> = Object.fromEntries(
  derived.map((_, index) => [
    `user${index}.ts`,
    `import { make${index} } from './source.js';\nexport const value = make${index}();\nexport const copy = { ...value };`,
  ]),
);

const genericUser = `import { apply, lock, omit, partial, patch, pick, redact, send, stream, toNode, toRef, view } from './source.js';
export const converters = { toNode, toRef };
export const functions = { apply, lock, omit, partial, patch, pick, redact, send, stream, view };
export const wrapped = <T>(value: T) => ({ partial: partial(value), locked: lock(value), patch: patch(value) });`;

for (const compiler of ['6.0', '7.1'] as const) {
  const folder = consumer(
    { 'source.ts': source, 'generic.ts': genericUser, ...users },
    { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out', rootDir: '.' },
  );
  const { output } = tsc(compiler, ['-p', '.'], folder);
  test(`declarations are emitted without an error on ${compiler}`, () => assert.equal(output, ''));

  const isSound = (file: string): void => {
    const emitted = readFileSync(join(folder, 'out', `${file}.d.ts`), 'utf8');
    assert.doesNotMatch(emitted, /\bany\b|elided|derived-types\/dist/);
    assert.ok(emitted.length < 8_000, `${emitted.length} bytes`);
  };
  derived.forEach((type, index) => {
    test(`${type} is declared in a few kilobytes with no any on ${compiler}`, () => isSound(`user${index}`));
  });
  test(`generic functions are declared in a few kilobytes with no any on ${compiler}`, () => isSound('generic'));
}
