import { expectTypeOf } from 'expect-type';
import type { OmitDeep, Path, PathOptions, PickDeep, ValueAt } from '../../src/index.js';
import { type Json, type Money, type Payment, some, type User } from '../fixtures.js';

interface Staff {
  id: 1;
  boss?: { mail: string; pay: number } | null;
  rows: { x: 1 }[][];
  due: Date;
  fee: Money;
  tags: Set<{ a: 1 }>;
  data: Json;
  raw: any;
  opaque: unknown;
}
expectTypeOf<Path<Staff, 'id' | 'boss.pay' | 'rows.x' | 'data.a.b' | 'raw.a.b'>>().toEqualTypeOf<
  'id' | 'boss.pay' | 'rows.x' | 'data.a.b' | 'raw.a.b'
>();
expectTypeOf<Path<Payment, 'pan'>>().toEqualTypeOf<'pan'>();
expectTypeOf<Path<Money, 'currency.code'>>().toEqualTypeOf<'currency.code'>();
expectTypeOf<Path<{ 'a.b': { c: 1 } } | { a: { b: { d: 1 } } }, 'a.b.c' | 'a.b.d'>>().toEqualTypeOf<
  'a.b.c' | 'a.b.d'
>();

// A wrong path gives way to those that could be meant.
expectTypeOf<Path<Staff, 'boss.pya' | 'boss.' | 'boss.x.y'>>().toEqualTypeOf<'boss.mail' | 'boss.pay'>();
expectTypeOf<Path<User, 'nmae'>>().toEqualTypeOf<keyof User>();
expectTypeOf<Path<Staff, 'rows.0.y'>>().toEqualTypeOf<'rows.0.x'>();
expectTypeOf<Path<Staff, 'id.toFixed' | 'due.getTime' | 'fee.currency' | 'tags.a' | 'opaque.a'>>().toEqualTypeOf<
  'id' | 'due' | 'fee' | 'tags' | 'opaque'
>();
expectTypeOf<Path<any, 'a.b'>>().toEqualTypeOf<'a.b'>();
expectTypeOf<Path<unknown, 'a'>>().toEqualTypeOf<'(this type has no fields)'>();
expectTypeOf<Path<User, never>>().toEqualTypeOf<never>();

declare function select<T, const Given extends Path<T, Given>>(value: T, ...paths: Given[]): PickDeep<T, Given>;
expectTypeOf(select(some<Staff>(), 'id', 'rows.x')).toEqualTypeOf<{ id: 1; rows: { x: 1 }[][] }>();
// @ts-expect-error no such path
select(some<Staff>(), 'id', 'boss.pya');
// @ts-expect-error a plain string is no path
select(some<Staff>(), some<string>());

// Generic code writes a path into its constraint, and a typo is refused.
type NoPay<T extends Staff> = OmitDeep<T, 'boss.pay'>;
expectTypeOf<NoPay<Staff>['boss']>().toEqualTypeOf<{ mail: string } | null | undefined>();
// @ts-expect-error a path is checked against the constraint of a type parameter
export type Typo<T extends Staff> = OmitDeep<T, 'boss.pya'>;

// Indexes.
type Order = {
  rows: { qty: 1 }[];
  grid: 1[][];
  span: [{ a: 1 }, { b: 2 }];
  log: [0, ...{ at: 1 }[]];
  byId: Record<string, { n: 1; m: Record<string, 1> }>;
};
type Right =
  | 'rows.0'
  | 'rows[12].qty'
  | `rows[${number}].qty`
  | 'grid[0][1]'
  | 'grid.0[1]'
  | 'grid[0].1'
  | 'span.1.b'
  | 'log.7.at'
  | 'byId[3].n';
expectTypeOf<Path<Order, Right>>().toEqualTypeOf<Right>();
expectTypeOf<Path<Order[], '0.rows' | '[0].span[0].a' | `${number}`>>().toEqualTypeOf<
  '0.rows' | '[0].span[0].a' | `${number}`
>();
expectTypeOf<Path<{ 'a[0]': { 'b.c': 1[] } }, 'a[0].b.c[1]'>>().toEqualTypeOf<'a[0].b.c[1]'>();
expectTypeOf<Path<Order, 'rows[0].qyt'>>().toEqualTypeOf<'rows[0].qty'>();
expectTypeOf<Path<Order, 'span.2'>>().toEqualTypeOf<'span.0' | 'span.1' | 'span.a' | 'span.b'>();
// @ts-expect-error another position's field
expectTypeOf<ValueAt<Order, 'span.0.b'>>();
// @ts-expect-error out of range in brackets
expectTypeOf<ValueAt<Order, 'span[2]'>>();
// @ts-expect-error a negative index
expectTypeOf<ValueAt<Order, 'rows.-1'>>();
// @ts-expect-error an index with a leading zero
expectTypeOf<ValueAt<Order, 'rows.01.qty'>>();
// @ts-expect-error an index too many
expectTypeOf<ValueAt<Order, 'grid.0.0.0'>>();
// @ts-expect-error an index into an object
expectTypeOf<ValueAt<Order, 'rows[0][0]'>>();
// @ts-expect-error text after a bracket
expectTypeOf<ValueAt<Order, 'rows[0]qty'>>();
// @ts-expect-error a typo after a record's key
expectTypeOf<OmitDeep<Order, 'byId.x.nn'>>();
// @ts-expect-error a typo after a record at the root
expectTypeOf<OmitDeep<Order['byId'], `${string}.nn`>>();
// @ts-expect-error a step past the end that a pattern would match
expectTypeOf<OmitDeep<Order, `byId.${string}.n.n`>>();
// @ts-expect-error a typo between two records
expectTypeOf<OmitDeep<Order, `byId.${string}.mm.m.x`>>();

