/** The packed package, as users install it. */

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { type Compiler, compilers } from '../lib/compilers.js';
import { compile, installation } from '../lib/consumer.js';
import { filesIn, run, runTool } from '../lib/project.js';
import { sameDeclaration } from '../lib/public-api.js';

const { folder, tarball } = installation();
const installed = join(folder, 'node_modules/derived-types');

test('arethetypeswrong finds no problem', () => {
  const { ok, output } = runTool('attw', [tarball, '--no-definitely-typed']);
  assert.ok(ok, output);
});

test('publint finds no problem', () => {
  const { ok, output } = runTool('publint', ['run', tarball, '--strict']);
  assert.ok(ok, output);
});

test('the manifest has no dependencies and no side effects', () => {
  const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies/i.test(key)),
    ['peerDependencies', 'peerDependenciesMeta', 'devDependencies'],
  );
  assert.deepEqual(manifest.peerDependencies, { typescript: '>=5.4' });
  assert.deepEqual(manifest.peerDependenciesMeta, { typescript: { optional: true } });
  assert.equal(manifest.sideEffects, false);
  assert.equal(manifest.license, 'MIT');
});

test('every link of the README and the manual leads to a file in the package', () => {
  const pages = ['README.md', 'CHANGELOG.md', ...filesIn('docs', '.md', installed)];
  assert.ok(pages.length > 1);
  for (const page of pages) {
    const prose = readFileSync(join(installed, page), 'utf8').replace(/^```.*?^```/gms, '');
    for (const [, target = ''] of prose.matchAll(/\]\((?!https?:)([^)#]+)/g)) {
      assert.ok(existsSync(join(installed, dirname(page), target)), `${page} links to ${target}`);
    }
  }
});

const declared = readFileSync(join(installed, 'dist/esm/index.d.ts'), 'utf8');

test('a private type has its comment only if a public one names it', () => {
  const hasComment = (name: string): boolean => new RegExp(`\\*/\\n(type|interface) ${name}\\b`).test(declared);
  assert.deepEqual(['NotModel', 'Checked', 'OtherKeys'].map(hasComment), [true, true, false]);
});

test('the declarations keep their line breaks', () => {
  assert.deepEqual(
    declared.split('\n').filter((line) => line.length > 160),
    [],
  );
});

test('nothing that only a contributor can use is shipped', () => {
  const own = ['ARCHITECTURE.md', 'CONTRIBUTING.md', 'examples/tour.ts', 'examples/tsconfig.json'];
  assert.deepEqual(
    own.filter((file) => existsSync(join(installed, file))),
    [],
  );
});

test('the only JavaScript is the two converters', () => {
  const expected = ['cjs', 'esm'].flatMap((format) =>
    ['converters/exact', 'converters/from', 'index'].map((name) => `dist/${format}/${name}.js`),
  );
  assert.deepEqual(filesIn('dist', '.js', installed), expected);
});

for (const [format, load] of Object.entries({
  module: "await import('derived-types')",
  commonjs: "require('derived-types')",
})) {
  test(`as a ${format}, it exports exactly from and exact, and each returns its argument`, () => {
    const script = `const library = ${load}, value = {};
      console.log(JSON.stringify(Object.entries(library).map(([name, helper]) => [name, helper()(value) === value]).sort()));`;
    const { output } = run(process.execPath, ['--input-type', format, '-e', script], folder);
    assert.deepEqual(JSON.parse(output), [
      ['exact', true],
      ['from', true],
    ]);
  });
}

const usage = `import { from, type OmitNamed } from 'derived-types';
${sameDeclaration}
const value = from<OmitNamed<{ a: 1; b: 2 }, 'b'>>()({ a: 1 });
same<typeof value, { a: 1 }>();`;

const resolutions: readonly (readonly [Compiler, string, string, string])[] = [
  ['5.4', 'main.ts', 'commonjs', 'node10'],
  ...(['5.4', '7.1'] as const).flatMap((compiler) => [
    [compiler, 'main.cts', 'node16', 'node16'] as const,
    [compiler, 'main.mts', 'node16', 'node16'] as const,
    [compiler, 'main.ts', 'esnext', 'bundler'] as const,
  ]),
];

for (const [compiler, file, module, moduleResolution] of resolutions) {
  test(`${file} resolves it under ${moduleResolution} on ${compiler}`, () => {
    assert.equal(compile(compiler, { [file]: usage }, { module, moduleResolution }).output, '');
  });
}

const holding = (own: string): string => `import type { PartialDeep, PickDeep } from 'derived-types';
${sameDeclaration}
${own}
same<PartialDeep<{ a: { from: 'mts' }; b: { from: 'cts' }; c: { from: 1 } }>, { a?: { from: 'mts' }; b?: { from: 'cts' }; c?: { from?: 1 } }>();
// @ts-expect-error
type Inside = PickDeep<{ a: { from: 'mts' }; b: { from: 'cts' } }, 'a.from' | 'b.from'>;`;
const registering = (...formats: readonly string[]): string =>
  `declare module 'derived-types' { interface Leaves { ${formats.map((format) => `${format}: { from: '${format}' };`).join(' ')} } }`;

const augmented: Record<string, readonly [mts: string, cts: string]> = {
  'an ESM file': [registering('mts', 'cts'), ''],
  'a CommonJS file': ['', registering('mts', 'cts')],
  'one file of each format': [registering('mts'), registering('cts')],
};

for (const [name, [mts, cts]] of Object.entries(augmented)) {
  for (const compiler of compilers) {
    test(`leaves registered in ${name} hold in both formats on ${compiler}`, () => {
      assert.equal(compile(compiler, { 'a.mts': holding(mts), 'b.cts': holding(cts) }, { lib: ['es2022'] }).output, '');
    });
  }
}
