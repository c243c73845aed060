import type { IsAny } from '../internal/compare.js';
import type { FieldKeys, NameKey } from '../internal/keys.js';
import type { AfterPositions } from '../internal/map-tuple.js';
import type { NotModel } from '../internal/not-model.js';
import type { Primitive } from '../internal/primitive.js';
import type { KeysOf } from './keys-of.js';

/**
 * The union of the types of the fields `Keys`, or of every field, in any member of `T`; for a list, its elements. The
 * `undefined` that `?` adds is left out.
 *
 * @example
 * ```ts
 * const levels = { low: 1, high: 9 } as const;
 * type Level = ValueOf<typeof levels>;
 * //=> 1 | 9
 * ```
 */
export type ValueOf<T extends NotModel<T>, Keys extends KeysOf<T> = any> = T extends Primitive
  ? IsAny<T> extends true
    ? T
    : never
  : unknown extends Keys
    ? T extends readonly unknown[]
      ? ElementOf<T>
      : At<T, Exclude<FieldKeys<T>, NameKey>> | At<T, Exclude<keyof T, NameKey>>
    : At<T, Extract<Keys, keyof T>>;

type At<T, Keys> = [Keys] extends [never] ? never : Required<T>[Keys & keyof T];

type ElementOf<T extends readonly unknown[]> = At<T, keyof T & `${number}`> | AfterPositions<T>[number];