// With `indexes`, a path must have an index at each list.
declare function walk<T, const Given extends Path<T, Given, { indexes: true }>>(
  value: T,
  path: Given,
): ValueAt<T, Given>;
expectTypeOf(walk(some<Order>(), 'rows.0.qty')).toEqualTypeOf<1>();
export const split = <T, Given extends Path<T, Given, { indexes: true }>>(path: Given): string[] => path.split('.');
expectTypeOf<Path<Order, 'rows.qty' | 'span.a', { indexes: true }>>().toEqualTypeOf<'rows.0' | 'span.0' | 'span.1'>();
expectTypeOf<Path<Order, 'rows.qty', { indexes: false }>>().toEqualTypeOf<'rows.qty'>();
type Checked<Options extends PathOptions> = Path<Order, 'rows.0', Options>;
expectTypeOf<Checked<{ indexes: true }>>().toEqualTypeOf<'rows.0'>();
// @ts-expect-error an index is missing further in
walk(some<Order[][]>(), '0.rows');
// @ts-expect-error no such option
expectTypeOf<Path<Order, 'rows', { indices: true }>>();
// @ts-expect-error any string is no path, in generic code either
export type Loose<Given extends string> = ValueAt<Order, Given>;

// A path stops at a listed leaf, and is then answered with the path to that leaf.
type Span = { from: number; to: number };
type Ticket = { open: Span | null; spans: Span[]; at: [number, number]; by: { id: 1 } };
type SpanLeaves = { leaves: Span | [number, number] };
expectTypeOf<Path<Ticket, 'open' | 'by.id' | 'spans.0', SpanLeaves>>().toEqualTypeOf<'open' | 'by.id' | 'spans.0'>();
expectTypeOf<Path<Ticket, 'open.from', SpanLeaves>>().toEqualTypeOf<'open'>();
expectTypeOf<Path<Ticket, 'spans.from', SpanLeaves>>().toEqualTypeOf<'spans'>();
expectTypeOf<Path<Ticket, 'at.0', SpanLeaves>>().toEqualTypeOf<'at'>();
expectTypeOf<Path<Span, 'from', SpanLeaves>>().toEqualTypeOf<'(this type has no fields)'>();

// Generic code writes a path while the options are a type parameter.
export const underAnyOptions = <Options extends PathOptions>(): Path<Ticket, 'by.id', Options> => 'by.id';

// The paths that could be meant are offered behind a number too.
expectTypeOf<Path<{ 1: { a: 1 } }, '1.b'>>().toEqualTypeOf<'1.a'>();

// Any path into a record of unknown values is right, and holds `unknown`.
type Loosely = { meta: Record<string, unknown>; opaque: unknown };
expectTypeOf<ValueAt<Loosely, 'meta.a.b'>>().toEqualTypeOf<unknown>();
expectTypeOf<ValueAt<Record<string, unknown>, 'a.b.c'>>().toEqualTypeOf<unknown>();
expectTypeOf<OmitDeep<Loosely, 'meta.a.b'>>().toEqualTypeOf<Loosely>();
expectTypeOf<PickDeep<Loosely, 'meta.a.b'>>().toEqualTypeOf<{ meta: { a: unknown } }>();
expectTypeOf<Path<Loosely, 'opaque.a'>>().toEqualTypeOf<'opaque'>();

// A key of a record may have dots in it. A last segment that is no field is still a typing error.
type Hosts = { ports: Record<string, number>; hosts: Record<string, { ip: 1; tags: 2[] }> };
expectTypeOf<ValueAt<Hosts, 'ports.example.com'>>().toEqualTypeOf<number>();
expectTypeOf<ValueAt<Hosts, 'hosts.www.example.com.ip' | 'hosts.a.b.tags.0'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<PickDeep<Hosts, 'hosts.example.com.ip'>>().toEqualTypeOf<{ hosts: { 'example.com': { ip: 1 } } }>();
expectTypeOf<Path<Hosts, 'hosts.local.pi'>>().toEqualTypeOf<'hosts.local.ip' | 'hosts.local.tags'>();
