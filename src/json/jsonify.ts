/*
 * Follows the steps of `JSON.stringify`.
 *
 * 1. If a value has `toJSON`, go on with its result.
 * 2. A primitive stays. `undefined`, a function and a symbol are skipped, and a `bigint` is a mistake.
 * 3. In a list, each element is written in turn, and a skipped one becomes `null`.
 * 4. In an object, each own field is written in turn. A field that may be skipped becomes optional.
 */

import type { IsSameType } from '../core/basics/compare.js';
import type { FieldAt, FieldKeys, IsRequiredKey } from '../core/basics/keys.js';
import type { Anything, NonObject, UnlessAnything } from '../core/basics/primitive.js';
import type { NotModel } from '../core/errors/checked.js';
import type { Mistake } from '../core/errors/mistake.js';
import type { Settled, Stage, UnknownVariance } from '../core/generic/stage.js';
import type { IsGeneric, KeepName, UnlessGeneric } from '../core/generic/while-generic.js';
import type { FieldsToWrite } from '../core/kinds/own-fields.js';
import type { BareList } from '../core/walk/bare-list.js';
import type { InsideSealedObject, Resealed } from '../core/walk/inside-out.js';
import type { SpeltOutField, SpeltOutIfFlat } from '../core/walk/keep-names.js';
import type { MapContainer } from '../core/walk/map-container.js';
import type { InnermostFirst, IsListOfLists } from '../core/walk/nested-lists.js';
import type { Step } from '../core/walk/step.js';
import type { IsIndexKey } from '../everyday/object-keys.js';
import type { IsAny } from '../everyday/type-tests.js';
import type { JsonValue } from './json-value.js';
import type { ToJsonResult } from './to-json.js';

/**
 * What `JSON.parse(JSON.stringify(value))` gives: the type that a client receives. `toJSON` is called, methods and
 * symbol keys are dropped, a field that may be `undefined` may be missing, and a map or a set is an empty object. A
 * `bigint` makes the call throw, and gives a type that says so.
 *
 * Use it on the client, for a value that crossed the network as JSON.
 *
 * `JSON.stringify` gives no text at all for `undefined`, a function or a symbol. If `T` is a union, such a member is
 * left out. If `T` has no other member, the result is a type that says so.
 *
 * An optional element of a tuple may become `null`. `String`, `Number` and `Boolean` become primitives, and so does the
 * result of `JSON.rawJSON`. The brand and the own members of a list are dropped.
 *
 * No member of a built-in error is written, such as the `errors` of an `AggregateError` or the `code` of a
 * `DOMException`. Your own error with an `errors: any[]` looks like a subclass of `AggregateError`, so that field
 * becomes optional.
 *
 * If `toJSON` has overloads, those count that take no options. So a Mongoose document gives the fields of its schema.
 * Mongoose declares a `Map` field as a map there, although it writes an object: use `ReplaceDeep` on such a field.
 *
 * `Jsonify<T>` reads every field of `T`. So no field of `T` can be a `Jsonify` of `T`, and its `toJSON` cannot return
 * that type.
 *
 * @see {@link ReplaceDeep}, for a serialiser of your own, and {@link Streaming}, for JSON that is still arriving.
 * @example
 * ```ts
 * type Sent = Jsonify<{ readonly at: Date; memo: string | undefined; pair: [1, undefined]; save(): void }>;
 * //=> { readonly at: string; memo?: string; pair: [1, null] }
 * ```
 */
export type Jsonify<T extends NotModel<T>> = JsonifyStages<T>[Stage<T, UnlessAnything<ValuesToWrite<T>>>];

/**
 * A step for declaration files: one object of a `Jsonify`.
 *
 * @example
 * ```ts
 * type Sent = JsonifyObject<{ at: Date }>;
 * //=> { at: string }
 * ```
 */
export type JsonifyObject<T> = { [Key in keyof T]: WrittenOnceKnown<T[Key]> };

