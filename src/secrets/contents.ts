/*
 * What a value holds under no field name. A path has a segment for each field and for nothing else, so the search for
 * secrets first opens every list, promise, function and other wrapper around a value.
 *
 * 1. Split an object into its fields and the values that it holds, as `parts.ts` says.
 * 2. Split those values in turn, until no new one turns up.
 * 3. The result is every object of fields that was found, and `Unseen` if some part could be anything.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { MostWrappers } from '../core/basics/depth-limits.js';
import type { NoRealKey } from '../core/basics/keys.js';
import type { Anything } from '../core/basics/primitive.js';
import type { AlwaysLeaf } from '../core/kinds/kind-to-walk.js';
import type { Direction } from '../views/models/retyping.js';
import type { SimpleObject } from './forms.js';
import type { PartsOf } from './parts.js';

/** Stands for a value that could be anything, such as `any`. */
export type Unseen = 'unseen';

/** What a search looks at. It is all that the shape of a type depends on, so audiences and models share the work. */
export interface SearchScope<out Leaf = unknown, out Side extends Direction = Direction> {
  /** The types that the `leaves` option lists. */
  leaf: Leaf;
  /** What holds no field: those, primitives and registered leaves. Naming dates saves classifying each. */
  whole: Leaf | AlwaysLeaf | Date;
  /** The half of a route that counts: `'input'` or `'output'`. */
  side: Side;
}

/**
 * The objects with fields that `Value` is or holds, and `Unseen`. A plain object, or a list of them, takes a short
 * cut.
 * `ObjectsToSearch<Promise<Map<string, User[]>>, Rules['scope']>` gives `User`.
 */
export type ObjectsToSearch<Value, Within extends SearchScope> = Value extends Within['whole']
  ? never
  : Value extends SimpleObject
    ? keyof Value & NoRealKey extends never
      ? Value
      : OpenLayers<LayersOf<Value, Within>>
    : Value extends SimpleObject[]
      ? number[] extends { [Key in keyof Value]: Key }
        ? ItemsToSearch<Value[number], Within>
        : OpenLayers<LayersOf<Value, Within>>
      : OpenLayers<LayersOf<Value, Within>>;

/** A record may hold the very list that it is in, so it takes no short cut. */
type ItemsToSearch<Item, Within extends SearchScope> = Item extends Within['whole']
  ? never
  : keyof Item & NoRealKey extends never
    ? Item
    : OpenLayers<LayersOf<Item, Within>>;

/** Whether every member of an object is a field with a name. */
export type IsSimpleObject<T> = T extends SimpleObject ? (keyof T & NoRealKey extends never ? true : false) : false;

/** Most values have one wrapper at most, which spares them the loop. */
type OpenLayers<Layers extends AnyLayer> = Layers['inner']['inner']['isLayer'] extends never
  ? Layers['fields'] | Layers['inner']['fields']
  : OpenEveryLayer<Layers>;

/** A list of itself, such as `Json`, ends when a step finds nothing new. */
type OpenEveryLayer<Layers extends AnyLayer, Depth extends unknown[] = []> =
  IsSameType<Layers | never, Layers | Layers['inner']> extends true
    ? Layers['fields']
    : Depth['length'] extends MostWrappers
      ? Layers['fields'] | Unseen
      : OpenEveryLayer<Layers | Layers['inner'], [...Depth, unknown]>;

interface AnyLayer {
  isLayer: true;
  fields: unknown;
  inner: AnyLayer;
}

type LayersOf<Value, Within extends SearchScope> = Anything extends Value
  ? UnseenLayer
  : Value extends Within['whole']
    ? never
    : Layer<Value, Within>;

interface UnseenLayer extends AnyLayer {
  fields: Unseen;
  inner: never;
}

interface Layer<in out T, in out Within extends SearchScope> {
  isLayer: true;
  fields: PartsOf<T, Within['side']>['fields'];
  inner: LayersOf<PartsOf<T, Within['side']>['holds'], Within>;
}
