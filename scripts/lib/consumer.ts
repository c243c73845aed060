/** Projects in a temporary folder that use the packed package as a user would. */

import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Compiler, diagnostics, tsc } from './compilers.js';
import { type Outcome, read, root, run, writeFiles } from './project.js';

/** A consumer may import any development dependency. */
const linked = Object.keys(JSON.parse(read('package.json')).devDependencies);

const defaults = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  lib: ['es2022', 'dom'],
  types: [],
  module: 'nodenext',
  skipLibCheck: true,
};

interface Installation {
  folder: string;
  tarball: string;
}

/** Packs the built package and installs it, once. Child processes find it in the environment, and share it. */
export function installation(): Installation {
  process.env.DERIVED_TYPES_INSTALLATION ??= JSON.stringify(install());
  return JSON.parse(process.env.DERIVED_TYPES_INSTALLATION);
}

function install(): Installation {
  const folder = mkdtempSync(join(tmpdir(), 'derived-types-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const tarball = pack(join(folder, 'package'));
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  npm(['install', '--offline', '--no-audit', '--no-fund', tarball], folder);
  for (const name of linked) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  return { folder, tarball };
}

/** Packs a copy with no scripts: npm 10 runs `prepare` whatever it is told, and would rebuild under other checks. */
function pack(copy: string): string {
  const { scripts: _scripts, ...manifest } = JSON.parse(read('package.json'));
  for (const name of [...manifest.files.filter((file: string) => !file.startsWith('!')), 'LICENSE', 'README.md'])
    cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFiles(copy, { 'package.json': JSON.stringify(manifest) });
  npm(['pack'], copy);
  return join(copy, `${manifest.name}-${manifest.version}.tgz`);
}

function npm(parameters: readonly string[], cwd: string): void {
  const { ok, output } = run('npm', parameters, cwd);
  if (!ok) throw new Error(output);
}

export type Files = Readonly<Record<string, string>>;

/** Writes a project with `files` and returns its folder. */
export function consumer(files: Files, compilerOptions: object = {}): string {
  const folder = mkdtempSync(join(installation().folder, 'project-'));
  const config = { compilerOptions: { ...defaults, ...compilerOptions }, files: Object.keys(files) };
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(config) });
  return folder;
}

export function compile(compiler: Compiler, files: Files, compilerOptions: object = {}): Outcome {
  return tsc(compiler, ['-p', '.'], consumer(files, compilerOptions));
}

/**
 * Compiles each snippet as a module, all in one run, and returns the diagnostics of each. It throws if the compiler
 * fails for any other reason, such as an error inside the library or in the `shared` files that snippets may import.
 */
export function compileEach(
  compiler: Compiler,
  snippets: readonly string[],
  compilerOptions: object = {},
  shared: Files = {},
): string[][] {
  const files = Object.fromEntries(snippets.map((code, index) => [`snippet${index}.ts`, code]));
  const { ok, output } = compile(compiler, { ...shared, ...files }, compilerOptions);
  const all = diagnostics(output);
  const each = Object.keys(files).map((name) => all.filter((error) => error.startsWith(name)));
  if (each.flat().length < all.length || (!ok && all.length === 0))
    throw new Error(`${compiler} failed outside the snippets:\n${output}`);
  return each;
}
