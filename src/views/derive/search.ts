/*
 * Whether a plain value has anything in it for a view to change. If it has not, the view keeps the very same type.
 *
 * 1. Take the objects that the value is or holds. They are the first level.
 * 2. If one of them is a model, or takes a listed one, the answer is yes.
 * 3. Otherwise go on to the objects in their fields. If a level brings nothing new, the answer is no.
 * 4. Past five levels the answer is yes, which leaves the rest to the lazy walk.
 */

import type { IsAmong } from '../../core/basics/compare.js';
import type { MostLevelsSearchedForModels } from '../../core/basics/depth-limits.js';
import type { FieldKeys } from '../../core/basics/keys.js';
import type { Option } from '../../core/basics/option.js';
import type { NonObject } from '../../core/basics/primitive.js';
import type { UnlessGeneric } from '../../core/generic/while-generic.js';
import type { PlainLiteral } from '../../core/kinds/form-of.js';
import type { AlwaysLeaf, KindToWalk } from '../../core/kinds/kind-to-walk.js';
import type { InsideSealedObject } from '../../core/walk/inside-out.js';
import type {
  AnyIterable,
  IsBuiltInIterable,
  IsIterableData,
  WithoutIterators,
  YieldOf,
} from '../../core/walk/iterables.js';
import type {
  ObjectsBelow,
  ObjectsInFields,
  ObjectsInside,
  ObjectsInsideOrYielded,
  TooDeeplyNested,
} from '../../core/walk/objects-inside.js';
import type { ModelOf } from '../models/any-model.js';
import type { ModelsFor, ModelsThatHide } from '../models/match.js';
import type { ViewName } from '../models/policy-keys.js';

/**
 * Whether the `Value` at `Key` may hold a model, or an object that takes a listed one. With no models listed, a type
 * parameter is taken to hold none, so that generic code can read the field.
 */
export type MayHoldModel<Value, Key, Which extends ViewName, Options> = [
  Option<Options, 'models'> | Option<Options, '~near'>,
] extends [never]
  ? UnlessGeneric<SearchForModels<ObjectsInside<Value>, Which, Options, Key>, Key>
  : SearchForModels<ObjectsInside<Value>, Which, Options, Key>;

/** A derived type that has the same key may be the very view that is asking, and cannot be searched yet. */
export type MayHoldSelf<Value, Key, Which extends ViewName, Options> = UnlessGeneric<
  SearchForModels<ObjectsInside<Value>, Which, Options, Key> extends 'self' ? true : false,
  Key
>;

/** Whether the result of a `toJSON` has a secret of one of the models, or holds an object that takes one. */
export type MayRevealSecret<Result, Which extends ViewName, Options> = UnlessGeneric<
  Which extends 'get' | 'view'
    ? [ModelsThatHide<ObjectsInside<Result>, Option<Options, 'models'> | Option<Options, '~near'>>] extends [never]
      ? SearchForModels<ObjectsBelow<ObjectsInside<Result>, Option<Options, 'leaves'>>, Which, Options>
      : true
    : false,
  Which
>;

type IsLiteralWithKey<T, Key> = T extends PlainLiteral ? (Key extends FieldKeys<T> ? true : false) : false;

/**
 * It answers `'self'` if it meets a literal with the `Asking` key, since that may be the view that is asking.
 * `SearchForModels<{ page: { by: UserModel } }, 'get', {}>` gives `true`.
 */
export type SearchForModels<
  Level,
  Which extends ViewName,
  Options,
  Asking = never,
  Seen = never,
  Depth extends unknown[] = [],
> = [Level] extends [never]
  ? false
  : true extends IsLiteralWithKey<Level, Asking>
    ? 'self'
    : IsAmong<Level, Seen> extends true
      ? false
      : true extends
            | TakesModel<Level, Which, Options>
            | (Depth['length'] extends MostLevelsSearchedForModels ? true : never)
        ? true
        : SearchForModels<
            NextLevelToSearch<Level, Option<Options, 'leaves'>>,
            Which,
            Options,
            Asking,
            Seen | Level,
            [...Depth, unknown]
          >;

