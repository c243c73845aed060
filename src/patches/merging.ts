import type { AllOptional } from '../core/basics/flat.js';
import type {
  CachedKeys,
  FieldAt,
  FieldKeys,
  KeySpellings,
  ListFields,
  NoRealKey,
  Spellings,
  SpeltLike,
  ValueWhenPresent,
} from '../core/basics/keys.js';
import type { Outline, OutlineWithout, ReadonlyOutline } from '../core/basics/outline.js';
import type { NonObject, Nullish } from '../core/basics/primitive.js';
import type { KindToWalk } from '../core/kinds/kind-to-walk.js';
import type { SpreadFields } from '../core/kinds/own-fields.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsUnion } from '../everyday/type-tests.js';
import type { RequiredKeys } from '../objects/required-keys.js';

/** Whether `T` is one data object, and no union: the only field that a patch can change in part. */
export type IsSingleObject<T, Leaf = never> = [T] extends [NonObject]
  ? false
  : KindToWalk<T, Leaf> extends 'data'
    ? IsUnion<T> extends true
      ? false
      : true
    : false;

/** What `T` holds at `Key` when it has the key, through an index signature too; `never` if it cannot have it. */
export type ValueIfPresent<T, Key> =
  Key extends CachedKeys<T>
    ? ValueWhenPresent<T, Key>
    : IsIndexKey<Key> extends true
      ? Required<T>[Extract<keyof T, Key>]
      : Key extends KeySpellings<T>
        ? ValueWhenPresent<T, Key>
        : never;

/** What `T` holds at `Key`, with `undefined` if it may lack the key. */
export type ValueOrUndefined<T, Key> =
  Key extends RequiredKeySpellings<T> ? FieldAt<T, Key> : ValueIfPresent<T, Key> | undefined;

/** The required keys of `T`, however they are spelt. */
export type RequiredKeySpellings<T> = T extends unknown ? Spellings<RequiredKeys<T>> : never;

/** The fields that spreading a value copies: none of a primitive or a map, and the positions of a string or a list. */
export type Spreadable<T> = T extends '' | Exclude<NonObject, string>
  ? {}
  : T extends string
    ? { [index: number]: string }
    : T extends readonly unknown[]
      ? ListFields<T>
      : SpreadFields<T>;

/**
 * The keys of a target and of what is laid over it. A field is required if it is so in either, and readonly as the
 * target has it.
 */
export type MergedOutline<Target, Layer> = Outline<Target> &
  SpeltLike<ReadonlyOutline<Layer>, Target> &
  OutlineWithout<Layer, Spellings<FieldKeys<Target>>>;

/**
 * What generic code may read of an outcome: each field of `Target`, as it was or as the `Layer` has it, and the fields
 * that the layer adds. It stands in the branch that the compiler takes for the constraint, where nothing is inferred
 * yet.
 */
export type GenericMergeOutcome<Target, Layer> = Target extends unknown
  ? { [Key in keyof Target]: Target[Key] | FieldOfEachLayer<Layer, Key> } & FieldsAddedByLayer<Layer, FieldKeys<Target>>
  : never;

/** Where the layer may lack a field, the target may have one of any type that its constraint does not mention. */
type FieldsAddedByLayer<Layer, Known> = Layer extends NonObject
  ? unknown
  : { [Key in keyof Layer]: Key extends Exclude<RequiredKeys<Layer>, Known> ? Layer[Key] : unknown };

type FieldOfEachLayer<Layer, Key> = Layer extends unknown ? Layer[Key & keyof Layer] : never;

/** Like `NonNullable`, except that `unknown` does not turn into an empty object. */
export type Defined<T> = Exclude<T, Nullish>;

/** A patch that may also be absent. `Partial` is shorter in declarations, where no index signature rules it out. */
export type PatchThatMayBeAbsent<T> = keyof T & NoRealKey extends never ? Partial<T> : AllOptional<T>;
