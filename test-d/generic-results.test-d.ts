// What generic code can do with a result that depends on its type parameter.
import { expectTypeOf } from 'expect-type';
import type {
  Fill,
  Jsonify,
  JsonMergePatch,
  KeysOf,
  OmitEverywhere,
  PartialDeep,
  PatchRoot,
  ReadonlyDeep,
  ReplaceDeep,
  RequiredDeep,
  RequiredNonNull,
  RequiredNonNullValue,
  SimplifyValue,
  Streaming,
  ValueOf,
  Writable,
  WritableDeep,
  WritableValue,
} from '../src/index.js';
import { some } from './fixtures.js';

type Row = { id: string };
type Table = Record<string, Row>;

// It keeps the index signature of the constraint.
export const partial = <T extends Table>(all: PartialDeep<T>, key: string): string | undefined => all[key]?.id;
export const required = <T extends Table>(all: RequiredDeep<T>, key: string): string => all[key].id;
export const writable = <T extends Table>(all: Writable<T>, key: string): string => all[key].id;
export const nonNull = <T extends Table>(all: RequiredNonNull<T>, key: string): string => all[key].id;
export const filled = <T extends Table>(all: Fill<T, {}>, key: string): unknown => all[key];
export const streamed = <T extends Table>(all: Streaming<T>, key: string): string | undefined => all[key]?.id;
// @ts-expect-error the entry's field may be missing
export const missing = <T extends Table>(all: PartialDeep<T>, key: string): string => all[key].id;

// It keeps its iterator and its call signature, and gains nothing that the result lacks.
export const ids = <T extends Row[]>(rows: ReadonlyDeep<T>): string[] => [...rows].map((row) => row.id);
export const add = <T extends Row[]>(rows: WritableDeep<T>): number => rows.push({ id: '' });
export const call = <T extends () => number>(read: ReadonlyDeep<T>): number => read();
// @ts-expect-error the list is readonly
export const push = <T extends Row[]>(rows: ReadonlyDeep<T>): number => rows.push({ id: '' });
// @ts-expect-error a deep partial is no whole
export const whole = <T extends Row>(part: PartialDeep<T>): T => part;
// @ts-expect-error a deep partial is not required
export const asRequired = <T extends Row>(part: PartialDeep<T>): RequiredDeep<PartialDeep<T>> => part;

// Its keys can be looped over.
export function values<T extends Row>(open: Writable<T>, some: RequiredNonNull<T, 'id'>): unknown[] {
  const found: unknown[] = [];
  for (const key in open) found.push(open[key]);
  for (const key in some) found.push(some[key]);
  return found;
}

// The parameter is inferred from a known result.
declare function fromPartial<T>(page: PartialDeep<{ items: T[] }>): T;
declare function fromReplaced<T>(wire: ReplaceDeep<T, Date, string>): T;
declare function fromOmitted<T extends Row>(page: OmitEverywhere<{ items: T[]; id: 1 }, 'id'>): T;
declare function fromPatch<T>(body: JsonMergePatch<{ value: T }>): T;
declare function fromJson<T>(body: Jsonify<{ page: { data: T } }>): T;
type Dated = { id: string; at: Date };
expectTypeOf(fromPartial(some<PartialDeep<{ items: Dated[] }>>())).toEqualTypeOf<Dated>();
expectTypeOf(fromReplaced(some<ReplaceDeep<Dated, Date, string>>())).toEqualTypeOf<Dated>();
expectTypeOf(fromOmitted(some<OmitEverywhere<{ items: Dated[]; id: 1 }, 'id'>>())).toEqualTypeOf<Dated>();
expectTypeOf(fromPatch(some<JsonMergePatch<{ value: Dated }>>())).toEqualTypeOf<Dated>();
expectTypeOf(fromJson(some<Jsonify<{ page: { data: Dated } }>>())).toEqualTypeOf<Dated>();

// A type that holds a `Jsonify` varies as the JSON does.
interface Reply<T> {
  body: Jsonify<T>;
}
export const wider: Reply<Row> = some<Reply<Dated>>();
// @ts-expect-error a field is missing
export const narrower: Reply<Dated> = some<Reply<Row>>();

// Data with the fields of a React element is data, whichever of them is generic.
type Widget<Type, Key> = PartialDeep<{ type: Type; key: Key; props: { label: string } }>;
export const byKey = <Key extends string>(): Widget<string, Key> => ({ props: {} });
export const byType = <Type>(): Widget<Type, string | null> => ({ props: {} });

// Keys and values.
export const keys = <T extends object>(value: T) => Object.keys(value) as KeysOf<T>[];
export const idOf = <T extends Row>(value: ValueOf<T, 'id'>): string => value;
// @ts-expect-error a field may hold a primitive
export const asObject = <T extends Row>(value: ValueOf<T | null>): object => value;

// The steps that declaration files name.
expectTypeOf<PatchRoot<{ a: 1; b: 2 }, { skip: 'b' }>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<SimplifyValue<({ a: 1 } & { b: 2 }) | Date>>().toEqualTypeOf<{ a: 1; b: 2 } | Date>();
expectTypeOf<WritableValue<{ readonly a: 1 } | readonly 2[]>>().toEqualTypeOf<{ a: 1 } | 2[]>();
expectTypeOf<RequiredNonNullValue<{ a?: 1 | null; b?: 2 }>>().toEqualTypeOf<{ a: 1; b: 2 }>();
