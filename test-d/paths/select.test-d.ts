import { expectTypeOf } from 'expect-type';
import type { Select, SelectObject, Selector } from '../../src/index.js';
import { type Json, type Same, some } from '../fixtures.js';

interface User {
  readonly id: number;
  name: string;
  born: Date | null;
  posts: Post[];
  boss?: User | null;
  team: Promise<{ id: 1; size: 2 }>;
}
interface Post {
  id: number;
  title: string;
  author: User;
  media: { kind: 'image'; alt: string } | { kind: 'film'; seconds: number };
}

// A nested object goes through containers, `null` and each member of a union. Modifiers stay.
expectTypeOf<
  Select<User, { id: true; posts: { author: { name: true } }; boss: { born: true }; team: { size: true } }>
>().toEqualTypeOf<{
  readonly id: number;
  posts: { author: { name: string } }[];
  boss?: { born: Date | null } | null;
  team: Promise<{ size: 2 }>;
}>();
expectTypeOf<Select<Post['media'], { kind: true; alt: true }>>().toEqualTypeOf<
  { kind: 'image'; alt: string } | { kind: 'film' }
>();
type Pair = { a: 1; b: 2 };
expectTypeOf<Select<readonly [Pair, Pair?] | Map<string, Pair> | Pair[][] | string, { a: true }>>().toEqualTypeOf<
  readonly [{ a: 1 }, { a: 1 }?] | Map<string, { a: 1 }> | { a: 1 }[][] | string
>();

// `true` takes a value whole, and `false` leaves it out. What is decided at run time is optional.
expectTypeOf<Select<User, true>>().toEqualTypeOf<User>();
expectTypeOf<Select<Post, { author: true; title: false; id: undefined }>>().toEqualTypeOf<{ author: User }>();
expectTypeOf<Select<Post, {}>>().toEqualTypeOf<{}>();
expectTypeOf<Select<User, { id: boolean; name: true; boss: boolean; posts?: { id: true } }>>().toEqualTypeOf<{
  readonly id?: number;
  name: string;
  posts?: { id: number }[];
  boss?: User | null;
}>();
expectTypeOf<Select<Post, { author: true | { id: true } }>>().toEqualTypeOf<{
  author: User | { readonly id: number };
}>();
expectTypeOf<Select<Pair, { a: true } | { b: true }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
expectTypeOf<Select<Pair, Record<string, boolean>>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<Select<Pair, Record<string, true>>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<SelectObject<Pair, { a?: true }>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf(some<Select<User, Selector<User>>>().posts?.[0]?.author?.name).toEqualTypeOf<string | undefined>();

// A key is the same however it is spelt, and may be that of a record.
enum Field {
  Name = 'name',
}
expectTypeOf<Select<{ 200: Pair; '404': 1; 500: 2 }, { '200': { a: true }; 404: boolean }>>().toEqualTypeOf<{
  200: { a: 1 };
  '404'?: 1;
}>();
expectTypeOf<Select<Record<Field | 'id', 1>, { name: true }>>().toEqualTypeOf<{ name: 1 }>();
expectTypeOf<Select<Record<string, Pair>, { first: { a: true } }>>().toEqualTypeOf<{ first: { a: 1 } }>();
expectTypeOf<Select<Record<string, Pair>, { first: true; last: boolean }>>().toEqualTypeOf<{
  first: Pair;
  last?: Pair;
}>();
expectTypeOf<Select<Record<string, Pair>, Record<string, { a: true }>>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();

// An entity is entered, and a method that returns `this` returns the model.
declare class Account {
  private pin: string;
  id: number;
  parent: Account;
  copy(): this;
}
expectTypeOf<Select<Account, { parent: { id: true } }>>().toEqualTypeOf<{ parent: { id: number } }>();
expectTypeOf(some<Select<Account, { copy: true }>>().copy()).toEqualTypeOf<Account>();

expectTypeOf<Same<Select<{ id: 1; body: Json }, { body: true }>, { body: Json }>>().toEqualTypeOf<true>();
expectTypeOf<Select<any, { a: true }>>().toEqualTypeOf<any>();
expectTypeOf<Select<{ a: any; b: unknown }, { a: { deep: true }; b: true }>>().toEqualTypeOf<{ a: any; b: unknown }>();
expectTypeOf<Select<unknown, true>>().toEqualTypeOf<unknown>();
expectTypeOf<Select<never, true>>().toEqualTypeOf<never>();
expectTypeOf<Select<Pair, never>>().toEqualTypeOf<never>();
expectTypeOf<Select<Pair, { a: any }>>().toEqualTypeOf<{ a?: 1 }>();

// Generic code reads a result by its constraint, and may select around a type parameter.
export const idOf = <Row extends { id: number }>(row: Select<Row, { id: true }>): number => row.id;
export const itemOf = <Item>(page: Select<{ item: Item; size: 1 }, { item: true }>): Item => page.item;
