/** Judges what the compiler said of one program. */

import { lineOf } from '../lib/compilers.js';
import { asType, keysIn } from './models.js';
import type { Line, Program, Spelling } from './programs.js';

/** Whether `keyof` the model holds a key as the argument spells it. A member of an enum passes for its value. */
function isHeld(key: string, { models, keys }: Spelling): boolean {
  const [own, given] = [asType(key, models.keys ?? 'plain'), asType(key, keys)];
  const isText = (type: string): boolean => /^('|Text)/.test(type);
  return own === given || (isText(own) === isText(given) && !own.startsWith('Text'));
}

/** A constraint may refuse a key that `keyof` does not hold, as `Pick` does. Tables and paths take any spelling. */
function mayBeRefused({ template }: Line, spelling: Spelling): boolean {
  const given = keysIn(template.replaceAll('@', ''));
  const hasPlainKey = spelling.models.keys === 'enum' && template.includes("| 'hash'");
  return hasPlainKey || given.some((key) => !isHeld(key, spelling));
}

const isAtArgument = (error: string): boolean => error.includes('TS2344');

/** A message that calls a key unknown and then offers that very key. */
const offersItself = /Unknown [\w ]+ '([^']+)'\. (Did you mean '\1'|Expected": [^;]*\b\1\b)/;

/** A line for each row whose result differs from that of the plain spelling. */
export function faultsIn(spelling: Spelling, { lines }: Program, errors: readonly string[]): string[] {
  const outside = errors.filter((error) => !lines.has(lineOf(error)));
  const inside = [...lines].flatMap(([number, line]) => {
    const said = errors.filter((error) => lineOf(error) === number);
    const isRight = line.isRefused
      ? said.length > 0
      : said.length === 0 || (said.some(isAtArgument) && mayBeRefused(line, spelling));
    return isRight && !offersItself.test(said.join()) ? [] : [`${line.template}\n  ${said[0] ?? 'It was accepted.'}`];
  });
  return [...outside, ...inside];
}
