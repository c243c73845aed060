import type { IsAny, IsUnion } from '../internal/compare.js';
import type { NameKey } from '../internal/keys.js';
import type { KindOfObject, PlainLiteral } from '../internal/kind-of.js';
import type { Primitive } from '../internal/primitive.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { End, Segment, SplitPath, Unlisted } from './segments.js';

/**
 * The constraint for a dotted path into `T`: write `Given extends Path<T, Given>`. It is the path itself when that is
 * right, and otherwise the paths that could be meant, which the editor offers and the error lists.
 *
 * Only the given path is checked, so large and cyclic types cost nothing extra. A path steps through arrays without
 * an index and stops at leaves.
 *
 * @example
 * ```ts
 * type Staff = { boss: { mail: string; pay: number } | null };
 * type Right = Path<Staff, 'boss.pay'>;
 * //=> 'boss.pay'
 * type Wrong = Path<Staff, 'boss.pya'>;
 * //=> 'boss.mail' | 'boss.pay'
 * ```
 */
export type Path<T, Given> = [Given] extends [infer Each]
  ? (CheckEach<T, Each> | CheckByConstraint<T, Each>[GenericKey<T>]) & string
  : never;

/** Lets generic code write a path into its parameter's constraint, which is what a distributive type is judged by. */
type CheckByConstraint<T, Given> = T extends unknown ? { generic: CheckEach<T, Given> } : never;

type CheckEach<T, Given, Keys extends keyof T = keyof T> = Given extends string
  ? IsShortPath<T, Keys, Given> extends true
    ? Given
    : Walk<Roots<T>, Given, Given, ''>
  : never;

/** A short cut for the commonest paths: a key, or a key of a plain object at a key. */
type IsShortPath<T, Keys extends keyof T, Given> = [T] extends [NoRoot]
  ? false
  : Given extends Keys
    ? true
    : Given extends `${infer Head extends Keys & string}.${infer Rest}`
      ? [T[Head] & {}, Rest] extends [PlainLiteral, keyof (T[Head] & {})]
        ? true
        : false
      : false;

type NoRoot = Primitive | readonly unknown[];

/** The root is entered even if it is a class with private members. */
type Roots<T> = IsAny<T> extends true ? T : Exclude<Unlisted<T>, Primitive>;

/** One segment a turn, for all union members at once, so that the compiler runs it as a loop. */
type Walk<Objects, Left, Given, Behind extends string> =
  IsAny<Objects> extends true
    ? Given
    : Moves<Objects, Left> extends infer Found extends Move
      ? [Found] extends [never]
        ? Suggest<Objects, Behind>
        : End extends Found
          ? Given
          : Follow<Exclude<Found, End>, Given, Behind>
      : never;

type Move = End | Descent;

type Descent = [key: PropertyKey, rest: string, value: unknown];

type Moves<T, Left> = T extends unknown ? MoveOf<T, SplitPath<T, Left>> : never;

type MoveOf<T, Split extends Segment> = Split extends unknown
  ? Split[1] extends string
    ? [Split[0], Split[1], T[Split[0] & keyof T]]
    : End
  : never;

/** Members disagree on the rest only if one of them has a key with a dot; then each way is followed on its own. */
type Follow<Found extends Descent, Given, Behind extends string> =
  IsUnion<Found[1]> extends true
    ? FollowEach<Found, Given, Behind> extends infer Results
      ? Given extends Results
        ? Given
        : Results
      : never
    : Walk<Inside<Found[2]>, Found[1], Given, `${Behind}${Found[0] & (string | number)}.`>;

type FollowEach<Found extends Descent, Given, Behind extends string> = Found extends unknown
  ? Follow<Found, Given, Behind>
  : never;

type Inside<Value> = IsAny<Value> extends true ? Value : Enterable<Unlisted<Value>>;

type Enterable<T> = T extends Primitive ? never : KindOfObject<T> extends 'data' ? T : never;

/** The paths one segment on from `Behind`; past a leaf, the path to that leaf. */
type Suggest<Objects, Behind extends string> = [NextSegments<Objects>] extends [never]
  ? Behind extends `${infer ToLeaf}.`
    ? ToLeaf
    : '(this type has no fields)'
  : `${Behind}${NextSegments<Objects>}`;

type NextSegments<T> = T extends unknown ? Exclude<keyof T, NameKey | symbol> & (string | number) : never;