/**
 * A step for declaration files: one element of a list in a `Jsonify`. It names a list that holds itself.
 *
 * @example
 * ```ts
 * type Sent = JsonifyItem<Date | undefined>;
 * //=> string | null
 * ```
 */
export type JsonifyItem<T> = WrittenOnceKnown<T> | (IsSkipped<T> extends false ? never : null) | KeepName<T>;

/** Without the `infer`, a generic call costs fifty times as much on 7.1. */
interface JsonifyStages<T> {
  variance: UnknownVariance<T>;
  known: [Written<T>] extends [never]
    ? [T] extends [never]
      ? never
      : NoTextMistake
    : Written<T> extends infer Result
      ? SpeltOutAtTop<Result, T>
      : never;
  generic: WrittenOnceKnown<T>;
}

/** A record keeps its name, which is short. So does a `SealedObject`, whose seals need it. */
type SpeltOutAtTop<Result, T> = Result extends NonObject | readonly unknown[]
  ? Result
  : string extends keyof Result
    ? Result
    : InsideSealedObject<Result> extends never
      ? { [Key in keyof Result]: SpeltOutField<Result, Key, FieldAt<T, Key>, JsonifyObject<FieldAt<T, Key>>> }
      : Result;

type WrittenOnceKnown<T> = WrittenStages<T>[Stage<T>];

interface WrittenStages<in out T> {
  known: Written<T>;
  generic: T extends unknown ? Settled<WrittenStages<T>, Stage<T>> : never;
}

/** Which keys stay depends on these, so the result waits for them too. */
type ValuesToWrite<T> = T extends readonly unknown[] ? T[number] : T extends object ? T[keyof T] : never;

type NoTextMistake = Mistake<'JSON.stringify gives no text for undefined, a function or a symbol. Send', null>;

type BigintMistake = Mistake<
  'JSON.stringify throws on a bigint. Replace it first, as in',
  'ReplaceDeep<T, bigint, string>'
>;

/** What a value is written as; `never` if it is skipped. `Written<Date | undefined | 1>` gives `string | 1`. */
export type Written<T> = T extends string | number | boolean | null
  ? T
  : T extends { toJSON(...parameters: never): infer Result }
    ? WrittenAsItIs<ToJsonResult<T, Result>>
    : T extends Unwritten | bigint | readonly unknown[]
      ? WrittenAsItIs<T>
      : 'toJSON' extends keyof T
        ? WrittenAsItIs<T | ('toJSON' extends FieldKeys<T> ? ResultIfCalled<T['toJSON']> : never)>
        : WrittenObject<T>;

type ResultIfCalled<Method> = Method extends (...parameters: never) => infer Result ? Result : never;

type Unwritten = undefined | void | symbol | Function;

/** `toJSON` is called once: what it returns is not asked again. */
type WrittenAsItIs<T> = T extends string | number | boolean | null
  ? T
  : T extends Unwritten
    ? never
    : T extends bigint
      ? BigintMistake
      : T extends readonly unknown[]
        ? IsListOfLists<T, T['length']> extends true
          ? InnermostFirst<MapContainer<BareList<T>, JsonItemStep>>
          : MapContainer<BareList<T>, JsonItemStep>
        : WrittenObject<T>;

interface JsonItemStep extends Step {
  output: WrittenItem<this['input'], 'input' & keyof this>;
  keeps: string | number | boolean | null;
}

/** A declaration file needs a name for an item that waits on a type parameter, and for a list that may hold itself. */
type WrittenItem<Item, Key extends 'input'> =
  UnlessGeneric<Extract<Item, readonly unknown[]> extends never ? true : false, Key> extends true
    ?
        | (IsGeneric<ValuesToWrite<Item>, Key> extends true
            ? SpeltOutField<JsonifyObject<{ input: Item }>, Key, Item, JsonifyObject<Item>>
            : WrittenOnceKnown<Item>)
        | (IsSkipped<Item> extends false ? never : null)
    : JsonifyItem<Item>;

