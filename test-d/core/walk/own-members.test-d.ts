import { expectTypeOf } from 'expect-type';
import type { PartialDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from '../../../src/index.js';
import type { Assignable } from '../../fixtures.js';

// What a subclass overrides stays overridden, whether it is narrower or wider than the built-in's member.
type Row = { readonly n?: 1 };
interface Stack<Item> extends Array<Item> {
  pop(): Item;
}
expectTypeOf<WritableDeep<Stack<Row>>>().toEqualTypeOf<{ pop(): Row } & { n?: 1 }[]>();
expectTypeOf<Assignable<WritableDeep<Stack<Row>>, Stack<Row>>>().toEqualTypeOf<true>();
interface Casting extends Array<Row> {
  push(...rows: unknown[]): number;
  sort(): this;
}
expectTypeOf<RequiredDeep<Casting>>().toEqualTypeOf<
  { push(...rows: unknown[]): number; sort(): Casting } & { readonly n: 1 }[]
>();
interface Defaulting extends Map<string, Row> {
  get(key: string): Row;
}
expectTypeOf<WritableDeep<Defaulting>>().toEqualTypeOf<{ get(key: string): Row } & Map<string, { n?: 1 }>>();
interface Query extends Promise<Row> {
  [Symbol.toStringTag]: 'Query';
}
expectTypeOf<WritableDeep<Query>>().toEqualTypeOf<{ [Symbol.toStringTag]: 'Query' } & Promise<{ n?: 1 }>>();

// A readonly form gains no way to write.
expectTypeOf<ReadonlyDeep<Stack<Row>>>().toEqualTypeOf<readonly Row[]>();
expectTypeOf<ReadonlyDeep<Defaulting>>().toEqualTypeOf<{ get(key: string): Row } & ReadonlyMap<string, Row>>();

// Inheriting overrides nothing.
interface Rows extends Array<{ a: 1 }> {}
interface Seen extends Set<{ a: 1 }> {}
expectTypeOf<PartialDeep<Rows>>().toEqualTypeOf<{ a?: 1 }[]>();
expectTypeOf<PartialDeep<Seen>>().toEqualTypeOf<Set<{ a?: 1 }>>();
type Json = string | JsonList | { [key: string]: Json };
interface JsonList extends Array<Json> {}
expectTypeOf<Assignable<Json, ReadonlyDeep<Json>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<WritableDeep<Json>, Json>>().toEqualTypeOf<true>();
