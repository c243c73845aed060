/*
 * What a value holds under no field name. A path has a segment for each field and for nothing else, so the search for
 * secrets first opens every list, promise, function and other wrapper around a value.
 *
 * 1. Split an object into the fields that add a segment, and the values that it holds without one.
 * 2. Split those values in turn, until no new one turns up.
 * 3. The result is every object of fields that was found, and `Unknowable` if some part could be anything.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { FieldKeys, IsIndexKey } from '../core/basics/keys.js';
import type { NoRealKey } from '../core/basics/other-keys.js';
import type { Anything, Nullish, Primitive } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { AlwaysLeaf } from '../core/kinds/always-leaf.js';
import type { FormOf } from '../core/kinds/form-of.js';
import type { PlainLiteral } from '../core/kinds/literals.js';
import type { OwnFields } from '../core/kinds/own-fields.js';
import type { YieldOf } from '../core/walk/iterables.js';
import type { BareList, IsBareList, ListKey } from '../core/walk/map-container.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { AnyFunction } from '../functions/call-signatures.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { ChunkOf, FormForSecrets, JsonOf, OrmReference, SignaturesOf } from './forms.js';

/** Stands for a value that could be anything, such as `any`. */
export type Unknowable = 'unknowable';

/** What a search looks at. It is all that the shape of a type depends on, so audiences and models share the work. */
export interface SearchScope<out Leaf = unknown, out Side = unknown> {
  /** The types that the `leaves` option lists. */
  leaf: Leaf;
  /** What holds no field: those, primitives and registered leaves. Naming dates saves classifying each. */
  whole: Leaf | AlwaysLeaf | Date;
  /** The half of a route that counts: `'input'` or `'output'`. */
  side: Side;
}

/**
 * The objects with fields that `Value` is or holds, and `Unknowable`. A plain object, or a list of them, takes a short
 * cut.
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

/** A type literal that is no route. */
interface SimpleObject extends PlainLiteral {
  outputFormat?: never;
}

/** Whether every member of an object is a field with a name. */
export type IsSimpleObject<T> = T extends SimpleObject ? (keyof T & NoRealKey extends never ? true : false) : false;

/** Most values have one wrapper at most, which spares them the loop. */
type OpenLayers<Layers extends AnyLayer> = Layers['inner']['inner']['isLayer'] extends never
  ? Layers['fields'] | Layers['inner']['fields']
  : OpenEveryLayer<Layers>;

/** A list of itself, such as `Json`, ends when a step finds nothing new. Past 64 wrappers the rest is unknowable. */
type OpenEveryLayer<Layers extends AnyLayer, Depth extends unknown[] = []> =
  IsSameType<Layers | never, Layers | Layers['inner']> extends true
    ? Layers['fields']
    : Depth['length'] extends 64
      ? Layers['fields'] | Unknowable
      : OpenEveryLayer<Layers | Layers['inner'], [...Depth, unknown]>;

interface AnyLayer {
  isLayer: true;
  fields: unknown;
  inner: AnyLayer;
}

type LayersOf<Value, Within extends SearchScope> = Anything extends Value
  ? UnknowableLayer
  : Value extends Within['whole']
    ? never
    : Layer<Value, Within>;

interface UnknowableLayer extends AnyLayer {
  fields: Unknowable;
  inner: never;
}

interface Layer<in out T, in out Within extends SearchScope> {
  isLayer: true;
  fields: FieldsAndHeldValues<T, Within['side']>['fields'];
  inner: LayersOf<FieldsAndHeldValues<T, Within['side']>['held'], Within>;
}

export type FieldsAndHeldValues<T, Side> = FieldsAndHeldStages<T, Side>[Stage<T>];

interface FieldsAndHeldStages<in out T, in out Side> {
  known: FieldsAndHeldByForm<T, Side>[FormForSecrets<T>];
  generic: { fields: unknown; held: unknown };
}

/** For each form: an object of the `fields` that add a segment to a path, and the values `held` under no name. */
interface FieldsAndHeldByForm<in out T, in out Side> {
  object: { fields: NamedFields<T>; held: IndexedValues<T> };
  container: { fields: AddedFields<T>; held: ItemsAndKeysOf<T> };
  /** The other members of an ORM's collection lead back to its owner and into the ORM, and are not serialised. */
  iterable: T extends { toJSON: AnyFunction }
    ? { fields: never; held: UnionWithoutHiding<YieldOf<T>, BeyondItems<JsonOf<T>, YieldOf<T>>> }
    : { fields: DataFields<OwnFields<T>>; held: UnionWithoutHiding<YieldOf<T>, ChunkOf<T>> };
  thenable: { fields: never; held: ResultOf<T> };
  reference: { fields: never; held: T extends OrmReference<infer Entity> ? Entity : never };
  function: { fields: keyof T extends never ? never : NamedFields<T>; held: KnownResult<SignaturesOf<T>> };
  serialised: { fields: PickedIfAny<T, KeysBesideJson<T>>; held: JsonOf<T> };
  /** Every error declares a `cause` of type `unknown`. It counts once a subclass says what it holds. */
  error: { fields: PickedIfAny<T, Exclude<DataKeys<T>, UnknownCause<T>>>; held: IndexedValues<T> };
  platform: { fields: PickedIfAny<T, KeysOfPlatformSubclass<OwnFields<T>>>; held: never };
  route: { fields: RouteFields<T, Side>; held: never };
  leaf: { fields: never; held: never };
  unknowable: { fields: never; held: unknown };
}

