/** The text of `docs/types.md`, from the first sentence of each export's doc comment. */

import { read } from '../lib/project.js';
import { type PublicName, publicApi } from '../lib/public-api.js';

/** The pages that describe types, in the order of the index, each with the files whose exports it has. */
const subjects: readonly (readonly [page: string, files: RegExp])[] = [
  ['objects', /^objects\/(?!named)/],
  ['naming', /^naming\/|^objects\/named/],
  ['converters', /^converters\//],
  ['deep', /^core\/|^deep\/(?!map-|deep-rule|kind-of)/],
  ['rules', /^deep\/(map-|deep-rule|kind-of)/],
  ['paths', /^paths\//],
  ['cases', /^cases\//],
  ['functions', /^functions\//],
  ['patches', /^patches\//],
  ['json', /^schemas\/|^json\/(?!streaming)/],
  ['streaming', /^json\/streaming/],
  ['views', /^views\//],
  ['secrets', /^secrets\//],
];

/** The text of an export's doc comment, up to its example. */
export function commentOf({ name, file }: PublicName): string {
  const [, text = ''] = new RegExp(`/\\*\\*((?:(?!\\*/).)*)\\*/\\nexport \\w+ ${name}\\b`, 's').exec(read(file)) ?? [];
  return text
    .replace(/@example.*/s, '')
    .replace(/\s*\n \* ?/g, ' ')
    .trim();
}

export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function line(entry: PublicName): string {
  // A sentence ends at a full stop outside code.
  const [summary = ''] = /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(commentOf(entry)) ?? [];
  return `- \`${entry.name}\`: ${summary}`;
}

const listed = publicApi.filter(({ isStep }) => !isStep).sort((a, b) => a.name.localeCompare(b.name, 'en'));

function section(title: string, files: RegExp): string {
  const own = listed.filter(({ file }) => files.test(file.slice('src/'.length)));
  const options = own.filter(({ name }) => name.endsWith('Options'));
  const lines = own.filter((entry) => !options.includes(entry)).map(line);
  if (options.length > 0) lines.push(`- Options: ${options.map(({ name }) => `\`${name}\``).join(', ')}.`);
  return `## ${title}\n\n${lines.join('\n')}`;
}

export function indexOfTypes(): string {
  const titleOf = (page: string): string => `[${/^# (.*)/.exec(read(`docs/${page}.md`))?.[1]}](${page}.md)`;
  return `# Index of types

Each type has a doc comment with an example, its options and its finer rules, which your editor shows. The
[steps for declaration files](composing.md#hovers-and-declaration-files) are left out. \`npm run docs\` writes this page.

${subjects.map(([page, files]) => section(titleOf(page), files)).join('\n\n')}

${section('Everyday types', /^everyday\//)}
`;
}
