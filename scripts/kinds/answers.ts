/** Asks the compiler whether each recursive type enters each input. */

import type { Compiler } from '../lib/compilers.js';
import { compileEach } from '../lib/consumer.js';
import { type Input, inputs, registered } from './inputs.js';
import { families, fields, prelude, type Question } from './probes.js';

export type Place = 'top' | 'field';

/** One type, asked about one input in one place. */
export interface Cell {
  input: Input;
  place: Place;
  family: string;
  type: string;
}

export interface Answer extends Cell {
  isEntered: boolean;
}

function questionAbout({ prefix = '', isListed }: Input, place: Place): Question {
  const around = (inner: string): string => (place === 'top' ? inner : `{ field: ${inner} }`);
  return {
    type: around('Input'),
    wider: around('wider.Input'),
    served: around('served.Input'),
    prefix: place === 'top' ? prefix : `field.${prefix}`,
    leaves: isListed ? 'leaves: Input' : '',
    around,
    read: (result) => (place === 'top' ? result : `Required<${result}>['field']`),
  };
}

export function cellsOf(input: Input): (Cell & { question: string })[] {
  return (['top', 'field'] as const).flatMap((place) =>
    Object.entries(families).flatMap(([family, probes]) =>
      probes
        .filter(({ hasLeaves }) => hasLeaves || !input.isListed)
        .map(({ name, ask }) => ({ input, place, family, type: name, question: ask(questionAbout(input, place)) })),
    ),
  );
}

/**
 * The error at each cell spells out its answer. A path into a leaf breaks a constraint, and the result is wanted all
 * the same, so errors in the question itself are ignored.
 */
function program(input: Input): string {
  const cells = cellsOf(input).map(
    ({ question }, index) => `// @ts-ignore
type Cell${index} = ${question};
export const cell${index}: 'cell ${index}' = null as unknown as [Cell${index}];`,
  );
  return `import type { EventEmitter } from 'node:events';
import type * as ours from 'derived-types';
import type { ReactElement } from 'react';
${prelude}
${input.declare(fields)}
declare namespace wider { ${input.declare(`${fields} extra?: 1;`).replace('declare ', '')} }
declare namespace served { ${input.declare(`${fields} run(): 1;`).replace('declare ', '')} }
${cells.join('\n')}`;
}

const registration = `import 'derived-types';
declare module 'derived-types' { interface Leaves { own: ${registered} } }`;

export function answers(compiler: Compiler): Answer[] {
  const errors = compileEach(compiler, inputs.map(program), { types: ['node'] }, { 'leaves.ts': registration });
  return inputs.flatMap((input, row) =>
    cellsOf(input).map(({ question, ...cell }, index) => {
      const said = errors[row]?.find((error) => error.includes(`'"cell ${index}"'`)) ?? '';
      const [, answer] = /Type '\[(true|false)\]'/.exec(said) ?? [];
      if (!answer) throw new Error(`${question} has no answer for ${input.name}:\n${said || errors[row]?.join('\n')}`);
      return { ...cell, isEntered: answer === 'true' };
    }),
  );
}
