/*
 * Makes a seal hold at any depth.
 *
 * The compiler assumes that two types match once it has met three lists, or three objects of one declaration, each
 * created after the one around it. Mapped types are lazy, so that is the order in which they are usually created, and
 * a secret further in would pass for its seal. The cure is a copy whose inner types exist before its outer ones.
 *
 * 1. List the containers and sealed objects below a value, level by level. With cycles, stop once nothing is new.
 * 2. Copy the deepest level first, then the one above it, and so on. The compiler remembers each copy.
 * 3. Each copy knows how many levels are left below it, so that a type that turns up twice is copied for each level.
 */

import type { IsAmong } from '../internal/compare.js';
import type { FieldKeys } from '../internal/keys.js';
import type { MapContainer } from '../internal/map-container.js';
import type { NoRealKey } from '../internal/other-keys.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { Step } from '../internal/step.js';
import type { UnlessGeneric } from '../internal/while-generic.js';
import type { Endless, HeldBy, HeldObjects, IsHolder } from './inside.js';
import type { MapIterable } from './iterables.js';
import type { IsContainer, PlainLiteral } from './kind-of.js';
import type { ListOf } from './nested-lists.js';

/**
 * The object `T`, which has seals further in. It is exported so that declaration files can name it.
 *
 * It has the very fields of `T`. It only changes the order in which the compiler creates their types, so that the
 * compiler compares them to the end. `_Terms` are the options that it was sealed under. They come first, so that the
 * compiler does not compare the `T`s of two objects that were sealed differently.
 *
 * @example
 * ```ts
 * type Post = SealedObject<'get', { by: { id: number; hash?: never } }>;
 * //=> { by: { id: number; hash?: never } }
 * ```
 */
export type SealedObject<in out _Terms, T, Left = unknown> = {
  // `NoInfer` hides where `T` was declared, so that the compiler does not count the outermost object among these.
  [Key in keyof NoInfer<T>]: FieldInOrder<T[Key], Left>;
};

/** A copy knows how many levels are `Left`. Unless its fields are `'ordered'` already, any other `SealedObject` starts the copying. */
type FieldInOrder<Value, Left> = Left extends 'ordered' ? Value : Ordering<Value, Left>[Stage<Left>];

interface Ordering<in out Value, in out Left> {
  known: Left extends number ? Copy<Value, Less[Left]> : InOrder<Value, IsDeep<Value>, Left>;
  generic: Value;
}

type IsNested<Value> = true extends HoldsHolder<Value> ? true : false;

type HoldsHolder<Value> = Value extends Primitive
  ? false
  : IsHolder<Value> extends true
    ? IsHolder<HeldBy<Value>>
    : false;

/** A value with a type parameter in it stays as it is, so that generic code can read it. */
type InOrder<Value, Deep, Key> =
  UnlessGeneric<
    Deep extends true ? (Levels<ToCopy<Value>, MostLevels> extends [] ? false : true) : false,
    Key
  > extends true
    ? InsideOut<Value, MostLevels>
    : Value;

/**
 * The `T` of a `SealedObject`, and `never` for any other object. Inference matches the alias by its name and reads no
 * field, which matters since a field may be waiting for the answer.
 */
export type Unwrapped<Value> = Value extends SealedObject<infer _Terms, infer T, infer _Left> | {}
  ? Anything extends T
    ? never
    : T
  : never;

/** A `SealedObject` of `T`, under the same terms as `Original`. */
export type Resealed<Original, T, Left = unknown> = Original extends
  | SealedObject<infer Terms, infer _T, infer _Left>
  | {}
  ? SealedObject<Terms, T, Left>
  : never;

/** The levels that are copied in a view. A compiler that compares more than 100 levels reports an error. */
type MostLevels = 64;

/** `Value` with its inner types created first, down to `Most` levels. */
export type InsideOut<Value, Most> = CopiedLast<Value, Levels<ToCopy<Value>, Most>>;

/** Whether `Value` adds enough levels to the object around it for the compiler to stop comparing. */
type IsDeep<Value> = true extends AddsLevels<ToCopy<Value>> ? true : false;

export type HasDeepField<T> = true extends AddsLevels<InFields<T>> ? true : false;