/** In a union, `any` or `unknown` would hide the other members. `object` is just as unknowable, and hides nothing. */
type WithoutHidingOthers<Value> = Anything extends Value ? object : Value;

type UnionWithoutHiding<First, Second> = WithoutHidingOthers<First> | WithoutHidingOthers<Second>;

type KnownResult<Each> = Each extends [unknown, unknown, infer Result] ? WithoutHidingOthers<Result> : never;

/** `T` without its index signatures and symbol keys. */
type NamedFields<T> = keyof T extends string | number
  ? keyof T & NoRealKey extends never
    ? T
    : PickedIfAny<T, FieldKeys<T>>
  : PickedIfAny<T, FieldKeys<T>>;

type PickedIfAny<T, Keys> = [Keys & (string | number)] extends [never]
  ? never
  : Pick<T, Keys & keyof T & (string | number)>;

type IndexedValues<T> = keyof T & NoRealKey extends never ? never : IndexedAt<T, keyof T>;

type IndexedAt<T, Key extends keyof T> = Key extends symbol
  ? never
  : IsIndexKey<Key> extends true
    ? WithoutHidingOthers<T[Key]>
    : never;

type DataFields<T> = PickedIfAny<T, DataKeys<T>>;

/** The names of the members that are no methods. */
type DataKeys<T, Key extends keyof T = FieldKeys<T>> = Key extends string | number
  ? WithoutHidingOthers<T[Key]> extends Function | Nullish
    ? T[Key] extends Nullish
      ? Key
      : never
    : Key
  : never;

/** The keys of a map count too, since a loop over it yields them. */
type ItemsAndKeysOf<Container> = Container extends readonly unknown[]
  ? number[] extends { [Key in keyof Container]: Key }
    ? Container[number]
    : ElementsOfTuple<BareList<Container>>
  : Container extends ReadonlyMap<infer Key, infer Item>
    ? UnionWithoutHiding<Key, Item>
    : Container extends ReadonlySet<infer Item> | Promise<infer Item>
      ? Item
      : never;

type ElementsOfTuple<List extends readonly unknown[]> = {
  [Index in keyof List]: WithoutHidingOthers<List[Index]>;
}[number];

/** The fields that a subclass adds to a container. Those of a promise, such as a query, are gone once it is awaited. */
type AddedFields<T> = T extends readonly unknown[]
  ? IsBareList<T> extends true
    ? never
    : PickedIfAny<T, DataKeys<T, Exclude<FieldKeys<T>, ListKey>>>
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
 * an ORM's own objects, such as a connection: the JSON lacks their names, and they have methods or are unknowable.
 */
type KeysBesideJson<T, Key extends keyof T = DataKeys<T>> =
  Key extends KeysOf<JsonOf<T>>
    ? Key
    : true extends IsUnknownOrRecordOfIt<T[Key]> | HasMethods<ObjectsInside<T[Key]>>
      ? never
      : Key;

/** An object that serialises itself, such as a date, is data although it has methods. */
type HasMethods<T> = T extends { toJSON: AnyFunction }
  ? false
  : [Exclude<FieldKeys<T>, DataKeys<T> | symbol>] extends [never]
    ? FormOf<T> extends 'fields'
      ? false
      : true
    : true;

/** Whether a value is `any` or `unknown`, or a record of them. */
type IsUnknownOrRecordOfIt<Value> = Anything extends Value
  ? true
  : Value extends Primitive
    ? false
    : Anything extends Value[keyof Value]
      ? string extends keyof Value
        ? true
        : false
      : false;

/** The platform's own members are unknowable or lead to more platform objects. What is left was added by a subclass. */
type KeysOfPlatformSubclass<T, Key extends keyof T = DataKeys<T>> = Key extends unknown
  ? true extends IsUnknownOrRecordOfIt<T[Key]> | IsPlatformObject<ObjectsInside<T[Key]>>
    ? never
    : Key
  : never;

type IsPlatformObject<T> = T extends unknown ? (FormOf<T> extends 'instance' ? true : false) : never;

type UnknownCause<T> = T extends { cause?: infer Cause } ? (Anything extends Cause ? 'cause' : never) : never;

/** Hono gives the output `{}` to a handler that may return an untyped response, such as `c.notFound()`. */
type RouteFields<T, Side> = {
  [Key in Side & keyof T]: [Key, keyof T[Key], {}] extends ['output', never, T[Key]] ? unknown : T[Key];
};
