import { expectTypeOf } from 'expect-type';
import type { Path, ValueAt, ValueAtOptions } from '../../src/index.js';
import { type Folder, type Json, type Payment, some, type User } from '../fixtures.js';

expectTypeOf<ValueAt<User, 'id' | 'team'>>().toEqualTypeOf<string | null>();
expectTypeOf<ValueAt<User, 'bio'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<{ a?: { b: 1 } }, 'a.b'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<ValueAt<{ a: { b: 1 | null } | string }, 'a.b'>>().toEqualTypeOf<1 | null | undefined>();
expectTypeOf<ValueAt<{ pay: Payment }, 'pay.pan'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<{ pay: Payment }, 'pay.via'>>().toEqualTypeOf<'card' | 'bank'>();
expectTypeOf<ValueAt<{ rows: readonly { x: 1 }[][] }, 'rows.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ rows: { x: 1 }[] }, 'rows'>>().toEqualTypeOf<{ x: 1 }[]>();
expectTypeOf<ValueAt<{ 200: { 'text/x.y': { z: 1 } } }, '200.text/x.y.z'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ 'a.b': 1; a: { b: 2; c: 3 } }, 'a.b' | 'a.c'>>().toEqualTypeOf<1 | 3>();
expectTypeOf<ValueAt<{ 'a.b': 1; [key: string]: unknown }, 'a.b'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ byId: Record<string, { x: 1 }> }, 'byId.any.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ byId: Record<number, { x: 1 }> }, 'byId.7.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ data: Json }, 'data.a.b'>>().toEqualTypeOf<Json | undefined>();
expectTypeOf<ValueAt<{ a: never }, 'a'>>().toEqualTypeOf<never>();
expectTypeOf<ValueAt<{ a: unknown }, 'a'>>().toEqualTypeOf<unknown>();
expectTypeOf<ValueAt<{ a: any }, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such path
expectTypeOf<ValueAt<Folder, 'parent.nmae'>>();
// @ts-expect-error nothing is known of it
expectTypeOf<ValueAt<unknown, 'a'>>();
declare function get<T, const Given extends Path<T, Given>>(value: T, path: Given): ValueAt<T, Given>;
expectTypeOf(get(some<Folder>(), 'parent.parent.name')).toEqualTypeOf<string | undefined>();

// A key may be a number, or the value of an enum member.
declare enum Colour {
  Red = 'red',
  Blue = 'blue',
}
expectTypeOf<ValueAt<Record<Colour, { hex: 1 }>, 'red.hex'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<Record<1 | 2, { hex: 1 }>, '1.hex'>>().toEqualTypeOf<1>();

type Order = {
  rows: { qty: 1 }[];
  span: [{ a: 1 }, { a: 2 }?];
  log: [0, ...3[]];
  byId: Record<string, 4> & { own: 4 };
  codes: { 200: 5 }[];
};
expectTypeOf<ValueAt<Order, 'rows[0]'>>().toEqualTypeOf<{ qty: 1 }>();
expectTypeOf<ValueAt<Order, 'span.0.a'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<Order, 'span.1.a'>>().toEqualTypeOf<2 | undefined>();
expectTypeOf<ValueAt<Order, 'log.5'>>().toEqualTypeOf<3>();
expectTypeOf<ValueAt<Order, `log.${number}`>>().toEqualTypeOf<0 | 3>();
expectTypeOf<ValueAt<Order[][], '[0][1].rows.qty'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ a: [1] | [2, 3] | null }, 'a.1'>>().toEqualTypeOf<3 | undefined>();
expectTypeOf<ValueAt<{ a: any[] }, 'a.0.b'>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<Order, 'codes.200' | 'codes[0].200'>>().toEqualTypeOf<5>();
type Strict<Given extends Path<Order, Given>, Options extends ValueAtOptions = { strict: true }> = ValueAt<
  Order,
  Given,
  Options
>;
expectTypeOf<Strict<'span.0.a' | 'log.0' | 'byId.own'>>().toEqualTypeOf<1 | 0 | 4>();
expectTypeOf<Strict<'log.1'>>().toEqualTypeOf<3 | undefined>();
expectTypeOf<Strict<'rows.qty'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Strict<'byId.x'>>().toEqualTypeOf<4 | undefined>();
expectTypeOf<Strict<'byId.x', { strict: false }>>().toEqualTypeOf<4>();
// @ts-expect-error no such option
expectTypeOf<ValueAt<Order, 'rows', { stirct: true }>>();

// A path stops at a listed leaf.
type Span = { from: number; to: number };
expectTypeOf<ValueAt<{ by: { open: Span } }, 'by.open', { leaves: Span }>>().toEqualTypeOf<Span>();
// @ts-expect-error the path goes into the leaf
expectTypeOf<ValueAt<{ open: Span }, 'open.from', { leaves: Span }>>();

// Generic code passes a path on, whatever options it was checked under.
export type UnderLeaves<T, Given extends Path<T, Given, { leaves: Span }>> = ValueAt<
  T,
  Given,
  { leaves: Span; strict: true }
>;
export type UnderNone<T, Given extends Path<T, Given>> = ValueAt<T, Given, { leaves: Span }>;
export type UnderAny<T, Given extends Path<T, Given>, Options extends ValueAtOptions> = ValueAt<T, Given, Options>;
export type Written<Options extends ValueAtOptions> = ValueAt<{ open: Span }, 'open.from', Options>;

// With `missing`, any string is a path.
type Get<T, P extends string> = ValueAt<T, P, { missing: 'none' }>;
type Shop = { owner?: { name: string }; rows: { qty: number }[]; at: Date };
expectTypeOf<Get<Shop, 'owner.name'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<Get<Shop, 'owner.nmae' | 'rows[0].qty'>>().toEqualTypeOf<'none' | number>();
expectTypeOf<Get<Shop, 'at.getTime' | ''>>().toEqualTypeOf<'none'>();
expectTypeOf<Get<Shop, `rows.${number}.qty`>>().toEqualTypeOf<number>();
expectTypeOf<Get<Shop, string>>().toBeUnknown();
expectTypeOf<Get<Shop, `owner.${string}`>>().toBeUnknown();
expectTypeOf<Get<Shop, never>>().toBeNever();
expectTypeOf<Get<any, 'a.b'>>().toBeAny();
expectTypeOf<Get<unknown, 'a.b'>>().toBeUnknown();
expectTypeOf<ValueAt<Shop, 7, { missing: undefined }>>().toEqualTypeOf<undefined>();
expectTypeOf<ValueAt<Shop, 'owner.name' | 'x', { missing: never; write: true }>>().toEqualTypeOf<string>();
expectTypeOf<ValueAt<Shop, 'owner.name', { missing: 0; leaves: { name: string } }>>().toEqualTypeOf<0>();
// @ts-expect-error Without the option, a path must exist.
export type NoSuchPath = ValueAt<Shop, 'owner.nmae', { strict: true }>;
// @ts-expect-error A path is still a string or a number.
export type NoPath = ValueAt<Shop, true, { missing: unknown }>;
declare function lookUp<T, const P extends string>(value: T, path: P): Get<T, P>;
expectTypeOf(lookUp(some<Shop>(), 'rows.0.qty')).toEqualTypeOf<number>();
