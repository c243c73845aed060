/**
 * A library author wraps a generic function, with `declaration: true`, in a file that does not import us. While its
 * argument is generic every public type must go by its own name, so the list of exports drives this check.
 */

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { diagnostics, sweepCompilers, tsc } from '../lib/compilers.js';
import { consumer } from '../lib/consumer.js';
import { genericUses, row, uses } from '../lib/generic-uses.js';
import { asModule } from '../lib/public-api.js';

/** The compiler knows the keys of a generic result only if it is the mapped type itself. A template keeps no name. */
const declaredAs: Readonly<Record<string, string>> = { MapFields: 'MapDeepObject', KeyAsString: '' };

const wrappers = genericUses.map(({ name, type, constraint }) => ({
  name: declaredAs[name] ?? name,
  type,
  parameters: `T extends ${constraint}`,
}));

/** A container is known before its item is, and the types that enter one keep their names all the same. */
const ofContainers = [
  ...'PartialDeep RequiredDeep ReadonlyDeep WritableDeep ReplaceDeep RenameAll Jsonify Streaming'.split(' '),
  ...'GetView CreateView PatchView View'.split(' '),
].flatMap((name) =>
  ['T[]', '[T, T]', 'Promise<T>'].map((container) => ({
    name: container === 'T[]' ? name : '',
    type: `${name}<${container}${uses[name]?.[0] ?? ''}>`,
    parameters: `T extends ${row}`,
  })),
);

/** Other places for the type parameter, which may be spelt out but must be declarable. */
const inside = [
  ...['PartialDeep', 'ReadonlyDeep', 'Jsonify', 'GetView', 'PatchView', 'Patch', 'Streaming'].map(
    (name) => `${name}<{ data: T }>`,
  ),
  "GetView<Model<T, { id: 'hidden' }>, { seal: true }>",
  `GetView<Model<${row}, { id: 'hidden' }>, { of: T }>`,
  "PickDeep<{ data: T }, 'data'>",
  'Paths<{ data: T }>',
  'Paths<{ page: { rows: T[] } }, { ends: true }>',
  'Patch<{ data: T }, { nested: true }>',
  "Patch<{ data: T }, { nested: 'data' }>",
  "PartialDeep<{ rows: T[] }>['rows']",
  ...['{ items: T[] }', '{ page: { data: T } }', '{ items: { data: T }[] }', '{ data: T }[]'].map(
    (page) => `Jsonify<${page}>`,
  ),
  ...['GetView', 'CreateView', 'PatchView'].flatMap((view) =>
    ['{ items: M[] }', '{ first?: M }', '{ page: { items: M[] } }', '{ byId: Record<string, M> }'].map(
      (page) => `${view}<${page.replace('M', "Model<T, { id: 'readOnly' }>")}>`,
    ),
  ),
  ...['AtLeastOne', 'ExactlyOne', 'AllOrNone'].map((rule) => `${rule}<{ id: string; value?: T }>`),
  ...['ApplyPatch', 'MergePatches'].map(
    (merge) =>
      `${merge}<{ home: { x: T }; list: T[]; extra?: T }, PartialDeep<{ home: { x: T }; extra?: T }>, { deep: true }>`,
  ),
  "RenameAll<{ the_data: T; the_list: T[] }, 'camelCase', { deep: true }>",
  ...['T[]', '[T, T?]', 'Promise<T>', '{ data: T; all: T[] }'].flatMap((type) => [
    `MapDeep<${type}, { leaf: 1 }>`,
    `MapFields<${type}, { field: 1 }>`,
  ]),
  'MapDeep<{ id: 1 }, { leaf: T }>',
  'Writable<T & { more: 1 }>',
  'Asyncify<OmitParameters<{ data: T; get(at: Date, row: T): T }>>',
  'Asyncify<(row: T) => T>',
  'Overrides<{ row: T; page: { rows: T[] } }>',
  'Select<{ row: T; page: { rows: T[]; size: 1 } }, { row: true; page: { rows: true } }>',
  'MapSignatures<{ get(row: T): T }, { result: T[] }>',
  'OverrideReturnType<(id: 1) => 1, T>',
  'Handlers<Enum<{ some: T; none: void }>, T>',
  "ExtractCases<Enum<{ some: T; none: void }>, 'some'>",
].map((type) => ({ name: '', type, parameters: `T extends ${row}` }));

const all = [...wrappers, ...ofContainers, ...inside];

const files = Object.fromEntries(
  all.flatMap(({ type, parameters }, index) => [
    [`source${index}.ts`, asModule(`export declare function make<${parameters}>(value: T): ${type};`)],
    [
      `user${index}.ts`,
      `import { make } from './source${index}.js';\nexport const wrapped = <${parameters}>(value: T) => make(value);`,
    ],
  ]),
);

for (const compiler of sweepCompilers) {
  const folder = consumer(files, {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    rootDir: '.',
  });
  const errors = diagnostics(tsc(compiler, ['-p', '.'], folder).output);

  all.forEach(({ name, type }, index) => {
    test(`a wrapper that returns ${type} is declared briefly on ${compiler}`, () => {
      assert.deepEqual(
        errors.filter((error) => new RegExp(`^\\D+${index}\\.ts`).test(error)),
        [],
      );
      const emitted = readFileSync(join(folder, 'out', `user${index}.d.ts`), 'utf8').replace(/\s+/g, ' ');
      assert.ok(
        emitted.includes(name && `=> import("derived-types").${name}<T`) && emitted.length < (name ? 400 : 5_000),
        emitted.slice(0, 500),
      );
    });
  });
}
