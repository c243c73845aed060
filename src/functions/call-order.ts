/*
 * A call first tries each overload that has a literal as the type of a parameter. A rebuilt overload takes its
 * parameters as one list, and so loses that rank.
 *
 * A call also prefers a later declaration of the same function or interface. No type can see where one ends.
 */

import type { NonObject } from '../core/basics/primitive.js';
import type { UnlessGeneric } from '../core/generic/while-generic.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsAny, IsUnion } from '../everyday/type-tests.js';

/**
 * The overloads in the order in which a call tries them.
 * `InCallOrder<[[0, [string], 1], [0, ['a'], 2]]>` gives `[[0, ['a'], 2], [0, [string], 1]]`.
 */
export type InCallOrder<Signatures> = Signatures extends [unknown, unknown, ...unknown[]]
  ? LiteralsFirst<Signatures>
  : Signatures;

type LiteralsFirst<Left, First extends unknown[] = [], Last extends unknown[] = []> = Left extends [
  infer Each,
  ...infer Rest,
]
  ? true extends HasLiteralParameter<Each[1 & keyof Each]>
    ? LiteralsFirst<Rest, [...First, Each], Last>
    : LiteralsFirst<Rest, First, [...Last, Each]>
  : [...First, ...Last];

type HasLiteralParameter<Given> = {
  [Index in keyof Given]: Index extends string
    ? UnlessGeneric<IsOneLiteral<Exclude<Given[Index], undefined>>, Index>
    : false;
}[number & keyof Given];

/** A member of an enum, a pattern and a union of literals are written otherwise, and have no such rank. */
type IsOneLiteral<Type> = Type | false extends NonObject
  ? IsUnion<Type> | IsAny<Type> extends false
    ? true extends IsWrittenAsLiteral<Type>
      ? true
      : false
    : false
  : false;

type IsWrittenAsLiteral<Type> = Type extends string | number | bigint
  ? IsIndexKey<`${Type}`> extends true
    ? false
    : Type extends string
      ? `${Type}` extends Type
        ? true
        : false
      : number extends Type
        ? false
        : true
  : Type extends boolean | null
    ? true
    : false;
