/** The text of `docs/kinds.md`, from the table that `scripts/checks/kinds.test.ts` holds the types to. */

import { cellsOf } from '../kinds/answers.js';
import { departureAt } from '../kinds/departures.js';
import { inputs } from '../kinds/inputs.js';
import { families } from '../kinds/probes.js';

const cells = inputs.flatMap(cellsOf);

function row([family, probes]: [string, readonly { name: string }[]]): string {
  const reasons = new Set(cells.flatMap((cell) => (cell.family === family && departureAt(cell)?.reason) || []));
  return `| ${probes.map(({ name }) => `\`${name}\``).join(', ')} | ${[...reasons].join(' ') || 'None.'} |`;
}

export function kinds(): string {
  return `# What each type enters

A recursive type either goes into a value or keeps it whole. The top is the type that you give as the argument, and a
field is any place inside it.

| The value | At the top | In a field |
| --- | --- | --- |
| data, or a container | entered | entered |
| an instance with private members | entered | kept whole |
| any other [leaf](deep.md#leaves) | kept whole | kept whole |

\`npm run docs\` writes the exceptions from a table of ${inputs.length} kinds of input, against which each type is tested.

| Types | Exceptions |
| --- | --- |
${Object.entries(families).map(row).join('\n')}
`;
}
