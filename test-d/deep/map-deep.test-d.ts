import { expectTypeOf } from 'expect-type';
import type {
  DeepRule,
  MapDeep,
  MapDeepItem,
  MapDeepObject,
  MapDeepObjectByField,
  MapDeepOptions,
  MapDeepValue,
  Model,
  Named,
} from '../../src/index.js';
import type { Cell, Cells, Errors, Filter, Json, Money, Sku, Spies, Spy, Tree, Where } from './rules.js';

declare function some<T>(): T;

// Modifiers, labels and containers carry over.
expectTypeOf<
  MapDeep<
    { readonly at: Date; sku?: Sku; price: Money; any: any; pair: [x: 1, y: { z: 2 }]; by: Map<1, { n: 1 }> },
    { leaf: boolean }
  >
>().toEqualTypeOf<{
  readonly at: boolean;
  sku?: boolean;
  price: boolean;
  any: boolean;
  pair: [x: boolean, y: { z: boolean }];
  by: Map<1, { n: boolean }>;
}>();
expectTypeOf<
  MapDeep<{ list: readonly 1[]; by: ReadonlyMap<1, 2>; all: Set<3>; later: Promise<4> }, Cells>
>().toEqualTypeOf<{
  list: readonly Cell<1>[];
  by: ReadonlyMap<1, Cell<2>>;
  all: Set<Cell<3>>;
  later: Promise<Cell<4>>;
}>();
expectTypeOf<MapDeep<1[] & { readonly brand: 'ids' }, { leaf: 0 }>>().toEqualTypeOf<0[] & { readonly brand: 'ids' }>();
expectTypeOf<MapDeep<{ [key: string]: 1 | { n: 1 }; id: 1 }, { leaf: 0 }>>().toEqualTypeOf<{
  [key: string]: 0 | { n: 0 };
  id: 0;
}>();

// A rule with no slots changes nothing.
interface Idle extends DeepRule {}
expectTypeOf<MapDeep<{ a: 1; b: { c: Date }[] }, {}>>().toEqualTypeOf<{ a: 1; b: { c: Date }[] }>();
expectTypeOf<MapDeep<{ a?: 1 | null; run(): 1 }, Idle>>().toEqualTypeOf<{ a?: 1 | null; run: () => 1 }>();

// The leaves of a union arrive together.
expectTypeOf<MapDeep<{ on: boolean; size: 's' | 'm'; due: Date | null; tags: ('a' | 'b')[] }, Cells>>().toEqualTypeOf<{
  on: Cell<boolean>;
  size: Cell<'s' | 'm'>;
  due: Cell<Date | null>;
  tags: Cell<'a' | 'b'>[];
}>();
expectTypeOf<MapDeep<{ owner: string | Date | { n: 1 } | null }, Cells>>().toEqualTypeOf<{
  owner: Cell<string | Date | null> | { n: Cell<1> };
}>();
expectTypeOf<MapDeep<false | { n: 1 }, Cells>>().toEqualTypeOf<Cell<false> | { n: Cell<1> }>();

// Beside an object or a list, `null` and `undefined` stay. Alone they are a leaf.
expectTypeOf<MapDeep<{ to: { n: 1 } | null; by?: { n: 1 }; all: 1[] | undefined }, Cells>>().toEqualTypeOf<{
  to: { n: Cell<1> } | null;
  by?: { n: Cell<1> };
  all: Cell<1>[] | undefined;
}>();
expectTypeOf<MapDeep<null, Cells>>().toEqualTypeOf<Cell<null>>();

// With `nullish`, they always go there, together.
interface Gaps extends Cells {
  nullish: [this['value']];
}
expectTypeOf<
  MapDeep<{ to: { n: 1 } | null; all: ({ n: 1 } | null)[]; memo: string | null }, { nullish: never }>
>().toEqualTypeOf<{
  to: { n: 1 };
  all: { n: 1 }[];
  memo: string;
}>();
expectTypeOf<MapDeep<1 | null | undefined, Gaps>>().toEqualTypeOf<Cell<1> | [null | undefined]>();
expectTypeOf<MapDeep<{ any: any; unknown: unknown }, Gaps>>().toEqualTypeOf<{
  any: Cell<any>;
  unknown: Cell<unknown>;
}>();

// The `undefined` of a `?` reaches no slot, and `never` stays.
expectTypeOf<MapDeep<{ note?: string; hash?: never; pair: [1, 2?]; none: never[] }, Gaps>>().toEqualTypeOf<{
  note?: Cell<string>;
  hash?: never;
  pair: [Cell<1>, Cell<2>?];
  none: never[];
}>();
expectTypeOf<MapDeep<[1, ...(2 | undefined)[]], Cells>[number]>().toEqualTypeOf<Cell<1> | Cell<2 | undefined>>();

