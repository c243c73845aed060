import type { Decimal128, ObjectId } from 'bson';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { ChatCompletion } from 'openai/resources';
import type {
  GetView,
  Jsonify,
  JsonifyItem,
  JsonifyObject,
  JsonObject,
  JsonValue,
  Model,
  Named,
  NameOf,
} from '../../src/index.js';
import type { Assignable, Folder, Json, Level, Mixed, Money, Payment, Sku, Sum } from '../fixtures.js';
import type { AccountModel } from '../views/models.js';

type NoKeys = Record<string, never>;

// What JSON holds stays.
expectTypeOf<Jsonify<1 | 'a' | boolean | null | Sku | Level>>().toEqualTypeOf<1 | 'a' | boolean | null | Sku | Level>();
expectTypeOf<Jsonify<Payment>>().toEqualTypeOf<Payment>();
expectTypeOf<Jsonify<Folder>>().toEqualTypeOf<Folder>();
expectTypeOf<Jsonify<Json>>().toEqualTypeOf<Json>();
expectTypeOf<Jsonify<JsonValue>>().toEqualTypeOf<JsonValue>();
expectTypeOf<Jsonify<JsonObject>>().toEqualTypeOf<JsonObject>();
expectTypeOf<Assignable<Jsonify<Sum>, Sum>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Jsonify<ChatCompletion>, ChatCompletion>>().toEqualTypeOf<true>();
expectTypeOf<NameOf<Jsonify<Named<{ at: Date }, 'Row'>>>>().toEqualTypeOf<'Row'>();
expectTypeOf<Jsonify<{ name: 'a'; message: 'b' }>>().toEqualTypeOf<{ name: 'a'; message: 'b' }>();

// `toJSON`.
expectTypeOf<Jsonify<[Date, Decimal, Dayjs, ObjectId, URL]>>().toEqualTypeOf<
  [string, string, string, string, string]
>();
expectTypeOf<Jsonify<Decimal128>>().toEqualTypeOf<{ $numberDecimal: string }>();
expectTypeOf<Jsonify<Buffer>>().toEqualTypeOf<{ type: 'Buffer'; data: number[] }>();
expectTypeOf<Jsonify<{ a: 1; toJSON(): { at: Date; list: [{ toJSON(): 2 }] } }>>().toEqualTypeOf<{
  at: string;
  list: [2];
}>();
expectTypeOf<Jsonify<{ toJSON(): { a: 1; toJSON(): 2 } }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Jsonify<{ toJSON(): Date }>>().toEqualTypeOf<NoKeys>();
expectTypeOf<
  Jsonify<{ a: { toJSON(): undefined }; b: { toJSON(): 1 | undefined }; c: [{ toJSON(): void }] }>
>().toEqualTypeOf<{ b?: 1; c: [null] }>();
expectTypeOf<Jsonify<{ a: 1; toJSON?(): 2 }>>().toEqualTypeOf<{ a: 1 } | 2>();
expectTypeOf<Jsonify<{ toJSON: 1 }>>().toEqualTypeOf<{ toJSON: 1 }>();
expectTypeOf<Jsonify<{ f: { (): void; toJSON(): 1 }; l: 1[] & { toJSON(): 2 } }>>().toEqualTypeOf<{ f: 1; l: 2 }>();

// What is skipped in an object is `null` in a list.
expectTypeOf<
  Jsonify<{
    readonly a: 1 | undefined;
    b: undefined;
    c: symbol;
    d?(): void;
    e: 1 | (() => 1);
    f?: Date;
    g: typeof Money;
    h: void;
  }>
>().toEqualTypeOf<{ readonly a?: 1; e?: 1; f?: string }>();
expectTypeOf<Jsonify<Mixed>>().toEqualTypeOf<{ text: 1; 2: 2 }>();
expectTypeOf<Jsonify<{ save(): void }>>().toEqualTypeOf<NoKeys>();
expectTypeOf<Jsonify<readonly [symbol, 1 | undefined, ...(() => void)[]]>>().toEqualTypeOf<
  readonly [null, 1 | null, ...null[]]
>();
expectTypeOf<Jsonify<[at: Date, rank?: 1]>>().toEqualTypeOf<[at: string, rank?: 1 | null]>();
expectTypeOf<Jsonify<Record<string, Date | undefined>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<Jsonify<{ [key: string]: Date | (() => 1); at: Date; run(): 1 }>>().toEqualTypeOf<{
  [key: string]: string;
  at: string;
}>();
expectTypeOf<Jsonify<Record<symbol, 1>>>().toEqualTypeOf<NoKeys>();
expectTypeOf<Jsonify<Money>>().toEqualTypeOf<{ currency: { code: string } }>();

// A list keeps its elements alone.
expectTypeOf<Jsonify<[Date, 1] & { brand: 'pair' }>>().toEqualTypeOf<[string, 1]>();
expectTypeOf<Jsonify<RegExpMatchArray>>().toEqualTypeOf<string[]>();

// Built-ins.
expectTypeOf<Jsonify<[String, Number, Boolean]>>().toEqualTypeOf<[string, number, boolean]>();
expectTypeOf<
  Jsonify<Map<1, 1> | ReadonlySet<1> | WeakSet<object> | Promise<1> | RegExp | TypeError | ArrayBuffer | DataView>
