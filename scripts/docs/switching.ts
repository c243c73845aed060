/** The text of `docs/switching.md`. */

import { differencesOf } from './switching-differences.js';
import { everyday, spellingDifferences } from './switching-everyday.js';
import { type OptionRow, optionRows, otherRows } from './switching-options.js';
import { type Peer, type Row, rows } from './switching-rows.js';

const code = (type: string): string => `\`${type.replaceAll('|', '\\|')}\``;

function line(peer: Peer, { theirs, ours, differs }: Row): string {
  const notes = [...(differs ? [differs[1]] : []), ...differencesOf(peer, theirs).map(([, note]) => note)];
  return `| ${code(theirs)} | ${code(ours)} | ${notes.join(' ') || ''} |`;
}

function table(title: string, own: readonly OptionRow[] = []): string {
  const lines = own.map(({ theirs, here }) => `| ${theirs} | ${here} |`).join('\n');
  return lines && `\n\n### ${title}\n\n| There | Here |\n| --- | --- |\n${lines}`;
}

function section(peer: Peer): string {
  const types = rows[peer].map((row) => line(peer, row)).join('\n');
  const more = table(`Other types of ${peer}`, otherRows[peer]) + table(`The options of ${peer}`, optionRows[peer]);
  return `## From ${peer}\n\n| There | Here | How ours differs |\n| --- | --- | --- |\n${types}${more}`;
}

export function switching(): string {
  return `# Switching

You know a type by its name in another library. Find that name below, and read the last column before you swap it.

\`npm test\` compiles every row against the real library, under \`exactOptionalPropertyTypes\`. Each row gets the same
awkward inputs: tuples, unions, index signatures, lists of nullable items, callable objects, a recursive type and a type
parameter. The last column states every difference that those inputs show, and is empty if there is none.
\`npm run docs\` writes this page.

Three things differ in every row:

- A key, a path or an option that does not exist is an error here. So switching may turn up old typing errors.
- \`PartialDeep<unknown>\` is \`unknown\`, where a hand-written deep partial is often \`{}\`. Narrow such a value before you
  spread it.
- A little [generic code](composing.md#generic-code-that-type-fest-or-ts-essentials-accepts) compiles only with the other library.

${(Object.keys(rows) as Peer[]).map(section).join('\n\n')}

## Everyday types

These have the names and the meaning that they have in type-fest: ${everyday.map(code).join(', ')}.

\`TypedArray\` and the four spellings of a word take no further argument. The spellings are those of
[\`RenameAll\`](naming.md#changing-the-naming-convention), which differ on some names:

| Type | There | Here |
| --- | --- | --- |
${spellingDifferences.map(({ type, word, there, here }) => `| ${code(`${type}<'${word}'>`)} | ${code(there)} | ${code(here)} |`).join('\n')}

## Other names

\`JsonValue\` and \`JsonObject\` have the same names here. For \`Tagged\`, \`Opaque\` and \`Brand\`, use [\`Named\`](naming.md).
For \`Exact\`, use the function [\`exact\`](converters.md).

We have no \`PackageJson\`, \`TsConfigJson\` or arithmetic, since they derive nothing. The package
[pkg-types](https://github.com/unjs/pkg-types) has a \`PackageJson\`.
`;
}
