/** The text of `docs/types.md`, from the first sentence of each export's doc comment. */

import { read } from '../lib/project.js';
import { type PublicName, publicApi } from '../lib/public-api.js';

/** Each area's heading and page, in the order of the index. */
const areas: Readonly<Record<string, readonly [heading: string, page: string]>> = {
  secrets: ['Secrets', 'secrets'],
  views: ['Views', 'views'],
  objects: ['Objects', 'objects'],
  naming: ['Naming', 'naming'],
  deep: ['Deep types', 'deep'],
  paths: ['Paths', 'paths'],
  cases: ['Cases', 'cases'],
  functions: ['Functions', 'functions'],
  patches: ['Patches', 'patches'],
  json: ['JSON', 'json'],
  converters: ['Converters', 'converters'],
};

/** The text of an export's doc comment, up to its example. */
export function commentOf({ name, file }: PublicName): string {
  const [, text = ''] = new RegExp(`/\\*\\*((?:(?!\\*/).)*)\\*/\\nexport \\w+ ${name}\\b`, 's').exec(read(file)) ?? [];
  return text
    .replace(/@example.*/s, '')
    .replace(/\s*\n \* ?/g, ' ')
    .trim();
}

/** A few types are declared in one area, and described with another. */
function areaOf({ file }: PublicName): string {
  if (file.endsWith('/named.ts')) return 'naming';
  if (file.startsWith('src/schemas/')) return 'json';
  return file.startsWith('src/core/') ? 'deep' : (file.split('/')[1] ?? '');
}

function page({ file }: PublicName, area: string): string {
  if (file.includes('json-merge-patch')) return 'merge-patches';
  return file.includes('streaming') ? 'streaming' : (areas[area]?.[1] ?? '');
}

function line(entry: PublicName, target: string): string {
  // A sentence ends at a full stop outside code.
  const [summary = ''] = /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(commentOf(entry)) ?? [];
  return `- [\`${entry.name}\`](${target}.md): ${summary}`;
}

const isStep = (entry: PublicName): boolean => commentOf(entry).includes('declaration files');

export function indexOfTypes(): string {
  const sorted = [...publicApi].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const sections = Object.entries(areas).map(([area, [heading]]) => {
    const own = sorted.filter((entry) => areaOf(entry) === area && !isStep(entry));
    return `## ${heading}\n\n${own.map((entry) => line(entry, page(entry, area))).join('\n')}`;
  });
  return `# Index of types

Every export, by area. To find one by the name it has in another library, see [Switching](switching.md).
\`npm run docs\` writes this page from the doc comments.

${sections.join('\n\n')}

## Steps for declaration files

You will see these in hovers and declaration files, and seldom write them.

${sorted
  .filter(isStep)
  .map((entry) => line(entry, 'composing'))
  .join('\n')}
`;
}
