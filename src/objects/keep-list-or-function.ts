import type { KeysAsIn, KeyText } from '../core/basics/keys.js';
import type { NonObject } from '../core/basics/primitive.js';
import type { IsBareList } from '../core/walk/bare-list.js';
import type { WithSignatures } from '../functions/construct-signatures.js';

/** What a mapped type would spoil. The types that change modifiers test for all of it at once. */
export type PrimitiveFunctionOrList = NonObject | Function | readonly unknown[];

type ModifierChange = 'optional' | 'required' | 'nonNull' | 'readonly' | 'writable';

/**
 * A change to `Keys` that leaves a list a list and a function a function. `Fields` is what the change makes of it as an
 * object. Of a type
 * parameter nothing is inferred, and it counts as itself, so that a `Required<T, Keys>` is still a `T`.
 */
export type KeepListOrFunction<T, Keys, How extends ModifierChange, Fields> = [T, true] extends [unknown, infer Known]
  ? Known extends true
    ? ChangedListOrFunction<T, KeysAsIn<T, Keys>, How, Fields>
    : T
  : never;

type ChangedListOrFunction<T, Keys, How extends ModifierChange, Fields> = T extends NonObject
  ? T
  : T extends readonly unknown[]
    ? [IsBareList<T>, Keys & keyof T] extends [true, number | `${number}`]
      ? ChangedList<T, Keys, How>
      : Fields
    : Keys & keyof T extends never
      ? T
      : WithSignatures<T, Fields>;

/** A list is readonly as a whole or not at all. */
type ChangedList<T extends readonly unknown[], Keys, How extends ModifierChange> = Keys & keyof T extends never
  ? T
  : How extends 'readonly'
    ? Readonly<T>
    : How extends 'writable'
      ? [...T]
      : T extends unknown[]
        ? ChangeAtPositions<T, KeyText<Keys>, How>
        : Readonly<ChangeAtPositions<[...T], KeyText<Keys>, How>>;

/** An element before a required one cannot be optional, so there the compiler gives it `undefined` instead. */
type ChangeAtPositions<
  Left extends unknown[],
  At,
  How extends ModifierChange,
  Done extends unknown[] = [],
  Seen extends unknown[] = [],
> = '0' extends keyof Left
  ? Left extends [unknown?, ...infer Rest]
    ? ChangeAtPositions<
        Rest,
        At,
        How,
        [
          ...Done,
          ...(`${Seen['length']}` extends At
            ? ChangedElements<FirstElement<Left, Rest>, How>
            : FirstElement<Left, Rest>),
        ],
        [...Seen, unknown]
      >
    : never
  : [...Done, ...(`${number}` extends At ? ChangedElements<Left, How> : Left)];

/** The first element as a tuple of its own, with its label where the compiler can infer that. */
type FirstElement<T extends unknown[], Rest extends unknown[]> = (
  T extends [unknown, ...unknown[]]
    ? Labelled<T, Rest, [T[0]]>
    : Partial<Labelled<Required<T>, Required<Rest>, [Required<T>[0]]>>
) extends infer Element extends unknown[]
  ? Element
  : never;

type Labelled<T, Rest extends unknown[], Plain extends unknown[]> = T extends [...infer First, ...Rest]
  ? First extends [unknown]
    ? First
    : Plain
  : Plain;

type ChangedElements<Elements extends unknown[], How extends ModifierChange> = How extends 'optional'
  ? Partial<Elements>
  : How extends 'required'
    ? Required<Elements>
    : { [Index in keyof Elements]-?: NonNullable<Elements[Index]> };
