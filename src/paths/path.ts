import type { Atom } from '../deep/atom.js';
import type { PlainLiteral } from '../deep/kind-of.js';
import type { IsAny, IsUnion } from '../internal/compare.js';
import type { NameKey } from '../internal/keys.js';
import type { GenericKey } from '../internal/while-generic.js';
import type { Inside, Roots } from './entered.js';
import type { End, Segment, SplitPath } from './segments.js';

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
  ? (CheckEach<Roots<T>, Each> | CheckByConstraint<T, Each>[GenericKey<T>]) & string
  : never;

/** Lets generic code write a path into its parameter's constraint, which is what a distributive type is judged by. */
type CheckByConstraint<T, Given> = T extends unknown ? { generic: CheckEach<Roots<T>, Given> } : never;

type CheckEach<T, Given, Keys extends keyof T = keyof T> = Given extends string
  ? IsShortPath<T, Keys, Given> extends true
    ? Given
    : Walk<T, Given, Given, ''>
  : never;

/** A short cut for the commonest paths: a key, or a key of a plain object at a key. */
type IsShortPath<T, Keys extends keyof T, Given> = [T] extends [never]
  ? false
  : Given extends Keys
    ? true
    : Given extends `${infer Head extends Keys & string}.${infer Rest}`
      ? IsPlainField<T[Head] & {}, Rest>
      : false;

type IsPlainField<Value, Key> = [Value, Key, Extract<Value, Atom>] extends [PlainLiteral, keyof Value, never]
  ? true
  : false;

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

/** The paths one segment on from `Behind`; past a leaf, the path to that leaf. */
type Suggest<Objects, Behind extends string> = [NextSegments<Objects>] extends [never]
  ? Behind extends `${infer ToLeaf}.`
    ? ToLeaf
    : '(this type has no fields)'
  : `${Behind}${NextSegments<Objects>}`;

type NextSegments<T> = T extends unknown ? Exclude<keyof T, NameKey | symbol> & (string | number) : never;
