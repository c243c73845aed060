import type { AreLargeUnions, CollapsedUnion } from '../cases/large-unions.js';
import type { FieldAt, FieldKeys, NoRealKey, Spellings, SpeltLike } from '../core/basics/keys.js';
import type { OrderOutline, Outline, OutlineWithout } from '../core/basics/outline.js';
import type { Anything, NonObject } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Stage } from '../core/generic/stage.js';

/**
 * `T` with the fields of `Fields`, declared anew or added. Unlike in a patch, `Fields` always wins, modifiers included.
 * `Override` and `Extend` do one half each, and check the keys.
 *
 * Use it in generic code, or when you do not know which keys exist already.
 *
 * @see {@link ApplyPatch}, for the result of a spread, in which an optional field may leave the old value.
 * @example
 * ```ts
 * type Row = Merge<{ readonly id: number; at: Date }, { at?: string; rank: number }>;
 * //=> { readonly id: number; at?: string; rank: number }
 * ```
 */
export type Merge<T extends NotModel<T>, Fields extends ObjectConstraint<Fields>> = [T, Fields] extends [
  unknown,
  unknown,
]
  ? MergeEach<T, Fields, AreLargeUnions<Fields, T>>
  : never;

/** It refuses anything but an object, and lets a type parameter with no constraint through. */
type ObjectConstraint<Fields> = ObjectConstraintStages[Stage<[Fields] extends [infer Given] ? Given : never>];

interface ObjectConstraintStages {
  known: object;
  generic: unknown;
}

type MergeEach<T, Fields, Large> = Fields extends unknown
  ? MergeOntoEach<Large extends true ? CollapsedUnion<T, Fields> : T, Fields>
  : never;

type MergeOntoEach<T, Fields> = T extends NonObject
  ? T
  : Anything extends Fields
    ? Fields
    : (keyof T | keyof Fields) & NoRealKey extends never
      ? Merged<T, Fields, Spellings<keyof Fields>>
      : Merged<
          T,
          Fields,
          Spellings<FieldKeys<Fields>> | Exclude<keyof Fields, FieldKeys<Fields>>,
          Exclude<FieldKeys<T>, Spellings<FieldKeys<Fields>>>
        >;

/** `Spared` are the fields of `T` that only an index signature of `Fields` covers. */
type Merged<T, Fields, Replaced, Spared = never> = [
  {
    [Key in keyof (OrderOutline<T> &
      OutlineOfKept<T, Replaced, Spared> &
      Outline<SpeltLike<Fields, T>>)]: Key extends Spared
      ? FieldAt<T, Key>
      : Key extends Replaced
        ? FieldAt<Fields, Key>
        : FieldAt<T, Key>;
  },
][0];

type OutlineOfKept<T, Replaced, Spared> = [Spared] extends [never]
  ? OutlineWithout<T, Replaced>
  : { [Key in keyof T as Key extends Spared ? Key : Key extends Replaced ? never : Key]: unknown };
