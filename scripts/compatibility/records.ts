/**
 * The record of which snippets each release and each peer compiled. It is kept in `records/`, so that the check needs
 * no history. `npm run record` writes it.
 */

import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { filesIn, read, root, writeFiles } from '../lib/project.js';
import { groupsFor, linesOf, prelude, type Snippet, type Use } from './snippets.js';
import { uses } from './uses.js';

export interface SnippetRecord {
  /** The version of a release, or the name of a peer. */
  library: string;
  /** The commit of a release, or the version of a peer. */
  source: string;
  /** For each use, a checksum of its snippets, and then one bit for each snippet in base 64. A set bit compiled. */
  uses: Readonly<Record<string, string>>;
}

const folder = 'scripts/compatibility/records';

const snippetsOf = (use: Use): Snippet[] => groupsFor(use).flatMap(({ snippets }) => snippets);

const checksumOf = (use: Use): string =>
  createHash('sha256')
    .update(prelude)
    .update(
      groupsFor(use)
        .flatMap((group) => linesOf(group).map(({ code }) => code))
        .join(),
    )
    .digest('hex')
    .slice(0, 8);

export function readRecords(): SnippetRecord[] {
  return filesIn(folder, '.json').map((file) => ({ library: basename(file, '.json'), ...JSON.parse(read(file)) }));
}

/** A use is left out if none of its snippets compiled, as when the release did not have that type. */
export function writeRecord(library: string, source: string, compiled: (name: string) => boolean): void {
  const entries = uses.flatMap((use) => {
    const bits = snippetsOf(use).map(({ name }) => (compiled(name) ? '1' : '0'));
    const bytes = (bits.join('').match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, '0'), 2));
    return bits.includes('1') ? [[use.type, `${checksumOf(use)} ${Buffer.from(bytes).toString('base64')}`]] : [];
  });
  const text = JSON.stringify({ generatedBy: 'npm run record', source, uses: Object.fromEntries(entries) }, null, 2);
  writeFiles(join(root, folder), { [`${library}.json`]: `${text}\n` });
}

/** The names of the snippets that a library compiled. It throws if the snippets have changed since the record. */
export function compiledIn(record: SnippetRecord): string[] {
  return Object.entries(record.uses).flatMap(([type, entry]) => {
    const [checksum, bits = ''] = entry.split(' ');
    const use = uses.find((each) => each.type === type);
    if (!use || checksumOf(use) !== checksum)
      throw new Error(`The snippets for ${type} are not those recorded for ${record.library}. Run \`npm run record\`.`);
    const bytes = Buffer.from(bits, 'base64');
    return snippetsOf(use)
      .filter((_, index) => (bytes.readUInt8(index >> 3) & (128 >> (index % 8))) !== 0)
      .map(({ name }) => name);
  });
}