>().toEqualTypeOf<NoKeys>();
expectTypeOf<Jsonify<Blob | Headers | AbortController | Generator<1>>>().toEqualTypeOf<NoKeys>();
expectTypeOf<Jsonify<Uint8Array>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<Jsonify<Error & { code: 404 }>>().toEqualTypeOf<{ code: 404 }>();
expectTypeOf<Jsonify<Set<1> & { at: Date }>>().toEqualTypeOf<{ at: string }>();
expectTypeOf<Jsonify<EventTarget & { id: 1 }>>().toEqualTypeOf<{ id?: 1 }>();
expectTypeOf<Jsonify<{ a: 1; [Symbol.iterator](): Iterator<1> }>>().toEqualTypeOf<{ a: 1 }>();

// What cannot be sent says why.
expectTypeOf<
  keyof Jsonify<{ n: bigint }>['n']
>().toEqualTypeOf<'JSON.stringify throws on a bigint. Replace it first, as in'>();
expectTypeOf<Jsonify<BigInt64Array>[string] | Jsonify<bigint[]>[0]>().toEqualTypeOf<Jsonify<bigint>>();
expectTypeOf<
  keyof Jsonify<undefined>
>().toEqualTypeOf<'JSON.stringify gives no text for undefined, a function or a symbol. Send'>();
expectTypeOf<Jsonify<Date | undefined>>().toEqualTypeOf<string>();
// @ts-expect-error it takes a view, not a model
expectTypeOf<Jsonify<AccountModel>>();

expectTypeOf<Jsonify<any>>().toEqualTypeOf<any>();
expectTypeOf<Jsonify<unknown> | Jsonify<object>>().toEqualTypeOf<JsonValue>();
expectTypeOf<Jsonify<never>>().toEqualTypeOf<never>();
expectTypeOf<Jsonify<{}>>().toEqualTypeOf<{}>();
expectTypeOf<Jsonify<{ a: any; u: unknown; l: unknown[]; m: any[]; n: never }>>().toEqualTypeOf<{
  a?: any;
  u?: JsonValue;
  l: JsonValue[];
  m: any[];
  n: never;
}>();
expectTypeOf<Jsonify<Record<string, unknown>>>().toEqualTypeOf<JsonObject>();

// Seals carry over.
expectTypeOf<
  Jsonify<GetView<Model<{ at: Date; pin: 1; run(): 1 }, { pin: 'hidden' }>, { seal: true }>>
>().toEqualTypeOf<{ at: string; pin?: never }>();

export const read = <T extends { at: Date }>(sent: Jsonify<T>): string => sent.at;
expectTypeOf<JsonifyObject<{ at: Date }>>().toEqualTypeOf<{ at: string }>();
expectTypeOf<JsonifyItem<symbol>>().toEqualTypeOf<null>();

// No member of a built-in error is written. An error of the user's own keeps its fields.
declare class Invalid extends Error {
  errors: string[];
}
declare class Batch extends AggregateError {
  job: number;
}
declare class Aborted extends DOMException {
  step: number;
}
expectTypeOf<Jsonify<AggregateError>>().toEqualTypeOf<Record<string, never>>();
expectTypeOf<Jsonify<DOMException>>().toEqualTypeOf<Record<string, never>>();
expectTypeOf<Jsonify<Invalid>>().toEqualTypeOf<{ errors: string[] }>();
expectTypeOf<Jsonify<Batch>>().toEqualTypeOf<{ job: number; errors?: any[] }>();
expectTypeOf<Jsonify<Aborted>>().toEqualTypeOf<{ step?: number }>();
expectTypeOf<Jsonify<RTCError>>().toExtend<{ errorDetail?: string }>();
expectTypeOf<{}>().toExtend<Jsonify<RTCError>>();

// Of several overloads of `toJSON`, those count that take the call of `JSON.stringify`.
interface Report {
  toJSON(): { brief: 1 };
  toJSON(full: true): { full: 1 };
}
interface Keyed {
  toJSON(key: string): { id: 1; name: 2 };
  toJSON<Extra>(): Extra & { id: 1 };
}
interface Bound {
  toJSON(): 1 | 2;
  toJSON(this: { other: 1 }): 3;
}
expectTypeOf<Jsonify<[Report, Keyed, Bound]>>().toEqualTypeOf<[{ brief: 1 }, { id: 1; name: 2 }, 1 | 2]>();

// Only an error's `errors` may be hidden from JSON.
interface Tally extends Map<1, 1> {
  errors: any[];
}
expectTypeOf<Jsonify<Tally>>().toEqualTypeOf<{ errors: any[] }>();

// The members of the platform's own subclasses are getters, which are not written.
expectTypeOf<Jsonify<Element | HTMLFormElement | File | MouseEvent>>().toEqualTypeOf<NoKeys>();
expectTypeOf<Jsonify<HTMLElement & { own: 1 }>>().toEqualTypeOf<{ own?: 1 }>();

// Data may have a field called `rawJSON`.
expectTypeOf<Jsonify<{ rawJSON: string }>>().toEqualTypeOf<{ rawJSON: string }>();
