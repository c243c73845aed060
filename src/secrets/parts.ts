/*
 * The one table of wrappers. It splits an object of each form into two parts: the `fields` that add a segment to a path,
 * and the values that it `holds` under no name. The search, the test of what a field can hold, and `Redacted` all read it.
 */

import type { FieldKeys, NoRealKey, Spellings } from '../core/basics/keys.js';
import type { Anything, NonObject, Nullish } from '../core/basics/primitive.js';
import type { Stage } from '../core/generic/stage.js';
import type { FormOf } from '../core/kinds/form-of.js';
import type { OwnFields } from '../core/kinds/own-fields.js';
import type { BareList, IsBareList, ListKey } from '../core/walk/bare-list.js';
import type { ReturnOfGenerator, YieldOf } from '../core/walk/iterables.js';
import type { ObjectsInside } from '../core/walk/objects-inside.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { AnyFunction } from '../functions/call-signatures.js';
import type { KeysOf } from '../objects/keys-of.js';
import type { Direction } from '../views/models/retyping.js';
import type { FormForSecrets, HasToJson } from './forms.js';
import type { ElementsOfList, HandledBy } from './handlers.js';
import type {
  ChunkOf,
  Emitted,
  FetchResponse,
  ObservableKeys,
  OrmEntityKeys,
  OrmReference,
  TypedBody,
} from './packages.js';
import type { JsonOf, WithoutHidingOthers } from './signatures.js';

/** `PartsOf<Map<1, User>, 'output'>` gives `{ fields: never; holds: 1 | User }`. */
export type PartsOf<T, Side extends Direction> = PartsStages<T, Side>[Stage<T>];

interface PartsStages<in out T, in out Side extends Direction> {
  known: PartsByForm<T, Side>[FormForSecrets<T>];
  generic: { fields: unknown; holds: unknown };
}

export interface PartsByForm<in out T, in out Side extends Direction> {
  object: { fields: NamedFields<T>; holds: IndexedValues<T> };
  container: { fields: AddedFields<T>; holds: UnionWithoutHiding<ItemsAndKeysOf<T>, JsonOfSubclass<T>> };
  /** The other members of an ORM's collection lead back to its owner and into the ORM, and are not serialised. */
  iterable: T extends { toJSON: AnyFunction }
    ? { fields: never; holds: UnionWithoutHiding<YieldOf<T>, BeyondItems<JsonOf<T>, YieldOf<T>>> }
    : { fields: DataFields<OwnFields<T>>; holds: UnionWithoutHiding<YieldOf<T>, ChunkOf<T>> | KnownReturn<T> };
  thenable: { fields: never; holds: ResultOf<T> };
  /** A loaded reference has its entity again as `$`. */
  reference: {
    fields: PickedIfAny<T, Exclude<DataKeys<T>, '$'>>;
    holds: T extends OrmReference<infer Entity> ? Entity : never;
  };
  observable: { fields: PickedIfAny<T, Exclude<FieldKeys<T>, ObservableKeys<T>>>; holds: Emitted<T>[0] };
  entity: { fields: PickedIfAny<T, Exclude<DataKeys<T>, OrmEntityKeys<T>>>; holds: AttributesOf<T> };
  response: { fields: FieldsOfResponse<T>; holds: TypedBody<T> };
  function: {
    fields: keyof T extends never ? never : NamedFields<T>;
    holds: HandledBy<T, Side>;
  };
  serialised: { fields: PickedIfAny<T, KeysBesideJson<T>>; holds: JsonOf<T> };
  /** Every error declares a `cause` of type `unknown`. It counts once a subclass says what it holds. */
  error: { fields: PickedIfAny<T, Exclude<DataKeys<T>, UnknownCause<T>>>; holds: IndexedValues<T> };
  platform: { fields: PickedIfAny<T, KeysOfPlatformSubclass<OwnFields<T>>>; holds: never };
  route: { fields: RouteFields<T, Side>; holds: never };
  leaf: { fields: never; holds: never };
  unseen: { fields: T extends FetchResponse ? FieldsOfResponse<T> : never; holds: unknown };
}

