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

import type { IsAmong } from '../basics/compare.js';
import type { MostCopiedLevels, OneLess } from '../basics/depth-limits.js';
import type { FieldKeys, NoRealKey } from '../basics/keys.js';
import type { Anything, NonObject } from '../basics/primitive.js';
import type { Stage } from '../generic/stage.js';
import type { UnlessGeneric } from '../generic/while-generic.js';
import type { TypeLiteral } from '../kinds/form-of.js';
import type { IsContainer } from '../kinds/kind-to-walk.js';
import type { MapIterable } from './iterables.js';
import type { MapContainer } from './map-container.js';
import type { EagerList } from './nested-lists.js';
import type {
  IsContainerOrIterable,
  ItemsOrYields,
  ObjectsInsideOrYielded,
  TooDeeplyNested,
} from './objects-inside.js';
import type { Step } from './step.js';

/**
 * A step for declaration files: the object `T`, which has seals further in.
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

/**
 * A copy knows how many levels are `Left`. Unless its fields are `'ordered'` already, any other `SealedObject` starts
 * the copying.
 */
type FieldInOrder<Value, Left> = Left extends 'ordered' ? Value : FieldInOrderStages<Value, Left>[Stage<Left>];

interface FieldInOrderStages<in out Value, in out Left> {
  known: Left extends number
    ? CopyAtLevel<Value, OneLess[Left]>
    : InsideOutIfDeep<Value, IsDeepEnoughToCutOff<Value>, Left>;
  generic: Value;
}

type HasNestedContainer<Value> = true extends HoldsContainer<Value> ? true : false;

type HoldsContainer<Value> = Value extends NonObject
  ? false
  : IsContainerOrIterable<Value> extends true
    ? IsContainerOrIterable<ItemsOrYields<Value>>
    : false;

/** A value with a type parameter in it stays as it is, so that generic code can read it. */
type InsideOutIfDeep<Value, Deep, Key> =
  UnlessGeneric<
    Deep extends true ? (LevelsToCopy<MembersToCopy<Value>, MostCopiedLevels> extends [] ? false : true) : false,
    Key
  > extends true
    ? InsideOut<Value, MostCopiedLevels>
    : Value;

/**
 * The `T` of a `SealedObject`, and `never` for any other object. Inference matches the alias by its name and reads no
 * field, which matters since a field may be waiting for the answer.
 */
export type InsideSealedObject<Value> = Value extends SealedObject<infer _Terms, infer T, infer _Left> | {}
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

/** `Value` with its inner types created first, down to `Most` levels. */
export type InsideOut<Value, Most> = CopyDeepestFirst<Value, LevelsToCopy<MembersToCopy<Value>, Most>>;

/**
 * Whether `Value` adds enough levels to the object around it for the compiler to stop comparing. Copying any other value
 * would nest so many instantiations that the compiler gives up on ten records of lists.
 */
type IsDeepEnoughToCutOff<Value> = true extends AddsLevels<MembersToCopy<Value>> ? true : false;

/** Whether a field of `T` adds that many levels. */
export type HasDeepField<T> = true extends AddsLevels<ToCopyInFields<T>> ? true : false;

type AddsLevels<T> = T extends unknown
  ? IsContainerOrIterable<T> extends true
    ? [MembersToCopy<ItemsOrYields<T>>] extends [never]
      ? false
      : true
    : true
  : never;

/**
 * The members of a value that are copied: sealed objects, and containers of objects that may have a seal.
 * `MembersToCopy<1 | Date[] | { hash?: never }[]>` gives `{ hash?: never }[]`.
 */
type MembersToCopy<Value> = Value extends NonObject
  ? never
  : Anything extends Value
    ? never
    : IsContainerOrIterable<Value> extends true
      ? true extends MayBeSealed<ObjectsInsideOrYielded<Value>>
        ? Value
        : never
      : InsideSealedObject<Value> extends never
        ? never
        : Value;

