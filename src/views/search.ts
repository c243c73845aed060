/*
 * Whether a plain value has anything in it for a view to change. One that has not comes back as the very same type.
 */

import type { Below, Endless, Objects } from '../deep/inside.js';
import type { PlainLiteral } from '../deep/kind-of.js';
import type { IsAmong } from '../internal/compare.js';
import type { FieldKeys } from '../internal/keys.js';
import type { Option } from '../internal/option.js';
import type { Primitive } from '../internal/primitive.js';
import type { UnlessGeneric } from '../internal/while-generic.js';
import type { ModelOf } from './any-model.js';
import type { ModelsFor } from './match.js';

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
        : Search<Below<Level, Option<Options, 'leaves'>>, Kind, Options, Asking, Seen | Level, [...Depth, unknown]>;

type TakesModel<T, Kind, Options> = T extends ModelOf | Endless
  ? true
  : [ModelsFor<T, never, Kind, Options>] extends [never]
    ? false
    : true;

/**
 * Whether a field of `T` may be a model, or a container of models. It reads no field further in, so a model's
 * own type, where this is all the searching there is, may hold views of itself.
 */
export type HoldsModels<T> = UnlessGeneric<T extends { [Key in keyof T]: SurelyNoModel } ? false : true, keyof T>;

export type MayBeModel<Value, Key> = UnlessGeneric<[Value] extends [SurelyNoModel] ? false : true, Key>;

type SurelyNoModel =
  | Primitive
  | readonly SurelyNoModel[]
  | (object & { '~policies'?: never; [Symbol.iterator]?: never; [Symbol.toStringTag]?: never });