// `any` and `unknown` are leaves everywhere.
expectTypeOf<
  MapDeep<{ list: any[]; pair: [any, 1]; by: Map<1, any>; later: Promise<unknown> }, { leaf: 0 }>
>().toEqualTypeOf<{
  list: 0[];
  pair: [0, 0];
  by: Map<1, 0>;
  later: Promise<0>;
}>();
expectTypeOf<
  [MapDeep<any, Cells>, MapDeep<unknown, Cells>, MapDeep<object, Cells>, MapDeep<never, Cells>]
>().toEqualTypeOf<[Cell<any>, Cell<unknown>, Cell<object>, never]>();

// An empty object is an object.
expectTypeOf<MapDeep<{}, { leaf: 0; object: 1 }>>().toEqualTypeOf<1>();

// A slot reads what the walk would give, and a container's item.
expectTypeOf<MapDeep<{ id: number; rows: { qty: number }[] }, Errors>>().toEqualTypeOf<{
  id?: string;
  rows?: { qty?: string }[] | string;
}>();
expectTypeOf<MapDeep<{ rows: readonly { qty: number }[]; boss: Promise<{ id: 1 }> }, Where>>().toEqualTypeOf<{
  rows?: { qty?: Filter<number> };
  boss?: { id?: Filter<1> };
}>();
interface Items extends Cells {
  list: this['item'];
}
expectTypeOf<MapDeep<[1, 'a'?, ...true[]], Items>>().toEqualTypeOf<Cell<1> | Cell<'a'> | Cell<true>>();
interface Plain extends DeepRule {
  map: Record<string, this['item']>;
  set: this['item'][];
}
expectTypeOf<MapDeep<{ by: Map<string, Set<Date>> }, Plain>>().toEqualTypeOf<{ by: Record<string, Date[]> }>();
interface Both extends DeepRule {
  leaf: 0;
  object: [this['value'], this['mapped']];
}
expectTypeOf<MapDeep<{ a: 1 } | { b: 2 }, Both>>().toEqualTypeOf<[{ a: 1 }, { a: 0 }] | [{ b: 2 }, { b: 0 }]>();

// `function` takes each function. Without that slot a function is a leaf.
expectTypeOf<
  MapDeep<{ n: 1; run(): 1; inner: { stop?: () => 2; either: (() => 3) | (() => 4) | null } }, Spies>
>().toEqualTypeOf<{
  n: 1;
  run: Spy<() => 1>;
  inner: { stop?: Spy<() => 2>; either: Spy<() => 3> | Spy<() => 4> | null };
}>();
expectTypeOf<MapDeep<{ run: (() => 1) | null }, Cells>>().toEqualTypeOf<{ run: Cell<(() => 1) | null> }>();
expectTypeOf<MapDeep<{ run(): 1 }, Spies, { leaves: () => 1 }>>().toEqualTypeOf<{ run: () => 1 }>();

// The options are those of the deep types.
expectTypeOf<MapDeep<Money, Spies>>().toEqualTypeOf<Money>();
expectTypeOf<MapDeep<{ price: Money }, Spies>>().toEqualTypeOf<{ price: Money }>();
expectTypeOf<MapDeep<{ price: Money }, Spies, { classes: true }>>().toEqualTypeOf<{
  price: { plus: Spy<(other: Money) => Money> };
}>();
expectTypeOf<MapDeep<{ tags: 1[] }, Cells, { arrays: false }>>().toEqualTypeOf<{ tags: Cell<1[]> }>();

// `field` comes last, once for a whole field, and knows its key.
interface Input<Key, Value, Inside> {
  name: Key;
  value: Value;
  inside: Inside;
}
interface Inputs extends DeepRule {
  leaf: undefined;
  field: Input<this['key'], this['value'], this['mapped']>;
}
expectTypeOf<MapDeep<{ to: { n: 1 } | null }, Inputs>>().toEqualTypeOf<{
  to: Input<'to', { n: 1 } | null, { n: Input<'n', 1, undefined> } | null>;
}>();
interface Keys extends DeepRule {
  field: this['key'];
}
enum Column {
  Id = 'id',
}
expectTypeOf<MapDeep<Record<string, 1>, Keys>>().toEqualTypeOf<{ [key: string]: string }>();
expectTypeOf<MapDeep<{ 200?: 1; [Column.Id]: 1; hash?: never }, Keys>>().toEqualTypeOf<{
  200?: 200;
  id: Column.Id;
  hash?: never;
}>();
expectTypeOf<MapDeep<{ a: 1 }, { field: never }>>().toEqualTypeOf<{ a: never }>();

