/*
 * Rebuilds a wrapper around its redacted contents. What a subclass or an ORM adds to the wrapper is left out, since
 * those members could hand the secrets out again.
 */

import type { Flat } from '../core/basics/flat.js';
import type { BareIterable } from '../core/walk/iterables.js';
import type { BareList, MapContainer } from '../core/walk/map-container.js';
import type { MapItem, Step } from '../core/walk/step.js';
import type { Signature } from '../functions/call-signatures.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ChunkOf, WebStream } from './forms.js';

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

/** A function with each of the `Signatures`, and `Each` applied to their results. */
export type BareFunction<Signatures, Each extends Step, Done = unknown> = Signatures extends [
  infer First extends Signature,
  ...infer Rest,
]
  ? BareFunction<Rest, Each, Done & Overload<First, Each>>
  : Done;

type Overload<It extends Signature, Each extends Step> = [(...parameters: It[1]) => MapItem<Each, It[2]>][0];

/** The `Fields` of a document, as its plain object has them: those that its JSON lacks may be missing. */
export type AsPlainObject<Fields, Json> = Fields extends unknown
  ? Flat<Partial<Fields> & Pick<Fields, KeysOf<Json> & keyof Fields>>
  : never;
