import type { FieldKeys } from '../core/basics/keys.js';
import type { Anything, NonObject, Nullish } from '../core/basics/primitive.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/**
 * The options of `Filler` and `Fill`.
 *
 * Use it to pass these options through your own generics.
 *
 * @example
 * ```ts
 * type Fillable = Filler<{ count: number; text: string }, { extendable: 'text' }>;
 * //=> { text?: string }
 * ```
 */
export interface FillOptions<T> {
  /**
   * Fields in which `0`, `false` and `''` count as empty too.
   * @default never
   */
  extendable?: KeysOf<T>;
}

type Zero = 0 | 0n | false | '';

/** Whether some value of this type is empty. */
export type CanBeEmpty<Value, Extendable> = true extends MemberCanBeEmpty<Value, Extendable> ? true : false;

/** `MemberCanBeEmpty<[1, ...1[]], false>` gives `false`. */
type MemberCanBeEmpty<Value, Extendable> = Anything extends Value
  ? true
  : Value extends Nullish | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? true
    : Value extends readonly unknown[]
      ? Value extends { 0: unknown } | readonly [...unknown[], unknown]
        ? false
        : true
      : IsRecord<Value> extends true
        ? true
        : Extendable extends true
          ? [Value & Zero] extends [never]
            ? false
            : true
          : false;

/** A record is a map: it has an index signature, and no field that must be there. */
type IsRecord<Value> = Value extends NonObject
  ? false
  : [RequiredKeys<Value>, keyof Value] extends [never, FieldKeys<Value>]
    ? false
    : [RequiredKeys<Value>] extends [never]
      ? true
      : false;

/** The type without the members that are always empty. */
export type NonEmpty<Value, Extendable> = Exclude<
  Value,
  Nullish | readonly never[] | (Extendable extends true ? Zero : never)
>;
