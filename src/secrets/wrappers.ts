/*
 * Rebuilds a wrapper around its redacted contents. What a subclass or an ORM adds to the wrapper is left out, since
 * those members could hand the secrets out again.
 */

import type { Flat } from '../core/basics/flat.js';
import type { BareList } from '../core/walk/bare-list.js';
import type { BareIterable } from '../core/walk/iterables.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { MapItem, Step } from '../core/walk/step.js';
import type { Signature } from '../functions/call-signatures.js';
import type { List } from '../functions/overload-slots.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { Direction } from '../views/models/retyping.js';
import type { ChunkOf, WebStream } from './packages.js';

/** The keys of a map are mapped as well as its values. */
export type BareContainer<T, Each extends Step> = T extends readonly unknown[]
  ? MapContainer<BareList<T>, Each>
  : T extends ReadonlyMap<infer Key, infer Item>
    ? T extends Map<unknown, unknown>
      ? Map<MapItem<Each, Key>, MapItem<Each, Item>>
      : ReadonlyMap<MapItem<Each, Key>, MapItem<Each, Item>>
    : T extends ReadonlySet<infer Item>
      ? T extends Set<unknown>
        ? Set<MapItem<Each, Item>>
        : ReadonlySet<MapItem<Each, Item>>
      : T extends Promise<infer Item>
        ? Promise<MapItem<Each, Item>>
        : never;

/** A stream or a collection, as the ways to read it. Its `toJSON` is sealed, since that may be what leaks. */
export type BareCollection<T, Each extends Step> = BareIterable<T, Each> &
  (T extends WebStream
    ? { getReader(): { read(): Promise<{ value?: MapItem<Each, ChunkOf<T>> | undefined }> } }
    : unknown) &
  ('toJSON' extends keyof T ? { toJSON?: never } : unknown);

/** A property is compared strictly, where a method would take an observer of anything related. */
export type BareObservable<Value> = [
  { subscribe: (observer: { next: (value: Value) => void }) => { unsubscribe(): void } },
][0];

/** A function with each of the `Signatures`, and `Each` applied to their results, or to their parameters for requests. */
export type BareFunction<Signatures, Each extends Step, Side extends Direction, Done = unknown> = Signatures extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? BareFunction<Rest, Each, Side, Done & Overload<First, Each, Side>>
  : Done;

type Overload<It extends Signature, Each extends Step, Side extends Direction> = Side extends 'input'
  ? (...parameters: MapParameters<It[1], Each>) => It[2]
  : (...parameters: It[1]) => MapItem<Each, It[2]>;

type MapParameters<Given extends List, Each extends Step> = { [Index in keyof Given]: MapItem<Each, Given[Index]> };

/** The `Fields` of a document, as its plain object has them: those that its JSON lacks may be missing. */
export type AsPlainObject<Fields, Json> = Fields extends unknown
  ? Flat<Partial<Fields> & Pick<Fields, KeysOf<Json> & keyof Fields>>
  : never;