type WrittenObject<T> = InsideSealedObject<T> extends never ? WrittenData<T> : WrittenSealedStages<T>[Stage<T>];

/** A `SealedObject` stays one, so that its seals hold at any depth. The stage saves nine tenths of a generic call. */
interface WrittenSealedStages<in out T> {
  known: Resealed<T, WrittenData<InsideSealedObject<T>>>;
  generic: object;
}

/** Most data needs no key changed, which the second test tells at no cost for each field. */
type WrittenData<T> = keyof T extends never
  ? WrittenKeyless<T>
  : [T, keyof T] extends [{ [Key in keyof T]: AlwaysWritten }, string | number]
    ? [Anything] extends [T[keyof T]]
      ? WrittenInstance<T>
      : T extends { name: string; message: string } | { rawJSON: string }
        ? WrittenInstance<T>
        : SpeltOutIfFlat<T, JsonifyObject<T>>
    : WrittenInstance<T>;

type WrittenInstance<T> = [UnboxedPrimitive<T>] extends [never]
  ? WrittenFields<WithRealAny<FieldsToWrite<T>>>
  : WrittenAsItIs<UnboxedPrimitive<T>>;

/** A field whose type the compiler could not find would spoil the keys of the others. */
type WithRealAny<T> = { [Key in keyof T]: IsAny<T[Key]> extends true ? any : T[Key] };

type AlwaysWritten =
  string | number | boolean | null | { toJSON(): string } | (object & { toJSON?: never; call?: never });

type WrittenKeyless<T> = string extends T
  ? Anything extends T
    ? JsonValue
    : {}
  : object extends T
    ? JsonValue
    : NoKeys;

type NoKeys = Record<string, never>;

type UnboxedPrimitive<T> = T extends String
  ? string
  : T extends Number
    ? number
    : T extends BigInt
      ? bigint
      : [T, keyof T] extends [Boolean, 'valueOf']
        ? boolean
        : keyof T extends 'rawJSON'
          ? RawPrimitive<T>
          : never;

/** The result of `JSON.rawJSON` is written as the primitive that its text spells. Only newer libraries declare it. */
type RawPrimitive<T> = [T, JSON] extends [unknown, { rawJSON(text: string): infer Raw }]
  ? IsSameType<T, Raw> extends true
    ? string | number | boolean | null
    : never
  : never;

type WrittenFields<T, Keys = MayBeWritten<T> & AreWritten<T>> = keyof Keys extends never
  ? NoKeys
  : WrittenWithKeys<{ [Key in keyof Keys]: FieldAt<T, Key> }>;

type WrittenWithKeys<T> = SpeltOutIfFlat<T, JsonifyObject<T>>;

/**
 * A seal holds nothing, and stays to refuse what it refused.
 * `keyof MayBeWritten<{ a: 1; run(): void; hash?: never }>` gives `'a' | 'hash'`.
 */
type MayBeWritten<T> = {
  [Key in keyof T as Key extends symbol
    ? never
    : IsIndexKey<Key> extends true
      ? never
      : [IsSkipped<T[Key]>] extends [true]
        ? [T[Key], IsRequiredKey<T, Key>] extends [undefined, false]
          ? Key
          : never
        : Key]?: unknown;
};

type AreWritten<T> = {
  [Key in keyof T as Key extends symbol
    ? never
    : IsIndexKey<Key> extends true
      ? Key
      : IsSkipped<T[Key]> extends false
        ? Key
        : never]: unknown;
};

/** `true` if no value of the type is written, `false` if every one is, and `boolean` in between. */
export type IsSkipped<T> = Anything extends T
  ? boolean
  : T extends { toJSON(...parameters: never): infer Result }
    ? IsUnwritten<Result>
    : IsUnwritten<T>;

type IsUnwritten<T> = Anything extends T ? boolean : T extends Unwritten ? true : false;
