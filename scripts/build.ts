/** Builds `dist/esm` and `dist/cjs`, each with one declaration file. */

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './lib/bundle.js';
import { tsc } from './lib/compilers.js';
import { filesIn, read, root, writeFiles } from './lib/project.js';

const formats: Record<string, readonly string[]> = {
  esm: [],
  cjs: ['--module', 'commonjs', '--moduleResolution', 'bundler'],
};

rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const [format, flags] of Object.entries(formats)) {
  const { ok, output } = tsc('7.1', ['-p', '.', '--outDir', `dist/${format}`, ...flags]);
  if (!ok) throw new Error(output);
}

// The compiler writes a conditional type on one line. A file of types is a declaration file already, with its line breaks.
for (const file of filesIn('src', '.ts').filter((each) => !/^export function/m.test(read(each)))) {
  writeFiles(root, { [file.replace(/^src(.*)\.ts$/, 'dist/esm$1.d.ts')]: read(file) });
}

// A program with both ESM and CommonJS files loads both copies, and each must see the leaves registered in the other.
// So each has its `Leaves` in a file apart, among the CommonJS files, which either format can import. One shared
// interface would not do: augmented by way of two modules, it keeps only one set of members.
const leavesFile = 'dist/esm/core/kinds/leaves.d.ts';
const leaves = read(leavesFile);
const types = bundle(join(root, 'dist/esm/index.d.ts'), join(root, leavesFile)).replace(
  'Leaves[keyof Leaves]',
  '$& | OtherLeaves[keyof OtherLeaves]',
);
const declarations = (own: string, other: string): string => `import type { Leaves } from '../cjs/${own}-leaves.js';
import type { Leaves as OtherLeaves } from '../cjs/${other}-leaves.js';
export type { Leaves };
${types}`;

// A file of types compiles to an empty module that nothing loads.
const scripts = filesIn('dist', '.js').filter((file) => /\/(index|from|exact)\.js$/.test(file));
const kept = Object.fromEntries(scripts.map((file) => [file, read(file)]));

rmSync(join(root, 'dist'), { recursive: true });
writeFiles(root, {
  ...kept,
  'dist/cjs/package.json': '{ "type": "commonjs", "sideEffects": false }\n',
  'dist/cjs/cjs-leaves.d.ts': leaves,
  'dist/cjs/esm-leaves.d.ts': leaves,
  'dist/cjs/index.d.ts': declarations('cjs', 'esm'),
  'dist/esm/index.d.ts': declarations('esm', 'cjs'),
});
