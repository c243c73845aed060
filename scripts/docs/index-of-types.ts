/** The text of `docs/types.md`, from the first sentence of each export's doc comment. */

import { read } from '../lib/project.js';
import { type PublicName, publicApi } from '../lib/public-api.js';

/** Each area's heading and page, in the order of the index. */
const areas: Readonly<Record<string, readonly [heading: string, page: string]>> = {
  objects: ['Objects', 'objects'],
  naming: ['Naming', 'naming'],
  deep: ['Deep types', 'deep'],
  paths: ['Paths', 'paths'],
  cases: ['Cases', 'cases'],
  functions: ['Functions', 'functions'],
  converters: ['Converters', 'converters'],
  patches: ['Patches', 'patches'],
  json: ['JSON', 'json'],
  views: ['Views', 'views'],
  secrets: ['Secrets', 'secrets'],
  everyday: ['Everyday types', 'switching'],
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
  if (/(map-deep|map-fields|deep-rule|kind-of)\.ts$/.test(file)) return 'rules';
  if (file.endsWith('/overrides.ts')) return 'settings';
  if (file.includes('json-merge-patch')) return 'merge-patches';
  return file.includes('streaming') ? 'streaming' : (areas[area]?.[1] ?? '');
}

/** The headings of the types that the first section to name them does not describe. */
const ownHeadings: Readonly<Record<string, string>> = {
  ...under('Leaves of your own', 'Leaves'),
  ...under('Renaming keys', 'KeyNames'),
  ...under('Changing the naming convention', 'NamingConvention'),
  ...under('Reading and writing a value', 'ValueAt'),
  ...under('Paths in your own functions', 'Path'),
  ...under('Select objects', 'Select Selector'),
  ...under('Listing every path', 'Paths'),
  ...under('The discriminant', 'Discriminant'),
  ...under('Read a signature', 'ParametersOf ReturnTypeOf ParameterNames'),
  ...under('Your own rule', 'MapSignatures SignatureRule'),
  ...under('Patching', 'Patch ApplyPatch MergePatches'),
  ...under('Differences', 'Diff'),
  ...under('Fillers', 'Filler Fill'),
  ...under('Completing', 'Completable DefaultsFor MissingKeys'),
  ...under('Give each field a policy', 'FieldPolicy FieldModes'),
  ...under('Set options on the model', 'ModelSettings'),
  ...under('Options', 'SelectOptions ViewOptions CreateViewOptions PatchViewOptions LeakOptions StreamingOptions'),
  ...under('Check a whole API in one line', 'NoLeaks'),
  ...under('List the known leaks', 'Leaks'),
  ...under('Declare the type of a response', 'Redacted'),
  ...under('Never fetch a secret', 'ForbiddenKeys'),
};

function under(heading: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, heading]));
}

function headingFor(name: string, target: string): string | undefined {
  const sections = read(`docs/${target}.md`).split(/^#+ /m);
  return ownHeadings[name] ?? sections.find((text) => new RegExp(`\`${name}[\`<]`).test(text))?.split('\n')[0];
}

/** An options type goes with the type that takes it. A constraint that no page of its area names is for authors. */
function link(entry: PublicName, area: string): string {
  const target = page(entry, area);
  const [, owner = entry.name] = /^The options [^`]*`(\w+)`/.exec(commentOf(entry)) ?? [];
  const heading = ownHeadings[entry.name] ?? headingFor(owner, target);
  return heading ? `${target}.md#${anchorOf(heading)}` : 'composing.md#passing-arguments-through';
}

export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function line(entry: PublicName, target: string): string {
  // A sentence ends at a full stop outside code.
  const [summary = ''] = /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(commentOf(entry)) ?? [];
  return `- [\`${entry.name}\`](${target}): ${summary}`;
}

const isStep = (entry: PublicName): boolean => commentOf(entry).includes('declaration files');

export function indexOfTypes(): string {
  const sorted = [...publicApi].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const sections = Object.entries(areas).map(([area, [heading]]) => {
    const own = sorted.filter((entry) => areaOf(entry) === area && !isStep(entry));
    return `## ${heading}\n\n${own.map((entry) => line(entry, link(entry, area))).join('\n')}`;
  });
  return `# Index of types

Every export, by area. To find one by the name it has in another library, see [Switching](switching.md).
\`npm run docs\` writes this page from the doc comments.

${sections.join('\n\n')}

## Steps for declaration files

You will see these in hovers and declaration files, and seldom write them.

${sorted
  .filter(isStep)
  .map((entry) => line(entry, 'composing.md#hovers-and-declaration-files'))
  .join('\n')}
`;
}
