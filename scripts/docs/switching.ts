/** The text of `docs/switching.md`. */

import { type Row, rows } from './switching-rows.js';

const code = (type: string): string => `\`${type.replaceAll('|', '\\|')}\``;

const line = ({ theirs, ours, differs }: Row): string =>
  `| ${code(theirs)} | ${code(ours)} | ${differs?.[1] ?? 'same'} |`;

export function switching(): string {
  const tables = Object.entries(rows).map(
    ([peer, own]) =>
      `## From ${peer}\n\n| There | Here | Result here |\n| --- | --- | --- |\n${own.map(line).join('\n')}`,
  );
  return `# Switching

Find the name you know, and write ours. Every row is compiled against the real library on a few inputs, so "same" means
the same on those, and each difference is shown on one. \`npm run docs\` writes this page.

Throughout, a key, path or option that does not exist is an error here, so switching may turn up old typos. And
\`PartialDeep<unknown>\` is \`unknown\`, where a hand-written deep partial is often \`{}\`: narrow such a value before you
spread it.

${tables.join('\n\n')}

\`JsonValue\` and \`JsonObject\` go by the same names. For \`Tagged\`, \`Opaque\` and \`Brand\` see
[\`Named\`](naming.md), and for \`Exact\` the function [\`exact\`](converters.md).

## What is left out

This library has only the types that derive something from a model. It has no \`Promisable\`, \`Arrayable\`,
\`LiteralUnion\`, \`Primitive\`, \`Class\`, \`NonEmptyArray\`, \`EmptyObject\`, \`UnionToIntersection\`, \`IsEqual\` and the other
tests, \`PackageJson\` or \`TsConfigJson\`, and no string or number arithmetic. Keep the other library for those: the two
work side by side.
`;
}