/** What the fields of each object hold, what it yields if it is an iterable, and what its `toJSON` returns. */
type NextLevelToSearch<T, Leaf> = T extends unknown
  ? InsideSealedObject<T> extends never
    ? ObjectsInDataOrIterable<T, Leaf> | KnownObjects<YieldedOrSerialised<T, Leaf>, Leaf>
    : ObjectsInDataOrIterable<InsideSealedObject<T>, Leaf>
  : never;

type ObjectsInDataOrIterable<T, Leaf> = T extends AnyIterable
  ? IsIterableData<T, Leaf> extends true
    ? KnownObjectsInFields<WithoutIterators<T>>
    : never
  : ObjectsBelow<T, Leaf>;

type KnownObjectsInFields<T> = ObjectsInFields<T, { [Key in keyof T]-?: KnownObjects<T[Key], Key> }>;

type YieldedOrSerialised<T, Leaf> = T extends AlwaysLeaf | Leaf | PlainLiteral
  ? never
  : T extends AnyIterable
    ? YieldOf<T>
    : KindToWalk<T> extends 'data'
      ? T extends { toJSON(...parameters: never): infer Result }
        ? Result
        : never
      : never;

/** A type parameter is taken to hold no model, so that generic code can read an iterable of it. */
type KnownObjects<Value, Key> =
  UnlessGeneric<ObjectsInside<Value> extends never ? false : true, Key> extends true ? ObjectsInside<Value> : never;

/** Whether the items of an iterable that is no container take a model, by a `Link` or further in. */
export type YieldsModel<T, Link, Which extends ViewName, Options> = T extends AnyIterable
  ? [Link] extends [never]
    ? SearchForModels<ObjectsInside<YieldedOrSerialised<T, Option<Options, 'leaves'>>>, Which, Options>
    : [
          ObjectsTakingLink<
            ObjectsInsideOrYielded<YieldedOrSerialised<T, Option<Options, 'leaves'>>>,
            Link,
            Which,
            Options
          >,
        ] extends [never]
      ? false
      : true
  : false;

/** Whether the fields of an iterable hold a model, whatever its items do. */
export type FieldsOfIterableHoldModel<T, Which extends ViewName, Options> =
  IsBuiltInIterable<T> extends true
    ? false
    : SearchForModels<KnownObjectsInFields<WithoutIterators<T>>, Which, Options>;

/** The keys of the fields that hold the `Items`, or that have a model at most two levels down. */
export type KeysNearModels<T, Items, Which extends ViewName, Options> = keyof {
  [Key in keyof T as true extends IsNearModel<KnownObjects<T[Key], Key>, Items, Which, Options> ? Key : never]: unknown;
};

type IsNearModel<T, Items, Which extends ViewName, Options> = T extends unknown
  ? IsAmong<T, Items> | TakesModel<T | ObjectsBelow<T, Option<Options, 'leaves'>>, Which, Options>
  : never;

type ObjectsTakingLink<T, Link, Which extends ViewName, Options> = T extends unknown
  ? KindToWalk<T, Option<Options, 'leaves'>> extends 'data'
    ? T
    : ModelsFor<T, Link, Which, Options>
  : never;

type TakesModel<T, Which extends ViewName, Options> = T extends ModelOf | TooDeeplyNested
  ? true
  : [ModelsFor<T, never, Which, Options>] extends [never]
    ? false
    : true;

/**
 * Whether a field of `T` may be a model, a container of models, or a `toJSON`. It reads no field further in, so a
 * model's own type, where this is all the searching there is, may hold views of itself.
 */
export type HoldsModels<T> = UnlessGeneric<
  T extends { [Key in keyof T]: SurelyNoModel } & NoToJson ? false : true,
  keyof T
>;

interface NoToJson {
  toJSON?: never;
}

export type MayBeModel<Value, Key> = UnlessGeneric<[Value] extends [SurelyNoModel] ? false : true, Key>;

type SurelyNoModel =
  | NonObject
  | readonly SurelyNoModel[]
  | (object & {
      '~policies'?: never;
      [Symbol.iterator]?: never;
      [Symbol.asyncIterator]?: never;
      [Symbol.toStringTag]?: never;
    });