/** A derived object is a literal to the compiler. A record has no seal, unless it is a `SealedObject`. */
type MayBeSealed<T> = T extends TooDeeplyNested
  ? true
  : T extends TypeLiteral
    ? FieldKeys<T> | InsideSealedObject<T> extends never
      ? false
      : true
    : InsideSealedObject<T> extends never
      ? false
      : true;

type NextLevelToCopy<T> = T extends unknown
  ? IsContainerOrIterable<T> extends true
    ? MembersToCopy<ItemsOrYields<T>>
    : ToCopyInFields<InsideSealedObject<T>>
  : never;

/** An index signature or a field of type `unknown` hides other fields from `T[keyof T]`. */
type ToCopyInFields<T> = [keyof T & NoRealKey, Anything extends T[keyof T] ? true : never] extends [never, never]
  ? MembersToCopy<T[keyof T]>
  : ValuesOfEveryField<{ [Key in keyof T]-?: MembersToCopy<T[Key]> }>;

type ValuesOfEveryField<Each> = Each[keyof Each] | Each[FieldKeys<Each>];

/**
 * The levels from the deepest up. If they do not end, they are listed again up to the first that brings nothing new.
 * `LevelsToCopy<User[][], 9>` gives `[User[], User[][]]`.
 */
type LevelsToCopy<Top, Most, Level = Top, Found extends unknown[] = []> = Level | false extends false
  ? Found
  : Found['length'] extends Most
    ? LevelsOfCycle<Top, Most>
    : LevelsToCopy<Top, Most, NextLevelToCopy<Level>, [Level, ...Found]>;

type LevelsOfCycle<Level, Most, Found extends unknown[] = []> = true extends
  | IsAmong<Level, Found[number]>
  | (Found['length'] extends Most ? true : never)
  ? Found
  : LevelsOfCycle<NextLevelToCopy<Level>, Most, [Level, ...Found]>;

/** A comparison makes the compiler create a list that it had put off. Its outcome does not matter. */
type CopyDeepestFirst<Value, Pending extends unknown[], Done extends unknown[] = []> = Pending extends [
  infer Level,
  ...infer Above,
]
  ? ForceCreation<CopyAtLevel<Level, [...Done, unknown]['length']>> | false extends unknown
    ? CopyDeepestFirst<Value, Above, [...Done, unknown]>
    : never
  : CopyAtLevel<Value, Done['length']>;

type ForceCreation<T> = T extends { '~created': true } ? true : false;

type CopyAtLevel<Value, Left> = Value extends NonObject
  ? Value
  : MembersToCopy<Value> extends never
    ? Value
    : IsContainerOrIterable<Value> extends true
      ? [Left, HasNestedContainer<Value>] extends [0, true]
        ? Value
        : CopyContainer<Value, Left & number>
      : Resealed<Value, InsideSealedObject<Value>, Left>;

type CopyContainer<T, Left extends number> = T extends readonly unknown[]
  ? number[] extends { [Key in keyof T]: Key }
    ? EagerList<CopyItem<T[number], OneLess[Left]>>[T extends unknown[] ? 'writable' : 'readonly']
    : MapContainer<T, CopyStep<OneLess[Left]>>
  : IsContainer<T> extends true
    ? MapContainer<T, CopyStep<OneLess[Left]>>
    : MapIterable<T, CopyStep<OneLess[Left]>>;

interface CopyStep<in out Left> extends Step {
  output: CopyItem<this['input'], Left>;
}

/**
 * A plain object in a container is copied too. Otherwise its list would be the same type at every level, and the
 * compiler would remember a match that it had only assumed further down a cycle.
 */
type CopyItem<Item, Left> = Item extends TypeLiteral
  ? InsideSealedObject<Item> extends never
    ? FieldKeys<Item> extends never
      ? Item
      : { [Key in keyof Item]: Left extends unknown ? Item[Key] : never }
    : CopyAtLevel<Item, Left>
  : CopyAtLevel<Item, Left>;
