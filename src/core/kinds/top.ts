import type { Anything, Primitive } from '../basics/primitive.js';
import type { FormOf } from './form-of.js';

/** At the top, an instance of a class with private members has fields to change too. */
export type IsPatchable<T> = Anything extends T
  ? false
  : T extends Primitive | Function | Iterable<unknown> | Date
    ? false
    : true;

export type ReplacesWholeAtTop<Changes> =
  FormOf<Changes> extends 'container' | 'scalar' ? true : Changes extends Function ? true : false;
