/** Builds `dist/esm` and `dist/cjs`. */

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { tsc } from './lib/compilers.js';
import { filesIn, root, writeFiles } from './lib/project.js';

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

// A file of types compiles to an empty module that nothing loads.
for (const file of filesIn('dist', '.js')) {
  if (!/\/(index|from|exact)\.js$/.test(file)) rmSync(join(root, file));
}