type UnionWithoutHiding<First, Second> = WithoutHidingOthers<First> | WithoutHidingOthers<Second>;

/** What a generator returns at its end. That is `any` by default, and only counts once it has a type. */
type KnownReturn<T> = Anything extends ReturnOfGenerator<T> ? never : ReturnOfGenerator<T>;

export type JsonOfSubclass<T> = HasToJson<T> extends true ? JsonOf<T> : never;

/**
 * What an entity writes beside its declared fields. Sequelize says `any` or `object` where it does not know, which
 * counts only if the entity declares no field.
 */
type AttributesOf<
  T,
  Given = WithoutHidingOthers<JsonOfSubclass<T>> | WithoutHidingOthers<T['dataValues' & keyof T]>,
> = [Exclude<DataKeys<T>, OrmEntityKeys<T>> | Described<Given>] extends [never] ? Given : Described<Given>;

type Described<T> = T extends unknown ? (keyof T extends never ? never : T) : never;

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

/** The keys of a map count too, since a loop over it yields them. `ItemsAndKeysOf<Map<1, 2>>` gives `1 | 2`. */
type ItemsAndKeysOf<Container> = Container extends readonly unknown[]
  ? number[] extends { [Key in keyof Container]: Key }
    ? Container[number]
    : ElementsOfList<BareList<Container>>
  : Container extends ReadonlyMap<infer Key, infer Item>
    ? UnionWithoutHiding<Key, Item>
    : Container extends ReadonlySet<infer Item> | Promise<infer Item>
      ? Item
      : never;

/** The fields that a subclass adds to a container. Those of a promise, such as a query, are gone once it is awaited. */
type AddedFields<T> = T extends readonly unknown[]
  ? IsBareList<T> extends true
    ? never
    : PickedIfAny<T, DataKeys<T, Exclude<FieldKeys<T>, ListKey>>>
  : T extends Promise<unknown>
    ? never
    : DataFields<OwnFields<T>>;

/** A collection of objects whose `toJSON` gives a list, or says nothing, writes those objects. */
type BeyondItems<Json, Item> = [Item] extends [NonObject]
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
 * `KeysBesideJson<{ hash: string; db: { close(): void }; toJSON(): { id: 1 } }>` gives `'hash'`.
 */
type KeysBesideJson<T, Key extends keyof T = DataKeys<T>> =
  Key extends Spellings<KeysOf<JsonOf<T>>>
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
  : Value extends NonObject
    ? false
    : Anything extends Value[keyof Value]
      ? string extends keyof Value
        ? true
        : false
      : false;

/** The platform's own members are unseen or lead to more platform objects. What is left was added by a subclass. */
type KeysOfPlatformSubclass<T, Key extends keyof T = DataKeys<T>> = Key extends unknown
  ? true extends IsUnknownOrRecordOfIt<T[Key]> | IsPlatformObject<ObjectsInside<T[Key]>>
    ? never
    : Key
  : never;

/** What a subclass adds to a response. The `cookies` are those of `NextResponse`. */
type FieldsOfResponse<T> = PickedIfAny<T, Exclude<KeysOfPlatformSubclass<OwnFields<T>>, 'cookies'>>;

type IsPlatformObject<T> = T extends unknown ? (FormOf<T> extends 'instance' ? true : false) : never;

type UnknownCause<T> = T extends { cause?: infer Cause } ? (Anything extends Cause ? 'cause' : never) : never;

/** Hono gives the output `{}` to a handler that may return an untyped response, such as `c.notFound()`. */
type RouteFields<T, Side extends Direction> = {
  [Key in Side & keyof T]: [Key, keyof T[Key], {}] extends ['output', never, T[Key]] ? unknown : T[Key];
};
