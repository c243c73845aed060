/**
 * Compiles every `ts` block of the doc comments, the README and `docs/`. A `//=> Result` line states what the type
 * or constant declared before it resolves to, and is checked. A block with no import of its own is given one.
 * One that imports `node:assert` is run as well.
 */

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { blocksIn, withAssertions } from '../docs/blocks.js';
import { anchorOf, commentOf } from '../docs/index-of-types.js';
import { generatedPages } from '../docs/pages.js';
import { isThorough } from '../lib/compilers.js';
import { compileEach, consumer } from '../lib/consumer.js';
import { filesIn, read, root, runTool } from '../lib/project.js';
import { asModule, publicApi } from '../lib/public-api.js';
import { prismaClient } from '../orm/prisma.js';

const manual = ['README.md', ...filesIn('docs', '.md')];
const pages = [...manual, 'CHANGELOG.md', 'ARCHITECTURE.md', 'CONTRIBUTING.md'];

/** `library.test.ts` compiles and runs this one, against the package that it needs. */
const isApplication = (block: string): boolean => block.startsWith('// application.ts');

const examples = [...pages, ...filesIn('scripts/docs', '.md'), ...filesIn('src', '.ts')]
  .flatMap((file) =>
    blocksIn(file).map((block, index) => {
      const complete = block.includes("from 'derived-types'") ? (code: string) => code : asModule;
      return { name: `example ${index + 1} of ${file}`, block: complete(block), code: complete(withAssertions(block)) };
    }),
  )
  .filter(({ block }) => !isApplication(block));

/** Some examples import a real Prisma client, or a file that another one shows. */
const imported = {
  ...prismaClient(),
  ...Object.fromEntries(
    ['models.ts', 'rows.ts'].map((file) => [
      file,
      examples.find(({ block }) => block.startsWith(`// ${file}`))?.block ?? '',
    ]),
  ),
};

const settings = { types: ['node'], experimentalDecorators: true };

for (const [compiler, exactOptionalPropertyTypes] of [
  [isThorough ? '5.4' : '7.1', false],
  ['7.1', true],
] as const) {
  const errors = compileEach(
    compiler,
    examples.map(({ code }) => code),
    { exactOptionalPropertyTypes, ...settings },
    imported,
  );
  examples.forEach(({ name }, index) => {
    test(`${name} holds on ${compiler}, exactOptionalPropertyTypes ${exactOptionalPropertyTypes}`, () => {
      assert.deepEqual(errors[index], []);
    });
  });
}

test('every leak is reported in the words that its example quotes', () => {
  const quote = /@ts-expect-error (Leak at .*)/g;
  const quoting = examples.filter(({ code }) => code.match(quote));
  const unguarded = quoting.map(({ code }) => code.replace(quote, ''));
  const errors = compileEach('7.1', unguarded, settings, imported);
  assert.ok(quoting.length > 0);
  quoting.forEach(({ name, code }, index) => {
    const said = errors[index]?.join('\n') ?? '';
    for (const [, words = ''] of code.matchAll(quote)) assert.ok(said.includes(words), `${name} says:\n${said}`);
  });
});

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

/** A step is exported only for declaration files, and nobody chooses it. */
const chosenByUsers = publicApi
  .filter(({ isStep }) => !isStep)
  .map((entry) => ({ name: entry.name, text: commentOf(entry) }));

test('the steps, and no other exports, say in their first words that they are steps', () => {
  assert.deepEqual(
    publicApi.filter((entry) => commentOf(entry).startsWith('A step for declaration files') !== entry.isStep),
    [],
  );
});

test('the manual has at most 24,000 words', () => {
  const words = manual
    .map((page) => read(page))
    .join('')
    .replace(/\||--+/g, '')
    .trim()
    .split(/\s+/).length;
  assert.ok(words <= 24_000, `${words} words`);
});

test('every doc comment says when to use its export', () => {
  assert.deepEqual(
    chosenByUsers.filter(({ text }) => !/\b(use it|to use when)\b/i.test(text)).map(({ name }) => name),
    [],
  );
});

test('every type that a doc comment sends the reader to exists', () => {
  const named = chosenByUsers.flatMap(
    ({ text }) => text.split('@see')[1]?.match(/(?<=`|\{@link )[A-Z]\w+(?=[`}])/g) ?? [],
  );
  assert.ok(named.length > 0);
  assert.deepEqual(
    named.filter((name) => !publicApi.some((entry) => entry.name === name)),
    [],
  );
});

test('every option states its default', () => {
  const bodies = filesIn('src', '.ts').flatMap(
    (file) => read(file).match(/^(export )?interface \w+Options\b.*\{$[\s\S]*?^\}/gm) ?? [],
  );
  const options = bodies.flatMap((body) => body.match(/(\/\*\*((?!\*\/)[\s\S])*\*\/\s*)?^ {2}\w+\?:/gm) ?? []);
  assert.ok(options.length > 0);
  assert.deepEqual(
    options.filter((option) => !option.includes('@default')),
    [],
  );
});

test('every row on the page of errors has the words of a real error', () => {
  const sections = [...read('scripts/docs/error-examples.md').matchAll(/^## (.*)\n\n```ts\n([\s\S]*?)^```/gm)];
  const programs = sections.map(([, , code = '']) => asModule(code.replace(/\/\/ @ts-expect-error.*/g, '')));
  const errors = compileEach('7.1', programs, { types: ['node'] });
  const rows = [...read('docs/errors.md').matchAll(/^\| (.*?) +\| /gm)].slice(2);
  assert.deepEqual(
    rows.map(([, words = '']) => words.replaceAll('\\|', '|').replace('&lt;', '<')),
    sections.map(([, heading]) => heading),
  );
  sections.forEach(([, heading = ''], index) => {
    const said = errors[index]?.join('\n') ?? '';
    for (const part of heading.split('…')) assert.ok(said.includes(part.trim()), `${heading} is not in:\n${said}`);
  });
});

for (const [page, text] of Object.entries(generatedPages)) {
  test(`${page} is up to date`, () => assert.ok(read(page) === text, 'Run `npm run docs`'));
}

test('every export but the steps has a line in the index', () => {
  const index = read('docs/types.md');
  const hasLine = (name: string): boolean =>
    new RegExp(`^- (\`${name}\`: .+|Options: .*\`${name}\`.*)\\.$`, 'm').test(index);
  assert.deepEqual(
    chosenByUsers.map(({ name }) => name).filter((name) => !hasLine(name)),
    [],
  );
});

test('every relative link leads to a file, and to a heading in it', () => {
  for (const page of pages) {
    for (const [, target, anchor] of read(page)
      .replace(/^```.*?^```/gms, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const file = target ? join(dirname(page), target) : page;
      assert.ok(existsSync(join(root, file)), `${page} links to ${target}`);
      if (!anchor) continue;
      const anchors = [...read(file).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) => anchorOf(heading));
      assert.ok(anchors.includes(anchor), `${page} links to ${target}#${anchor}`);
    }
  }
});
