/** The text of `docs/kinds.md`, from the table that `scripts/checks/kinds.test.ts` holds the types to. */

import { cellsOf } from '../kinds/answers.js';
import { departureAt, isMeantToEnter } from '../kinds/departures.js';
import { inputs } from '../kinds/inputs.js';
import { families } from '../kinds/probes.js';

const cells = inputs.flatMap(cellsOf);

const distinct = (items: readonly string[]): string[] => [...new Set(items)];

const inputsWhere = (test: (kind: string) => boolean): string =>
  inputs
    .filter(({ kind }) => test(kind))
    .map(({ name }) => name)
    .join('; ');

const places = { top: 'at the top', field: 'in a field' } as const;

/** One departure of one family, as an item of a list: what it does with which inputs and where, and why. */
function item(family: string, reason: string): string {
  const departing = cells.filter((cell) => cell.family === family && departureAt(cell)?.reason === reason);
  const described = distinct(departing.map(({ input }) => input.name)).map((name) => {
    const [only, other] = distinct(
      departing.filter(({ input }) => input.name === name).map(({ place }) => places[place]),
    );
    return { name, where: other ? 'at the top or in a field' : `${only}` };
  });
  const lists = distinct(described.map(({ where }) => where)).map((where) => {
    const names = described.filter((each) => each.where === where).map(({ name }) => name);
    return `**${departing.some(isMeantToEnter) ? 'Entered' : 'Not entered'} ${where}:** ${names.join('; ')}.`;
  });
  return `- ${reason}\n${lists.map((list) => `  - ${list}`).join('\n')}`;
}

function section([family, probes]: [string, readonly { name: string }[]]): string {
  const reasons = distinct(cells.flatMap((cell) => (cell.family === family && departureAt(cell)?.reason) || []));
  const exceptions = reasons.map((reason) => item(family, reason)).join('\n') || 'There are no exceptions.';
  return `### ${family}\n\n${probes.map(({ name }) => `\`${name}\``).join(', ')}\n\n${exceptions}`;
}

export function kinds(): string {
  return `# What each type enters

A recursive type must decide whether to go into a value or to keep it whole. One rule decides that, and each family of
types has a few exceptions. \`npm run docs\` writes this page from the table that the types are tested against.

## The rule

The top is the type that you give as the argument. A field is any place inside it.

| The value | At the top | In a field | Inputs that are tested |
| --- | --- | --- | --- |
| data, or a container | entered | entered | ${inputsWhere((kind) => kind !== 'class' && kind !== 'leaf')} |
| an instance with private members | entered | kept whole | ${inputsWhere((kind) => kind === 'class')} |
| any other [leaf](deep.md#leaves) | kept whole | kept whole | ${inputsWhere((kind) => kind === 'leaf')} |

## The exceptions

${Object.entries(families).map(section).join('\n\n')}
`;
}