// A marker is listed as a leaf, and a rule goes on inside it by naming itself. Any other marker is entered.
interface Box<V> {
  boxed: V;
}
type Open<V> = V extends Box<infer Inner> ? Unboxed<Inner> : V;
interface Unbox extends DeepRule {
  leaf: Open<this['value']>;
}
type Unboxed<T> = MapDeep<T, Unbox, { leaves: Box<unknown> }>;
expectTypeOf<Unboxed<{ a: Box<{ b: Box<Date> }>; c: Box<1>[]; d: Box<Money> }>>().toEqualTypeOf<{
  a: { b: Date };
  c: 1[];
  d: Money;
}>();
expectTypeOf<MapDeep<{ a: Box<1> }, Unbox>>().toEqualTypeOf<{ a: { boxed: 1 } }>();

// Each object of a union is mapped by itself, or all are merged.
type Pay = { kind: 'card'; readonly pan: string } | { kind: 'bank'; iban: string };
expectTypeOf<MapDeep<Pay, { leaf: 1 }>>().toEqualTypeOf<{ kind: 1; readonly pan: 1 } | { kind: 1; iban: 1 }>();
expectTypeOf<MapDeep<{ pay: Pay | 1[] | null }, Cells, { unions: 'merge' }>>().toEqualTypeOf<{
  pay: { kind: Cell<'card' | 'bank'>; readonly pan?: Cell<string>; iban?: Cell<string> } | Cell<1>[] | null;
}>();
expectTypeOf<MapDeep<{ at: { a: 1 }; n?: 1 } | { at: { b: 2 }; n: 2 }, Cells, { unions: 'merge' }>>().toEqualTypeOf<{
  at: { a?: Cell<1>; b?: Cell<2> };
  n?: Cell<1 | 2>;
}>();

// An object of another shape loses its name.
expectTypeOf<MapDeep<Named<{ a: 1 }, 'A'>, { leaf: 0 }>>().toEqualTypeOf<{ a: 0 }>();

// Recursive models work, and a method that returns `this` returns the model.
expectTypeOf(some<MapDeep<Tree, Errors>>().up?.up?.name).toEqualTypeOf<string | undefined>();
expectTypeOf<MapDeep<Tree, Cells>['kids'][number]['kids'][number]['name']>().toEqualTypeOf<Cell<string>>();
type Nest = 1 | Nest[];
export const nested: MapDeep<Nest, { leaf: 0 }> = [0, [[0]]];
// @ts-expect-error every leaf is 0
export const wrong: MapDeep<Nest, { leaf: 0 }> = [0, [[1]]];
interface Client {
  on(): this;
}
expectTypeOf<MapDeep<Client, Spies>>().toEqualTypeOf<{ on: Spy<() => Client> }>();

// A type may hold a derived type of itself in an optional field.
interface Draft {
  title: string;
  errors?: MapDeep<Draft, Errors>;
}
expectTypeOf(some<Draft>().errors?.title).toEqualTypeOf<string | undefined>();

// A type that can hold any JSON reaches `leaf` whole.
expectTypeOf<MapDeep<{ body: Json; all: Json[] }, Where>>().toEqualTypeOf<{
  body?: Filter<Json>;
  all?: Filter<Json>;
}>();
expectTypeOf<MapDeep<string | string[], Cells>>().toEqualTypeOf<Cell<string> | Cell<string>[]>();

// Generic code passes a rule and options on, and cannot invent a result.
type Own<T, Rule extends DeepRule, Options extends MapDeepOptions> = MapDeep<T, Rule, Options>;
expectTypeOf<Own<{ a: 1[] }, Cells, { arrays: false }>>().toEqualTypeOf<{ a: Cell<1[]> }>();
export const first = <T>(all: MapDeep<T[], Cells>): unknown => all[0];
// @ts-expect-error nothing is known of the result
export const invented = <T>(): MapDeep<T, { leaf: boolean }> => true;

// The steps for declaration files.
expectTypeOf<MapDeepObject<{ a: 1 }, Cells, {}>>().toEqualTypeOf<{ a: Cell<1> }>();
expectTypeOf<MapDeepObjectByField<{ a: 1 }, Keys, {}>>().toEqualTypeOf<{ a: 'a' }>();
expectTypeOf<MapDeepValue<1, Cells, {}> | MapDeepItem<2, Cells, {}>>().toEqualTypeOf<Cell<1> | Cell<2>>();

// Mistakes are errors where they are typed.
// @ts-expect-error an unknown option
export type Unknown = MapDeep<Tree, { leaf: 1 }, { union: 'merge' }>;
// @ts-expect-error an unknown value of an option
export type NoSuchWay = MapDeep<Tree, { leaf: 1 }, { unions: 'join' }>;
// @ts-expect-error a model is no plain type
export type OfModel = MapDeep<Model<Tree>, { leaf: 1 }>;

// The literals beside an object reach the rule together, and an enum or a brand among them stays itself.
interface Listed extends DeepRule {
  leaf: [this['value']];
}
enum Size {
  Small = 'small',
}
type Words = 'a' | 'b' | 1 | Size | (string & { brand: 'id' }) | null;
expectTypeOf<MapDeep<Words | { n: 1 }, Listed>>().toEqualTypeOf<[Words] | { n: [1] }>();
