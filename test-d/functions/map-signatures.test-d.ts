import { expectTypeOf } from 'expect-type';
import type { Jsonify, MapSignatures, Overloads, SignatureOptions, SignatureRule } from '../../src/index.js';
import { type Same, some } from '../fixtures.js';

interface Boxed extends SignatureRule {
  result: [this['returns']];
}
interface Remote extends SignatureRule {
  result: Promise<Jsonify<Awaited<this['returns']>>>;
}

// Each overload changes, and keeps its place, its names and its `this`.
interface Service {
  readonly since: Date;
  ping?(this: URL): 'pong';
  parse(as: 'date'): Date;
  parse(as: string): Promise<boolean>;
  orders: { find(id: number, deep?: boolean): Promise<{ at: Date }> };
  hooks: readonly (() => 1)[];
  [Symbol.toPrimitive](): 2;
  404(): 3;
}
const client = some<MapSignatures<Service, Remote>>();
expectTypeOf(client.parse('date')).toEqualTypeOf<Promise<string>>();
expectTypeOf(client.parse('flag')).toEqualTypeOf<Promise<boolean>>();
expectTypeOf<Omit<typeof client, 'parse'>>().toEqualTypeOf<{
  readonly since: Date;
  ping?: (this: URL) => Promise<'pong'>;
  orders: { find: (id: number, deep?: boolean) => Promise<{ at: string }> };
  hooks: readonly (() => Promise<1>)[];
  [Symbol.toPrimitive]: () => Promise<2>;
  404: () => Promise<3>;
}>();
expectTypeOf<MapSignatures<Record<string, () => 1>, Boxed>>().toEqualTypeOf<{ [key: string]: () => [1] }>();
expectTypeOf<MapSignatures<(() => 1) | (() => 2) | null, Boxed>>().toEqualTypeOf<(() => [1]) | (() => [2]) | null>();
expectTypeOf<MapSignatures<(value: unknown) => value is 1, Boxed>>().toEqualTypeOf<(value: unknown) => [boolean]>();

// A call prefers a literal parameter, wherever its overload stands.
const open = some<MapSignatures<{ (mode: string): 1; (mode: 'read'): 2 }, Boxed>>();
expectTypeOf(open('read')).toEqualTypeOf<[2]>();
expectTypeOf(open('write')).toEqualTypeOf<[1]>();

// A method that returns `this` returns the model, and a model may hold itself.
interface Query {
  where(): this;
  parent: Query;
}
expectTypeOf(some<MapSignatures<Query, Boxed>>().parent.parent.where()).toEqualTypeOf<[Query]>();

// A function that would not change stays the very same type.
interface Kept extends SignatureRule {
  result: this['returns'];
}
type First = <Item>(items: Item[]) => Item;
expectTypeOf<Same<MapSignatures<First, Kept>, First>>().toEqualTypeOf<true>();
expectTypeOf<Same<MapSignatures<First, { result: unknown }>, (items: unknown[]) => unknown>>().toEqualTypeOf<true>();

// An instance is entered at the top, and in a field under `classes`.
declare class Users {
  private rows: string[];
  count(): number;
}
declare class Money {
  private cents: number;
  format(): string;
}
type App = { users: Users; price: Money; all: Users[] };
expectTypeOf<MapSignatures<Users, Boxed>>().toEqualTypeOf<{ count: () => [number] }>();
expectTypeOf<MapSignatures<App, Boxed>>().toEqualTypeOf<App>();
expectTypeOf<MapSignatures<App, Boxed, { classes: true; leaves: Money }>>().toEqualTypeOf<{
  users: { count: () => [number] };
  price: Money;
  all: { count: () => [number] }[];
}>();
expectTypeOf<MapSignatures<{ stop: () => 1; go: () => 2 }, Boxed, { leaves: () => 1 }>>().toEqualTypeOf<{
  stop: () => 1;
  go: () => [2];
}>();

expectTypeOf<MapSignatures<any, Boxed>>().toEqualTypeOf<any>();
expectTypeOf<MapSignatures<never, Boxed>>().toEqualTypeOf<never>();
expectTypeOf<MapSignatures<{ a: any; b: unknown; c: never }, Boxed>>().toEqualTypeOf<{
  a: any;
  b: unknown;
  c: never;
}>();
// @ts-expect-error it may be anything
expectTypeOf<MapSignatures<unknown, Boxed>>();
// @ts-expect-error no such option
expectTypeOf<MapSignatures<Service, Boxed, { class: true }>>();

// Generic code calls one by its constraint, and passes a rule and options through.
export const call = <S extends { get(): 1 }>(boxed: MapSignatures<S, Boxed>): [1] => boxed.get();
export const row = <Row>(boxed: MapSignatures<{ get(id: string): Row }, Boxed>): [Row] => boxed.get('a');
type Mapped<F extends object, Rule extends SignatureRule, Options extends SignatureOptions> = MapSignatures<
  F,
  Rule,
  Options
>;
expectTypeOf<Overloads<Mapped<{ (a: 1): 1; (b: 2): 2 }, Boxed, {}>>>().toEqualTypeOf<
  ((a: 1) => [1]) | ((b: 2) => [2])
>();
