/**
 * Records which generic snippets each release and each peer compiles. A release's source comes from git. With no
 * arguments it renews every record. `npm run record -- <version> <commit>` adds a release.
 */

import { errorsOf, narrowed } from './compatibility/compiled.js';
import { readRecords, writeRecord } from './compatibility/records.js';
import { groupsFor } from './compatibility/snippets.js';
import { unsoundIn } from './compatibility/soundness.js';
import { counterparts, isPeer, peers, uses } from './compatibility/uses.js';
import type { Files } from './lib/consumer.js';
import { read, run } from './lib/project.js';

function git(...parameters: string[]): string {
  const { ok, output } = run('git', parameters);
  if (!ok) throw new Error(output);
  return output;
}

function sourceAt(commit: string): Files {
  const files = git('ls-tree', '-r', '--name-only', commit, 'src').trim().split('\n');
  return Object.fromEntries(files.map((file) => [file, git('show', `${commit}:${file}`)]));
}

function recordRelease(version: string, commit: string): void {
  const errors = errorsOf('7.1', { specifier: './src/index.js', files: sourceAt(commit) }, uses.map(groupsFor));
  writeRecord(version, commit, (name) => !errors.has(name));
}

/** A snippet counts if the peer compiles it, and it is sound with the peer's type and with ours. */
function recordPeer(peer: (typeof peers)[number]): void {
  const theirs = counterparts(peer).map(groupsFor);
  const errors = errorsOf('7.1', { specifier: peer }, theirs);
  const compiled = theirs.map((groups) => narrowed(groups, (name) => !errors.has(name)));
  const names = new Set(compiled.flat().flatMap(({ snippets }) => snippets.map(({ name }) => name)));
  const ours = uses.map((use) => narrowed(groupsFor(use), (name) => names.has(name)));
  const unsound = new Set([
    ...unsoundIn({ specifier: peer }, compiled),
    ...unsoundIn({ specifier: 'derived-types' }, ours),
  ]);
  const { version } = JSON.parse(read(`node_modules/${peer}/package.json`));
  writeRecord(peer, version, (name) => names.has(name) && !unsound.has(name));
}

const [newVersion, newCommit] = process.argv.slice(2);
if (newVersion && newCommit) {
  recordRelease(newVersion, newCommit);
} else {
  const releases = readRecords().filter(({ library }) => !isPeer(library));
  for (const { library, source } of releases) recordRelease(library, source);
  for (const peer of peers) recordPeer(peer);
}
