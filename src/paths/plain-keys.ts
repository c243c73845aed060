/*
 * A short cut for the commonest paths: those whose next segment is a key of a plain object, with no dot in any of its
 * keys, no index signature and no name. Any other path goes through `segments.ts`, which gives the same answers.
 */

import type { NameKey, NoRealNumberOrSymbol } from '../core/basics/keys.js';
import type { FormOf, PlainLiteral } from '../core/kinds/form-of.js';
import type { KindInField } from '../core/kinds/kind-in-field.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { Dotted } from './segments.js';

/** The keys of each plain member of a root. It reads no field, since one of them may be waiting for the answer. */
export type PlainKeysAtTop<T> = T extends AlwaysLeaf
  ? never
  : keyof T & NoPlainKey extends never
    ? T extends PlainLiteral
      ? keyof T
      : FormOf<T> extends 'fields'
        ? keyof T
        : never
    : never;

/** The keys of each plain member of a field, where a class with private members is a leaf. */
export type PlainKeysInField<T> = T extends AlwaysLeaf
  ? never
  : keyof T & NoPlainKey extends never
    ? KindInField<T> extends 'data'
      ? keyof T
      : never
    : never;

type NoPlainKey = Dotted | NameKey | NoRealNumberOrSymbol;

export type FirstSegments<Paths> = Paths extends `${infer Head}.${string}` ? Head : Paths;

/**
 * `Paths | false extends GoingOnFrom<Key, infer Rest>` finds the rests of all the paths that start with `Key` in one
 * inference, whatever their number. The `{}` takes the other paths, and with no name it has no arguments to fill in.
 */
export type GoingOnFrom<Key, Rest extends string> = [`${Key & string}.${Rest}` | {}][0];
