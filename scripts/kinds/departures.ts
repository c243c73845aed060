/** The rule for a field, the rule for the top, and each deliberate departure from them. */

import type { Cell, Place } from './answers.js';

export interface Departure {
  /** The types that depart, or their families. */
  of: readonly string[];
  /** The names of the inputs. */
  at: readonly string[];
  /** It holds in both places unless one is given. */
  place?: Place;
  reason: string;
}

const lists = ['array', 'readonly array', 'tuple'];
const collections = ['map', 'set', 'promise'];
const classes = ['class with a private member', 'class with a `#private` member'];
const scalar = 'class whose `toJSON` gives a string';
const instances = ['subclass of `Error`', 'subclass of `File`', 'subclass of `EventEmitter`'];
const element = 'React element';
const callables = ['function with fields', 'subtype of `Function`'];
const ownLeaves = ['registered leaf', 'listed in `leaves`'];

/** Where one of these applies, the answer is the opposite of the rule's. */
export const departures: readonly Departure[] = [
  {
    of: ['Deep', 'Merge patches', 'Schemas'],
    at: classes,
    place: 'top',
    reason: 'An instance with private members stays whole at the top too.',
  },
  { of: ['Path types'], at: collections, reason: 'A path cannot enter a map, a set or a promise.' },
  {
    of: ['Path types'],
    at: [scalar, ...instances, element, ...callables],
    place: 'top',
    reason: 'A path may start in any object that has fields, such as a `URL`, unless data stands beside it in a union.',
  },
  { of: ['Path'], at: ['`any`'], reason: '`Path` takes every path into `any`.' },
  { of: ['Paths'], at: ['`any`'], place: 'top', reason: '`Paths` of `any` is `string`.' },
  { of: ['Signatures'], at: ['function', 'function with fields'], reason: 'A function is what these types change.' },
  {
    of: ['Signatures'],
    at: [scalar, ...instances, 'async iterable', element],
    place: 'top',
    reason: 'The methods of any instance at the top are changed, since it was asked for by name.',
  },
  {
    of: ['Patches', 'Merges', 'Merge patches'],
    at: [...lists, 'map', 'set'],
    reason: 'A container is replaced whole.',
  },
  { of: ['Patches'], at: ['promise'], place: 'field', reason: 'A container is replaced whole.' },
  { of: ['Merges', 'Merge patches'], at: ['promise'], reason: 'A container is replaced whole.' },
  {
    of: ['Patches', 'Merges'],
    at: [...instances, element, 'async iterable', ...ownLeaves],
    place: 'top',
    reason: 'At the top, nearly any instance is entered, since a spread copies its fields.',
  },
  {
    of: ['Patches'],
    at: [scalar],
    place: 'top',
    reason: 'At the top, nearly any instance is entered, since a spread copies its fields.',
  },
  {
    of: ['Schemas'],
    at: ['subclass of `Error`'],
    reason: 'An error is compared field by field.',
  },
  {
    of: ['JSON'],
    at: ['class whose `toJSON` gives an object', ...collections],
    reason: '`JSON.stringify` writes what `toJSON` gives, and nothing of a map, a set or a promise.',
  },
  {
    of: ['JSON'],
    at: [...instances, element, ...ownLeaves],
    reason: "`JSON.stringify` writes any object's own fields. In `Streaming`, a listed leaf stays as it is declared.",
  },
  {
    of: ['JSON', 'Secrets'],
    at: classes,
    place: 'field',
    reason: 'An instance with private members is entered in a field too.',
  },
  {
    of: ['Views'],
    at: classes,
    place: 'field',
    reason: 'An instance with private members is entered in a field too, if it fits a model itself.',
  },
  {
    of: ['Views'],
    at: [scalar, ...instances, 'async iterable', ...callables, ...ownLeaves],
    reason:
      "A view follows a model into an iterable, and into a leaf that extends the model's type and has its secret.",
  },
  { of: ['Views'], at: [element], place: 'top', reason: 'Any instance is entered at the top.' },
  {
    of: ['Secrets'],
    at: [...instances, 'async iterable', element, 'function', ...callables],
    reason: 'Anything that can carry a field out is entered, such as an error or the result of a function.',
  },
  { of: ['Secrets'], at: ['`any`', '`unknown`'], reason: '`any` and `unknown` are reported.' },
];

export function departureAt({ input, place, family, type }: Cell): Departure | undefined {
  return departures.find(
    (each) =>
      (each.of.includes(family) || each.of.includes(type)) &&
      each.at.includes(input.name) &&
      (each.place ?? place) === place,
  );
}

/** Whether the type is meant to enter the input. */
export function isMeantToEnter(cell: Cell): boolean {
  const byRule = cell.input.kind === 'class' ? cell.place === 'top' : cell.input.kind !== 'leaf';
  return departureAt(cell) ? !byRule : byRule;
}
