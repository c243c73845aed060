/*
 * What a value holds under no field name. A path has a segment for each field and for nothing else, so the search for
 * secrets first opens every list, promise, function and other wrapper around a value.
 *
 * 1. Split an object into its `Parts`: the fields that add a segment, and the values that it holds without one.
 * 2. Split those values in turn, until no new one turns up.
 * 3. The contents are all the objects of fields that were found, and `Unseen` if some part could be anything.
 */

import type { Atom } from '../deep/atom.js';
import type { FormOf } from '../deep/form-of.js';
import type { Objects } from '../deep/inside.js';
import type { YieldOf } from '../deep/iterables.js';
import type { PlainLiteral } from '../deep/kind-of.js';
import type { OwnFields } from '../deep/own-fields.js';
import type { AnyFunction } from '../functions/call-signatures.js';
import type { IsSelf } from '../internal/compare.js';
import type { FieldKeys, IsIndexKey } from '../internal/keys.js';
import type { BareList, IsBareList, ListKey } from '../internal/map-container.js';
import type { NoRealKey } from '../internal/other-keys.js';
import type { Anything, Nullish, Primitive } from '../internal/primitive.js';
import type { Stage } from '../internal/stage.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ChunkOf, FormForSecrets, JsonOf, Reference, SignaturesOf } from './forms.js';

/** Stands for a value that could be anything, such as `any`. */
export type Unseen = 'unseen';

/** What a search looks at. It is all that the shape of a type depends on, so audiences and models share the work. */
export interface Scope<out Leaf = unknown, out Side = unknown> {
  /** The types that the `leaves` option lists. */
  leaf: Leaf;
  /** What holds no field: those, primitives and registered leaves. Naming dates saves classifying each. */
  whole: Leaf | Atom | Date;
  /** The half of a route that counts: `'input'` or `'output'`. */
  side: Side;
}

/** The objects with fields that `Value` is or holds, and `Unseen`. A plain object, or a list of them, takes a short cut. */
export type Contents<Value, Within extends Scope> = Value extends Within['whole']
  ? never
  : Value extends SimpleObject
    ? keyof Value & NoRealKey extends never
      ? Value
      : Opened<LayersOf<Value, Within>>
    : Value extends SimpleObject[]
      ? number[] extends { [Key in keyof Value]: Key }
        ? ItemContents<Value[number], Within>
        : Opened<LayersOf<Value, Within>>
      : Opened<LayersOf<Value, Within>>;

/** A record may hold the very list that it is in, so it takes the long way. */
type ItemContents<Item, Within extends Scope> = Item extends Within['whole']
  ? never
  : keyof Item & NoRealKey extends never
    ? Item
    : Opened<LayersOf<Item, Within>>;

/** A type literal that is no route. */
export interface SimpleObject extends PlainLiteral {
  outputFormat?: never;
}

/** Whether every member of an object is a field with a name. */
export type IsSimpleObject<T> = T extends SimpleObject ? (keyof T & NoRealKey extends never ? true : false) : false;

/** Most values have one wrapper at most, which spares them the loop. */
type Opened<Layers extends AnyLayer> = Layers['inner']['inner']['isLayer'] extends never
  ? Layers['fields'] | Layers['inner']['fields']
  : OpenedFully<Layers>;

/** A list of itself, such as `Json`, ends when a step finds nothing new. Past 64 wrappers the rest is unseen. */
type OpenedFully<Layers extends AnyLayer, Depth extends unknown[] = []> =
  IsSelf<Layers | never, Layers | Layers['inner']> extends true
    ? Layers['fields']
    : Depth['length'] extends 64
      ? Layers['fields'] | Unseen
      : OpenedFully<Layers | Layers['inner'], [...Depth, unknown]>;

interface AnyLayer {
  isLayer: true;
  fields: unknown;
  inner: AnyLayer;
}

type LayersOf<Value, Within extends Scope> = Anything extends Value
  ? UnseenLayer
  : Value extends Within['whole']
    ? never
    : Layer<Value, Within>;

interface UnseenLayer extends AnyLayer {
  fields: Unseen;
  inner: never;
}

interface Layer<in out T, in out Within extends Scope> {
  isLayer: true;
  fields: PartsOf<T, Within['side']>['fields'];
  inner: LayersOf<PartsOf<T, Within['side']>['held'], Within>;
}

export type PartsOf<T, Side> = Split<T, Side>[Stage<T>];

interface Split<in out T, in out Side> {
  known: Parts<T, Side>[FormForSecrets<T>];
  generic: { fields: unknown; held: unknown };
}

/** For each form: an object of the `fields` that add a segment to a path, and the values `held` under no name. */
interface Parts<in out T, in out Side> {
  object: { fields: NamedFields<T>; held: IndexedValues<T> };
  container: { fields: AddedFields<T>; held: ItemsOf<T> };
  /** The other members of an ORM's collection lead back to its owner and into the ORM, and are not serialised. */
  iterable: T extends { toJSON: AnyFunction }
    ? { fields: never; held: Either<YieldOf<T>, BeyondItems<JsonOf<T>, YieldOf<T>>> }
    : { fields: DataFields<OwnFields<T>>; held: Either<YieldOf<T>, ChunkOf<T>> };
  thenable: { fields: never; held: ResultOf<T> };
  reference: { fields: never; held: T extends Reference<infer Entity> ? Entity : never };
  function: { fields: keyof T extends never ? never : NamedFields<T>; held: Known<SignaturesOf<T>> };
  serialised: { fields: Picked<T, KeysBesideJson<T>>; held: JsonOf<T> };
  /** Every error declares a `cause` of type `unknown`. It counts once a subclass says what it holds. */
  error: { fields: Picked<T, Exclude<DataKeys<T>, UnknownCause<T>>>; held: IndexedValues<T> };
  platform: { fields: Picked<T, KeysOfPlatformSubclass<OwnFields<T>>>; held: never };
  route: { fields: RouteFields<T, Side>; held: never };
  leaf: { fields: never; held: never };
  unseen: { fields: never; held: unknown };
}

