/** Builds `dist/esm` and `dist/cjs`. */

import { rmSync } from 'node:fs';
import { join } from 'node:path';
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
writeFiles(root, { 'dist/cjs/package.json': '{ "type": "commonjs", "sideEffects": false }\n' });

// A program with both ESM and CommonJS files loads both copies, and each must see the leaves registered in the other.
// Both interfaces live among the CommonJS files, which either format can import. One shared interface would not do:
// augmented by way of two modules, it keeps only one set of members.
writeFiles(root, {
  'dist/cjs/deep/esm-leaves.d.ts': read('dist/esm/deep/leaves.d.ts'),
  'dist/cjs/deep/atom.d.ts': read('dist/cjs/deep/atom.d.ts')
    .replace(/^/, "import type { Leaves as EsmLeaves } from './esm-leaves.js';\n")
    .replace('Leaves[keyof Leaves]', '$& | EsmLeaves[keyof EsmLeaves]'),
  'dist/esm/deep/leaves.d.ts': "export type { Leaves } from '../../cjs/deep/esm-leaves.js';\n",
  'dist/esm/deep/atom.d.ts': "export type { Atom, RegisteredLeaf } from '../../cjs/deep/atom.js';\n",
});

// A file of types compiles to an empty module that nothing loads.
for (const file of filesIn('dist', '.js')) {
  if (!/\/(index|from|exact)\.js$/.test(file)) rmSync(join(root, file));
}
