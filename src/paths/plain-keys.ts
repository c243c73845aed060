/*
 * A short cut for the commonest paths: those whose next segment is a key of a plain object, with no dot in any of its
 * keys and no index signature. Whatever does not pass takes the long way, which gives the same answers.
 */

import type { Atom } from '../deep/atom.js';
import type { FormOf, PlainLiteral, Telltale } from '../deep/kind-of.js';
import type { Blank } from '../internal/private-members.js';
import type { Dotted } from './segments.js';

/** The keys of each plain member of a root. It reads no field, since one of them may be waiting for the answer. */
export type RootKeys<T> = T extends Atom
  ? never
  : keyof T & Dotted extends never
    ? T extends PlainLiteral
      ? keyof T
      : keyof T & Telltale extends never
        ? keyof T
        : FormOf<T> extends 'fields'
          ? keyof T
          : never
    : never;

/** The keys of each plain member of a field, where a class with private members is a leaf. */
export type InnerKeys<T> = T extends Atom
  ? never
  : T extends PlainLiteral
    ? RootKeys<T>
    : Blank<T> extends T
      ? RootKeys<T>
      : never;

export type Heads<Paths> = Paths extends `${infer Head}.${string}` ? Head : Paths;

/** What is left of the paths that go on, by their first keys. `Paths & Dotted` would garble a pattern on 5.4. */
export type Tails<Paths> = {
  [Each in Paths & string as Each extends `${infer Head}.${string}`
    ? Head
    : never]: Each extends `${string}.${infer Tail}` ? Tail : never;
};
