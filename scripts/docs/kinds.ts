/** The text of `docs/kinds.md`, from the table that `scripts/checks/kinds.test.ts` holds the types to. */

import { type Cell, cellsOf, type Place } from '../kinds/answers.js';
import { departureAt, departures, isMeantToEnter } from '../kinds/departures.js';
import { inputs } from '../kinds/inputs.js';
import { families } from '../kinds/probes.js';

const reasons = [...new Set(departures.map(({ reason }) => reason))];

/** What the types of one family do. If only some of them depart, the cell has the rule and the note names those. */
function text(cells: readonly Cell[]): string {
  const usual = cells.find((cell) => !departureAt(cell)) ?? cells[0];
  if (!usual) return '';
  const notes = new Set(cells.flatMap((cell) => departureAt(cell)?.reason ?? []));
  return (isMeantToEnter(usual) ? 'yes' : 'no') + [...notes].map((note) => ` (${reasons.indexOf(note) + 1})`).join('');
}

function table(place: Place): string {
  const columns = Object.keys(families);
  const rows = inputs.map((input) => [
    input.name,
    ...columns.map((family) => text(cellsOf(input).filter((cell) => cell.place === place && cell.family === family))),
  ]);
  return [['Input', ...columns], ['---', ...columns.map(() => '---')], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function kinds(): string {
  const members = Object.entries(families).map(
    ([family, probes]) => `- ${family}: ${probes.map(({ name }) => `\`${name}\``).join(', ')}`,
  );
  return `# What each type enters

A recursive type must decide whether to go into a value or to keep it whole. Two rules decide that:

- **In a field,** data and containers are entered, and a [leaf](deep.md#leaves) stays itself.
- **At the top,** an instance of a class with private members is entered too, because you asked for it by name.

The tables say whether each family of types enters each kind of input. A number points to the reason for a
[departure](#departures) from the rules. An empty cell means that the family has no \`leaves\` option.
\`npm test\` checks every cell for every type, and \`npm run docs\` writes this page. The families are:

${members.join('\n')}

## In a field

${table('field')}

## At the top

${table('top')}

## Departures

${reasons.map((reason, index) => `${index + 1}. ${reason}`).join('\n')}
`;
}
