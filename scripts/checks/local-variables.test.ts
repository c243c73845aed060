/**
 * An assignment narrows a variable whose type is a union. Many of our types are unions while they are generic, so the
 * member that takes the value must still be the real result once the argument is known.
 */

import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { uses } from '../compatibility/uses.js';
import { sweepCompilers, tsc } from '../lib/compilers.js';
import { compileEach, consumer } from '../lib/consumer.js';
import { row } from '../lib/generic-uses.js';
import { read, root, writeFiles } from '../lib/project.js';
import { sameDeclaration } from '../lib/public-api.js';

/** The values that only one type takes. Every type is also tried on `{}` and on its argument. */
const ownStarts: Readonly<Record<string, string>> = {
  'Extend<T, { more: 1 }>': '{ ...value, more: 1 as const }',
  'RequiredDeep<T>': 'value as globalThis.Required<T>',
  "RenameAll<T, 'camelCase', { deep: true }>": "({} as lib.RenameAll<{ a: T }, 'camelCase', { deep: true }>).a",
};

/** These are plain unions, which an assignment narrows like any other. */
const isPlainUnion = (type: string): boolean => /^(Arrayable|LiteralUnion|Promisable)</.test(type);

/** The cases that must compile. Any other type takes no such value. After a deliberate change, use `UPDATE_SNAPSHOTS=1`. */
const snapshot = 'scripts/checks/local-variables.snapshot.txt';

const cases = uses
  .filter(({ type }) => !isPlainUnion(type))
  .flatMap(({ type, constraint = row }) =>
    ['{}', 'value'].concat(ownStarts[type] ?? []).map((start) => ({
      name: `${type} that starts as ${start}`,
      code: `import type * as lib from 'derived-types'; import type { Model } from 'derived-types';
const make = <T extends ${constraint}, Key extends keyof T>(value: T) => { const local: lib.${type} = ${start}; return local; };
type T = ${constraint}; type Key = keyof T; same<ReturnType<typeof make<T, Key>>, lib.${type}>();
${sameDeclaration}`,
    })),
  );

for (const compiler of sweepCompilers) {
  const errors = compileEach(
    compiler,
    cases.map(({ code }) => code),
  );
  const assignable = cases
    .map(({ name }, index) => ({ name, said: errors[index] ?? [] }))
    .filter(({ said }) => !said.some((error) => error.includes('.ts(2,')));

  test(`a local variable of a generic type has its declared type for the caller, on ${compiler}`, () => {
    const tried = assignable.map(({ name }) => name);
    if (process.env.UPDATE_SNAPSHOTS) writeFiles(root, { [snapshot]: `${tried.join('\n')}\n` });
    const expected = read(snapshot).trimEnd().split('\n');
    assert.deepEqual(
      expected.filter((name) => !tried.includes(name)),
      [],
    );
    for (const [type, start] of Object.entries(ownStarts))
      assert.ok(expected.includes(`${type} that starts as ${start}`), type);
    assert.deepEqual(
      assignable.filter(({ said }) => said.length > 0).map(({ name }) => name),
      [],
    );
  });
}

test('an export that returns or spreads such a variable is declared briefly', () => {
  const types = [
    'Patch<T>',
    "PickNamed<T, 'id'>",
    'Simplify<T>',
    'Unnamed<T>',
    'PartialDeep<T>',
    'ReadonlyDeep<T>',
    'WritableDeep<T>',
  ];
  const exports = types.map(
    (type, index) => `export const make${index} = <T extends ${row}>(value: T) => {
  const local: lib.${type} = value;
  return [local, (given: lib.${type}) => { const { id, ...rest } = given; return { ...given, rest }; }] as const;
};`,
  );
  const folder = consumer(
    { 'main.ts': `import type * as lib from 'derived-types';\n${exports.join('\n')}` },
    { noEmit: false, declaration: true, emitDeclarationOnly: true },
  );
  assert.equal(tsc('7.1', ['-p', '.'], folder).output, '');
  const { size } = statSync(join(folder, 'main.d.ts'));
  assert.ok(size < 20_000, `${size} bytes`);
});
