import type { MostTupleLevels } from '../basics/depth-limits.js';
import type { ValueWhenPresent } from '../basics/keys.js';
import type { Anything } from '../basics/primitive.js';
import type { Access, ChooseByAccess, MapItem, Step } from './step.js';

/**
 * Applies `Each` to the elements of a tuple.
 *
 * A mapped tuple keeps labels but evaluates its elements at once, which never ends on a tuple that contains itself.
 * Those are rebuilt in literal syntax, which is lazy.
 */
export type MapTuple<T extends readonly unknown[], Each extends Step, Wanted extends Access> =
  NestsWithoutEnd<T> extends true
    ? MapLazily<T, Each, ChooseByAccess<Wanted, T extends unknown[] ? true : false, 'writable', 'readonly'>>
    : MapEagerly<TupleWithAccess<T, Wanted>, Each>;

type TupleWithAccess<T, Wanted extends Access> = Wanted extends 'same'
  ? T
  : Wanted extends 'readonly'
    ? Readonly<T>
    : { -readonly [Index in keyof T]: T[Index] };

type MapEagerly<T, Each extends Step> = Each['asDeclared'] extends true
  ? { [Index in keyof T]: MapItem<Each, Index extends string ? ValueWhenPresent<T, Index> : T[Index]> }
  : { [Index in keyof T]: MapItem<Each, T[Index]> };

type NestsWithoutEnd<T, Levels extends unknown[] = []> = [T] extends [never]
  ? false
  : Levels['length'] extends MostTupleLevels
    ? true
    : NestsWithoutEnd<TuplesAmong<T[number & keyof T]>, [...Levels, unknown]>;

type TuplesAmong<Element> = Anything extends Element
  ? never
  : Element extends readonly unknown[]
    ? '0' extends keyof Element
      ? Element
      : Element[number][] extends Element
        ? never
        : Element
    : never;

/** One character an element: `1` required, `?` optional, `*` rest. `TupleLayout<[1, 2?, ...3[]]>` gives `'1?*'`. */
type TupleLayout<T, Before extends string = ''> = T extends readonly []
  ? Before
  : T extends readonly [unknown, ...infer Rest]
    ? TupleLayout<Rest, `${Before}1`>
    : T extends readonly [...infer Start, unknown]
      ? `${TupleLayout<Start, Before>}1`
      : '0' extends keyof T
        ? T extends readonly [unknown?, ...infer Rest]
          ? TupleLayout<Rest, `${Before}?`>
          : never
        : `${Before}*`;

type MappedElement<T, Index extends string, Each extends Step> = MapItem<Each, Required<T>[Index & keyof T]>;

/** The rest element of a tuple whose fixed elements all stand before it. */
type MappedRestElement<T, Each extends Step> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer After]
    ? MappedRestElement<After, Each>
    : never
  : MapItem<Each, T[number & keyof T]>;

type ByAccess<Wanted extends Access, Open, Locked> = Wanted extends 'writable' ? Open : Locked;

// biome-ignore format: a table, one layout a row
type MapLazily<T extends readonly unknown[], S extends Step, Wanted extends Access, Shape = TupleLayout<T>> =
  Shape extends '1' ? ByAccess<Wanted, [MappedElement<T, '0', S>], readonly [MappedElement<T, '0', S>]>
  : Shape extends '11' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>]>
  : Shape extends '111' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>]>
  : Shape extends '1111' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>, MappedElement<T, '3', S>],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>, MappedElement<T, '3', S>]>
  : Shape extends '1?' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>?],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>?]>
  : Shape extends '11?' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>?],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>, MappedElement<T, '2', S>?]>
  : Shape extends '1??' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>?, MappedElement<T, '2', S>?],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>?, MappedElement<T, '2', S>?]>
  : Shape extends '??' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>?, MappedElement<T, '1', S>?],
      readonly [MappedElement<T, '0', S>?, MappedElement<T, '1', S>?]>
  : Shape extends '???' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>?, MappedElement<T, '1', S>?, MappedElement<T, '2', S>?],
      readonly [MappedElement<T, '0', S>?, MappedElement<T, '1', S>?, MappedElement<T, '2', S>?]>
  : Shape extends '1*' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, ...MappedRestElement<T, S>[]],
      readonly [MappedElement<T, '0', S>, ...MappedRestElement<T, S>[]]>
  : Shape extends '11*' ? ByAccess<Wanted,
      [MappedElement<T, '0', S>, MappedElement<T, '1', S>, ...MappedRestElement<T, S>[]],
      readonly [MappedElement<T, '0', S>, MappedElement<T, '1', S>, ...MappedRestElement<T, S>[]]>
  : [Shape, T] extends ['*1', readonly [...(infer Lead)[], infer Last]] ? ByAccess<Wanted,
      [...MapItem<S, Lead>[], MapItem<S, Last>],
      readonly [...MapItem<S, Lead>[], MapItem<S, Last>]>
  : MapAnyLayout<T, S, Wanted>;

/** Any other layout, as an intersection of the same meaning: the length, the fixed elements, and all the elements. */
type MapAnyLayout<T extends readonly unknown[], Each extends Step, Wanted extends Access> = [
  ByAccess<Wanted, MapItem<Each, T[number]>[], readonly MapItem<Each, T[number]>[]> &
    TupleWithAccess<{ [Index in keyof T]: unknown }, Wanted> &
    TupleWithAccess<
      { [Index in keyof T as Index extends `${number}` ? Index : never]: MapItem<Each, T[Index]> },
      Wanted
    >,
][0];
