/**
 * Compiles every `ts` block of the doc comments, the README and `docs/`. A `//=> Result` line states what the type
 * or constant declared before it resolves to, and is checked. A block with no import of its own is given one.
 * One that imports `node:assert` is run as well.
 */

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { compileEach, consumer } from '../lib/consumer.js';
import { filesIn, read, root, runTool } from '../lib/project.js';
import { asModule, publicApi, sameDeclaration } from '../lib/public-api.js';

const pages = ['README.md', ...filesIn('docs', '.md')];

function withAssertions(code: string): string {
  return code.replace(/^\/\/=> (.*(?:\n\/\/ {3,}.*)*)/gm, (_line: string, result: string, offset: number) => {
    const [, keyword, name] = [...code.slice(0, offset).matchAll(/^(?:export )?(type|const) (\w+)/gm)].at(-1) ?? [];
    return `same<${keyword === 'const' ? 'typeof ' : ''}${name}, ${result.replaceAll('\n//', '')}>();`;
  });
}

const examples = [...pages, ...filesIn('src', '.ts')].flatMap((file) => {
  const text = file.endsWith('.ts') ? read(file).replace(/^ *\* ?/gm, '') : read(file);
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, block = ''], index) => {
    const code = `${withAssertions(block)}\n${sameDeclaration}`;
    return {
      name: `example ${index + 1} of ${file}`,
      block: block.includes("from 'derived-types'") ? block : asModule(block),
      code: block.includes("from 'derived-types'") ? code : asModule(code),
    };
  });
});

for (const [compiler, exactOptionalPropertyTypes] of [
  ['5.4', false],
  ['7.1', true],
] as const) {
  const errors = compileEach(
    compiler,
    examples.map(({ code }) => code),
    { exactOptionalPropertyTypes, types: ['node'] },
  );
  examples.forEach(({ name }, index) => {
    test(`${name} holds on ${compiler}`, () => {
      assert.deepEqual(errors[index], []);
    });
  });
}

test('every example that asserts something runs', () => {
  const runnable = examples.filter(({ block }) => block.includes('node:assert'));
  assert.ok(runnable.length > 0);
  const files = Object.fromEntries(runnable.map(({ name, block }) => [`${name.replace(/\W+/g, '-')}.ts`, block]));
  const main = Object.keys(files)
    .map((file) => `await import('./${file}');`)
    .join('\n');
  const { ok, output } = runTool('tsx', ['main.ts'], consumer({ ...files, 'main.ts': main }));
  assert.ok(ok, output);
});

test('every export has a doc comment with an example', () => {
  const bare = publicApi.filter(
    ({ name, file }) => !new RegExp(`@example(?:(?!\\*/).)*\\*/\\nexport \\w+ ${name}\\b`, 's').test(read(file)),
  );
  assert.deepEqual(bare, []);
});

test('every export is named in the docs', () => {
  const text = pages.map(read).join('\n');
  assert.deepEqual(
    publicApi.map(({ name }) => name).filter((name) => !new RegExp(`\\b${name}\\b`).test(text)),
    [],
  );
});

test('every relative link leads to a file', () => {
  for (const page of pages) {
    for (const [, target = ''] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(existsSync(join(root, dirname(page), target)), `${page} links to ${target}`);
    }
  }
});
