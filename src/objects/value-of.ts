import type { FieldKeys, KeysAsIn, NameKey } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';
import type { AcceptWhileGeneric } from '../core/generic/while-generic.js';
import type { AfterPositions } from '../core/walk/bare-list.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { KeysOf } from './keys-of.js';

/**
 * The union of the types of the fields `Keys`, or of every field, in any member of `T`; for a list, its elements. The
 * `undefined` that `?` adds is left out.
 *
 * Use it to turn an object of constants into a union.
 *
 * @see {@link KeysOf}, for the keys, and {@link ValueAt}, for a nested field.
 * @example
 * ```ts
 * const levels = { low: 1, high: 9 } as const;
 * type Level = ValueOf<typeof levels>;
 * //=> 1 | 9
 * ```
 */
export type ValueOf<T extends NotModel<T>, Keys extends KeysOf<T> = any> =
  Stage<T, Keys> extends unknown
    ? ValuesWhenKnown<T, Keys> | (IndexedBy<T, Keys> & AcceptWhileGeneric<Stage<T, Keys>, unknown>)
    : never;

/**
 * Generic code may read this as the values of the constraint of `T`, and also as the plain indexed type. An intersection
 * of the two would say the same, but has a member for every pair of fields.
 */
type ValuesWhenKnown<T, Keys> = T extends unknown
  ? Stage<T, Keys> extends infer Now
    ? Now extends 'known'
      ? ValuesOfEach<T, Keys>
      : ValuesWhileGeneric<T, Keys>
    : never
  : never;

/** If only the keys wait, the `undefined` that `?` adds can be left out already. */
type ValuesWhileGeneric<T, Keys> = [T, true] extends [unknown, infer Known]
  ? Known extends true
    ? Required<T>[KeysToRead<T, Keys>]
    : IndexedBy<T, Keys>
  : never;

/** The plain indexed type, of which the compiler knows the constraint. */
type IndexedBy<T, Keys> = T[KeysToRead<T, Keys>];

type KeysToRead<T, Keys> = (unknown extends Keys ? unknown : Keys) & keyof T;

type ValuesOfEach<T, Keys> = T extends NonObject
  ? IsAny<T> extends true
    ? T
    : never
  : IsAny<Keys> extends true
    ? T extends readonly unknown[]
      ? ElementOf<T>
      : ValuesAtKeys<T, Exclude<FieldKeys<T>, NameKey>> | ValuesAtKeys<T, Exclude<keyof T, NameKey>>
    : ValuesAtKeys<T, Extract<KeysAsIn<T, Keys>, keyof T>>;

type ValuesAtKeys<T, Keys> = [Keys] extends [never] ? never : Required<T>[Keys & keyof T];

type ElementOf<T extends readonly unknown[]> = ValuesAtKeys<T, keyof T & `${number}`> | AfterPositions<T>[number];