/** In a union, `any` or `unknown` would hide the other members. `object` is just as unseen, and hides nothing. */
type Visible<Value> = Anything extends Value ? object : Value;

type Either<First, Second> = Visible<First> | Visible<Second>;

type Known<Each> = Each extends [unknown, unknown, infer Result] ? Visible<Result> : never;

/** `T` without its index signatures and symbol keys. */
type NamedFields<T> = keyof T extends string | number
  ? keyof T & NoRealKey extends never
    ? T
    : Picked<T, FieldKeys<T>>
  : Picked<T, FieldKeys<T>>;

type Picked<T, Keys> = [Keys & (string | number)] extends [never] ? never : Pick<T, Keys & keyof T & (string | number)>;

type IndexedValues<T> = keyof T & NoRealKey extends never ? never : IndexedAt<T, keyof T>;

type IndexedAt<T, Key extends keyof T> = Key extends symbol
  ? never
  : IsIndexKey<Key> extends true
    ? Visible<T[Key]>
    : never;

type DataFields<T> = Picked<T, DataKeys<T>>;

/** The names of the members that are no methods. */
type DataKeys<T, Key extends keyof T = FieldKeys<T>> = Key extends string | number
  ? Visible<T[Key]> extends Function | Nullish
    ? T[Key] extends Nullish
      ? Key
      : never
    : Key
  : never;

/** The keys of a map count too, since a loop over it yields them. */
type ItemsOf<Container> = Container extends readonly unknown[]
  ? number[] extends { [Key in keyof Container]: Key }
    ? Container[number]
    : Elements<BareList<Container>>
  : Container extends ReadonlyMap<infer Key, infer Item>
    ? Either<Key, Item>
    : Container extends ReadonlySet<infer Item> | Promise<infer Item>
      ? Item
      : never;

type Elements<List extends readonly unknown[]> = { [Index in keyof List]: Visible<List[Index]> }[number];

/** The fields that a subclass adds to a container. Those of a promise, such as a query, are gone once it is awaited. */
type AddedFields<T> = T extends readonly unknown[]
  ? IsBareList<T> extends true
    ? never
    : Picked<T, DataKeys<T, Exclude<FieldKeys<T>, ListKey>>>
  : T extends Promise<unknown>
    ? never
    : DataFields<OwnFields<T>>;

/** A collection of objects whose `toJSON` gives a list, or says nothing, writes those objects. */
type BeyondItems<Json, Item> = [Item] extends [Primitive]
  ? Json
  : Anything extends Json
    ? never
    : Exclude<Json, readonly unknown[]>;

type ResultOf<Thenable> = Thenable extends { then(done: infer Done, ...rest: never): unknown }
  ? Done extends (value: infer Result, ...rest: never) => unknown
    ? Result
    : never
  : unknown;

/**
 * `toJSON` may leave out a field that a spread or another serialiser keeps, so fields count as well. The exceptions are
 * an ORM's own objects, such as a connection: the JSON lacks their names, and they have methods or are unseen.
 */
type KeysBesideJson<T, Key extends keyof T = DataKeys<T>> =
  Key extends KeysOf<JsonOf<T>> ? Key : true extends IsOpen<T[Key]> | HasMethods<Objects<T[Key]>> ? never : Key;

/** An object that serialises itself, such as a date, is data although it has methods. */
type HasMethods<T> = T extends { toJSON: AnyFunction }
  ? false
  : [Exclude<FieldKeys<T>, DataKeys<T> | symbol>] extends [never]
    ? FormOf<T> extends 'fields'
      ? false
      : true
    : true;

/** Whether a value is `any` or `unknown`, or a record of them. */
type IsOpen<Value> = Anything extends Value
  ? true
  : Value extends Primitive
    ? false
    : Anything extends Value[keyof Value]
      ? string extends keyof Value
        ? true
        : false
      : false;

/** The platform's own members are unseen or lead to more platform objects. What is left was added by a subclass. */
type KeysOfPlatformSubclass<T, Key extends keyof T = DataKeys<T>> = Key extends unknown
  ? true extends IsOpen<T[Key]> | IsPlatformObject<Objects<T[Key]>>
    ? never
    : Key
  : never;

type IsPlatformObject<T> = T extends unknown ? (FormOf<T> extends 'instance' ? true : false) : never;

type UnknownCause<T> = T extends { cause?: infer Cause } ? (Anything extends Cause ? 'cause' : never) : never;

/** Hono gives the output `{}` to a handler that may return an untyped response, such as `c.notFound()`. */
type RouteFields<T, Side> = {
  [Key in Side & keyof T]: [Key, keyof T[Key], {}] extends ['output', never, T[Key]] ? unknown : T[Key];
};