type AddsLevels<T> = T extends unknown
  ? IsHolder<T> extends true
    ? [ToCopy<HeldBy<T>>] extends [never]
      ? false
      : true
    : true
  : never;

/** The members of a value that are copied: sealed objects, and containers of objects that may have a seal. */
type ToCopy<Value> = Value extends Primitive
  ? never
  : Anything extends Value
    ? never
    : IsHolder<Value> extends true
      ? true extends MayBeSealed<HeldObjects<Value>>
        ? Value
        : never
      : Unwrapped<Value> extends never
        ? never
        : Value;

/** A derived object is a literal to the compiler. A record has no seal, unless it is a `SealedObject`. */
type MayBeSealed<T> = T extends Endless
  ? true
  : T extends PlainLiteral
    ? FieldKeys<T> | Unwrapped<T> extends never
      ? false
      : true
    : Unwrapped<T> extends never
      ? false
      : true;

type NextLevel<T> = T extends unknown ? (IsHolder<T> extends true ? ToCopy<HeldBy<T>> : InFields<Unwrapped<T>>) : never;

/** An index signature or a field of type `unknown` hides other fields from `T[keyof T]`. */
type InFields<T> = [keyof T & NoRealKey, Anything extends T[keyof T] ? true : never] extends [never, never]
  ? ToCopy<T[keyof T]>
  : EachField<{ [Key in keyof T]-?: ToCopy<T[Key]> }>;

type EachField<Each> = Each[keyof Each] | Each[FieldKeys<Each>];

/** The levels from the deepest up. If they do not end, they are listed again up to the first that brings nothing new. */
type Levels<Top, Most, Level = Top, Found extends unknown[] = []> = Level | false extends false
  ? Found
  : Found['length'] extends Most
    ? LevelsOfCycle<Top, Most>
    : Levels<Top, Most, NextLevel<Level>, [Level, ...Found]>;

type LevelsOfCycle<Level, Most, Found extends unknown[] = []> = true extends
  | IsAmong<Level, Found[number]>
  | (Found['length'] extends Most ? true : never)
  ? Found
  : LevelsOfCycle<NextLevel<Level>, Most, [Level, ...Found]>;

/** A comparison makes the compiler create a list that it had put off. Its outcome does not matter. */
type CopiedLast<Value, Pending extends unknown[], Done extends unknown[] = []> = Pending extends [
  infer Level,
  ...infer Above,
]
  ? Created<Copy<Level, [...Done, unknown]['length']>> | false extends unknown
    ? CopiedLast<Value, Above, [...Done, unknown]>
    : never
  : Copy<Value, Done['length']>;

type Created<T> = T extends { '~created': true } ? true : false;

type Copy<Value, Left> = Value extends Primitive
  ? Value
  : ToCopy<Value> extends never
    ? Value
    : IsHolder<Value> extends true
      ? [Left, IsNested<Value>] extends [0, true]
        ? Value
        : CopyHolder<Value, Left & number>
      : Resealed<Value, Unwrapped<Value>, Left>;

type CopyHolder<T, Left extends number> = T extends readonly unknown[]
  ? number[] extends { [Key in keyof T]: Key }
    ? ListOf<CopyItem<T[number], Less[Left]>>[T extends unknown[] ? 'writable' : 'readonly']
    : MapContainer<T, CopyStep<Less[Left]>>
  : IsContainer<T> extends true
    ? MapContainer<T, CopyStep<Less[Left]>>
    : MapIterable<T, CopyStep<Less[Left]>>;

interface CopyStep<in out Left> extends Step {
  output: CopyItem<this['input'], Left>;
}

/**
 * A plain object in a container is copied too. Otherwise its list would be the same type at every level, and the
 * compiler would remember a match that it had only assumed further down a cycle.
 */
type CopyItem<Item, Left> = Item extends PlainLiteral
  ? Unwrapped<Item> extends never
    ? FieldKeys<Item> extends never
      ? Item
      : { [Key in keyof Item]: Left extends unknown ? Item[Key] : never }
    : Copy<Item, Left>
  : Copy<Item, Left>;

/** `Less[N]` is `N - 1`, and stays at zero. */
// biome-ignore format: a table
type Less = [
  0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
  25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49,
  50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74,
  75, 76, 77, 78, 79, 80, 81, 82, 83, 84, 85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99,
];
