/**
 * Records which generic snippets each release and each peer compiles. A release's source comes from git. With no
 * arguments it renews every record, and with names only those.
 */

import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { errorsOf, narrowed } from './compatibility/compiled.js';
import { writeRecord } from './compatibility/records.js';
import { releases } from './compatibility/releases.js';
import { groupsFor } from './compatibility/snippets.js';
import { unsoundIn } from './compatibility/soundness.js';
import { counterparts, peers, uses } from './compatibility/uses.js';
import { installation } from './lib/consumer.js';
import { read, root, run, writeFiles } from './lib/project.js';

function git(...parameters: string[]): string {
  const { ok, output } = run('git', parameters);
  if (!ok) throw new Error(output);
  return output;
}

/** The check allows several times as long, so that a slow machine does not fail it. */
const seconds = 2;

/** Builds a release and installs it as a package, since only then are its private names out of a user's reach. */
function install(commit: string): string {
  const name = `release-${commit}`;
  const folder = join(installation().folder, name);
  const files = git('ls-tree', '-r', '--name-only', commit).trim().split('\n');
  writeFiles(folder, Object.fromEntries(files.map((file) => [file, git('show', `${commit}:${file}`)])));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const { ok, output } = run('npm', ['run', 'build'], folder);
  if (!ok) throw new Error(output);
  for (const part of ['dist', 'package.json'])
    cpSync(join(folder, part), join(installation().folder, 'node_modules', name, part), { recursive: true });
  return name;
}

function recordRelease(version: string, commit: string): void {
  const specifier = install(commit);
  const lists = uses.map(groupsFor);
  const errors = errorsOf('7.1', { specifier, seconds, declares: false }, lists);
  // Declaring a type that is an error can take minutes, so only what compiled is declared.
  const exported = lists.map((groups) =>
    narrowed(
      groups.filter(({ isExported }) => isExported),
      (name) => !errors.has(name),
    ),
  );
  const undeclared = errorsOf('7.1', { specifier, seconds, declares: true }, exported);
  writeRecord(version, commit, (name) => !errors.has(name) && !undeclared.has(name));
}

/** A snippet counts if the peer compiles it, and it is sound with the peer's type and with ours. */
function recordPeer(peer: (typeof peers)[number]): void {
  const theirs = counterparts(peer).map((use) => groupsFor(use).filter(({ isExported }) => !isExported));
  const errors = errorsOf('7.1', { specifier: peer, seconds, declares: false }, theirs);
  const compiled = theirs.map((groups) => narrowed(groups, (name) => !errors.has(name)));
  const names = new Set(compiled.flat().flatMap(({ snippets }) => snippets.map(({ name }) => name)));
  const ours = uses.map((use) => narrowed(groupsFor(use), (name) => names.has(name)));
  const unsound = new Set([
    ...unsoundIn({ specifier: peer, seconds, declares: false }, compiled),
    ...unsoundIn({ specifier: 'derived-types', seconds, declares: false }, ours),
  ]);
  const { version } = JSON.parse(read(`node_modules/${peer}/package.json`));
  writeRecord(peer, version, (name) => names.has(name) && !unsound.has(name));
}

const chosen = process.argv.slice(2);
const isChosen = (library: string): boolean => chosen.length === 0 || chosen.includes(library);

for (const [version, commit] of Object.entries(releases)) if (isChosen(version)) recordRelease(version, commit);
for (const peer of peers.filter(isChosen)) recordPeer(peer);
