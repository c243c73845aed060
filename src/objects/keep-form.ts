import type { WithSignatures } from '../functions/signatures-of.js';
import type { IsBareList } from '../internal/map-container.js';
import type { Primitive } from '../internal/primitive.js';

/** What a mapped type would spoil. The types that change modifiers test for all of it at once. */
export type Formed = Primitive | Function | readonly unknown[];

export type Change = 'optional' | 'required' | 'nonNull' | 'readonly' | 'writable';

/**
 * A change to `Keys` that keeps the form of `T`. `Fields` is what the change makes of it as an object. Of a type
 * parameter nothing is inferred, and it counts as itself, so that a `Required<T, Keys>` is still a `T`.
 */
export type KeepForm<T, Keys, How extends Change, Fields> = [T, true] extends [unknown, infer Known]
  ? Known extends true
    ? InForm<T, Keys, How, Fields>
    : T
  : never;

type InForm<T, Keys, How extends Change, Fields> = T extends Primitive
  ? T
  : T extends readonly unknown[]
    ? [IsBareList<T>, Keys & keyof T] extends [true, number | `${number}`]
      ? ChangedList<T, Keys, How>
      : Fields
    : Keys & keyof T extends never
      ? T
      : WithSignatures<T, Fields>;

/** A list is readonly as a whole or not at all. */
type ChangedList<T extends readonly unknown[], Keys, How> = Keys & keyof T extends never
  ? T
  : How extends 'readonly'
    ? Readonly<T>
    : How extends 'writable'
      ? [...T]
      : T extends unknown[]
        ? AtPositions<T, Positions<Keys>, How>
        : Readonly<AtPositions<[...T], Positions<Keys>, How>>;

type Positions<Keys> = `${Keys & (string | number)}`;

/** An element before a required one cannot be optional, so there the compiler gives it `undefined` instead. */
type AtPositions<
  Left extends unknown[],
  At,
  How,
  Done extends unknown[] = [],
  Seen extends unknown[] = [],
> = '0' extends keyof Left
  ? Left extends [unknown?, ...infer Rest]
    ? AtPositions<
        Rest,
        At,
        How,
        [...Done, ...(`${Seen['length']}` extends At ? Changed<Head<Left, Rest>, How> : Head<Left, Rest>)],
        [...Seen, unknown]
      >
    : never
  : [...Done, ...(`${number}` extends At ? Changed<Left, How> : Left)];

/** The first element as a tuple of its own, with its label where the compiler can infer that. */
type Head<T extends unknown[], Rest extends unknown[]> = (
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

type Changed<Elements extends unknown[], How> = How extends 'optional'
  ? Partial<Elements>
  : How extends 'required'
    ? Required<Elements>
    : { [Index in keyof Elements]-?: NonNullable<Elements[Index]> };
