/*
 * Whether a plain value has anything in it for a view to change. One that has not comes back as the very same type.
 */

import type { Atom } from '../deep/atom.js';
import type { Below, Endless, HeldObjects, Objects } from '../deep/inside.js';
import type { Unwrapped } from '../deep/inside-out.js';
import type { AnyIterable, YieldOf } from '../deep/iterables.js';
import type { KindOf, PlainLiteral } from '../deep/kind-of.js';
import type { IsAmong } from '../internal/compare.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { Anything, Primitive } from '../internal/primitive.js';
import type { UnlessGeneric } from '../internal/while-generic.js';
import type { ModelOf } from './any-model.js';
import type { Hiding, ModelsFor } from './match.js';

/**
 * Whether the `Value` at `Key` may hold a model, or an object that takes a listed one. With no models listed, a type
 * parameter is taken to hold none, so that generic code can read the field.
 */
export type MayHoldModel<Value, Key, Kind, Options> = [Option<Options, 'models'> | Option<Options, '~near'>] extends [
  never,
]
  ? UnlessGeneric<Search<Objects<Value>, Kind, Options, Key>, Key>
  : Search<Objects<Value>, Kind, Options, Key>;

/** A derived type that has the same key may be the very view that is asking, and cannot be searched yet. */
export type MayHoldSelf<Value, Key, Kind, Options> = UnlessGeneric<
  Search<Objects<Value>, Kind, Options, Key> extends 'self' ? true : false,
  Key
>;

/** Whether the result of a `toJSON` has a secret of one of the models, or holds an object that takes one. */
export type MayRevealSecret<Result, Kind, Options> = UnlessGeneric<
  Kind extends 'get' | 'view'
    ? [Hiding<Objects<Result>, Option<Options, 'models'> | Option<Options, '~near'>>] extends [never]
      ? Search<Below<Objects<Result>, Option<Options, 'leaves'>>, Kind, Options>
      : true
    : false,
  Kind
>;

type HasKey<T, Key> = T extends PlainLiteral ? (Key extends FieldKeys<T> ? true : false) : false;

/**
 * Level by level, until one adds nothing new or has the `Asking` key. Past five levels it says yes, and leaves the rest
 * to the lazy walk.
 */
export type Search<Level, Kind, Options, Asking = never, Seen = never, Depth extends unknown[] = []> = [Level] extends [
  never,
]
  ? false
  : true extends HasKey<Level, Asking>
    ? 'self'
    : IsAmong<Level, Seen> extends true
      ? false
      : true extends TakesModel<Level, Kind, Options> | (Depth['length'] extends 5 ? true : never)
        ? true
        : Search<Further<Level, Option<Options, 'leaves'>>, Kind, Options, Asking, Seen | Level, [...Depth, unknown]>;

/** What the fields of each object hold, what it yields if it is an iterable, and what its `toJSON` returns. */
type Further<T, Leaf> = T extends unknown
  ? Unwrapped<T> extends never
    ? Below<T, Leaf> | KnownObjects<HandedOut<T, Leaf>, Leaf>
    : Below<Unwrapped<T>, Leaf>
  : never;

type HandedOut<T, Leaf> = T extends Atom | Leaf | PlainLiteral
  ? never
  : T extends AnyIterable
    ? KnownOnly<YieldOf<T>>
    : KindOf<T> extends 'data'
      ? KnownOnly<T extends { toJSON(...parameters: never): infer Result } ? Result : never>
      : never;

/** A type parameter is taken to hold no model, so that generic code can read an iterable of it. */
type KnownObjects<Value, Key> =
  UnlessGeneric<Objects<Value> extends never ? false : true, Key> extends true ? Objects<Value> : never;

type KnownOnly<Value> = Anything extends Value ? never : Value;

/** Whether the items of an iterable that is no container take a model, by a `Link` or further in. */
export type YieldsModel<T, Link, Kind, Options> = T extends AnyIterable
  ? [Link] extends [never]
    ? Search<Objects<HandedOut<T, Option<Options, 'leaves'>>>, Kind, Options>
    : [LinkedAmong<HeldObjects<HandedOut<T, Option<Options, 'leaves'>>>, Link, Kind, Options>] extends [never]
      ? false
      : true
  : false;

type LinkedAmong<T, Link, Kind, Options> = T extends unknown
  ? KindOf<T, Option<Options, 'leaves'>> extends 'data'
    ? T
    : ModelsFor<T, Link, Kind, Options>
  : never;

type TakesModel<T, Kind, Options> = T extends ModelOf | Endless
  ? true
  : [ModelsFor<T, never, Kind, Options>] extends [never]
    ? false
    : true;

/**
 * Whether a field of `T` may be a model, a container of models, or a `toJSON`. It reads no field further in, so a model's
 * own type, where this is all the searching there is, may hold views of itself.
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
  | Primitive
  | readonly SurelyNoModel[]
  | (object & {
      '~policies'?: never;
      [Symbol.iterator]?: never;
      [Symbol.asyncIterator]?: never;
      [Symbol.toStringTag]?: never;
    });
