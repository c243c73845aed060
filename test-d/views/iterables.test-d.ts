// A view applies to the fields of an iterable as well as to its items.
import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, Model, PatchView } from '../../src/index.js';
import { type Assignable, some } from '../fixtures.js';

interface User {
  id: number;
  hash: string;
}
type UserModel = Model<User, { id: 'readOnly'; hash: 'hidden' }>;
type Public = { id: number };
type Out<T> = GetView<T, { models: UserModel }>;
type Shown<T> = GetView<T, { models: UserModel; seal: true }>;
type ItemOf<T> = T extends Iterable<infer Item> | AsyncIterable<infer Item> ? Item : never;

declare class Page<T> {
  readonly items: T[];
  first?: T;
  meta: { cursor: string };
  [Symbol.iterator](): Iterator<T>;
}
declare class Cursor<T> {
  private open: boolean;
  buffer: T[];
  state: { last?: T };
  [Symbol.asyncIterator](): AsyncIterator<T>;
}

// By `models`, or as models themselves, at the top and in a field.
type PublicPage = {
  readonly items: Public[];
  first?: Public;
  meta: { cursor: string };
  [Symbol.iterator]: () => Iterator<Public>;
};
expectTypeOf<Out<Page<User>>>().toEqualTypeOf<PublicPage>();
expectTypeOf<GetView<Page<UserModel>>>().toEqualTypeOf<PublicPage>();
expectTypeOf<Out<{ pages: Page<User>[] }>['pages'][number]>().toEqualTypeOf<PublicPage>();
expectTypeOf<Out<{ rows: Cursor<User> }>['rows']['buffer']>().toEqualTypeOf<Public[]>();
expectTypeOf<Out<{ rows: Cursor<User> }>['rows']['state']>().toEqualTypeOf<{ last?: Public }>();
expectTypeOf<ItemOf<Out<{ rows: Cursor<User> }>['rows']>>().toEqualTypeOf<Public>();
expectTypeOf<ItemOf<Out<Cursor<User>>>>().toEqualTypeOf<Public>();
expectTypeOf<keyof CreateView<Page<UserModel>>['items'][number]>().toEqualTypeOf<'~empty'>();
expectTypeOf<keyof PatchView<Page<UserModel>>['items'][number]>().toEqualTypeOf<'~empty'>();

// By a link, which leaves the fields that hold something else.
type Team = Model<{ members: Page<User> }, { members: { model: UserModel } }>;
expectTypeOf<GetView<Team>['members']>().toEqualTypeOf<PublicPage>();

// Beside an index signature.
interface Table extends Iterable<User> {
  [name: string]: unknown;
  owner: User;
}
expectTypeOf<Out<Table>['owner']>().toEqualTypeOf<Public>();

// The fields count even if the items hold no model.
interface Ids extends Iterable<number> {
  owner: User;
}
expectTypeOf<Out<{ ids: Ids }>['ids']['owner']>().toEqualTypeOf<Public>();
expectTypeOf<ItemOf<Out<{ ids: Ids }>['ids']>>().toEqualTypeOf<number>();
expectTypeOf<GetView<{ ids: Ids }, { models: UserModel; leaves: Ids }>>().toEqualTypeOf<{ ids: Ids }>();
expectTypeOf<Out<{ page: Page<{ n: 1 }> }>['page']>().toEqualTypeOf<Page<{ n: 1 }>>();

// The items count even if the iterable takes a list of fields, or a model of its own.
type PageModel = Model<Page<User>, { items: { model: UserModel }; first: 'hidden' }>;
expectTypeOf<ItemOf<GetView<Page<User>, { models: UserModel; omit: 'meta' }>>>().toEqualTypeOf<Public>();
expectTypeOf<ItemOf<GetView<PageModel>>>().toEqualTypeOf<Public>();
expectTypeOf<ItemOf<GetView<Model<Cursor<UserModel>, { buffer: 'hidden' }>>>>().toEqualTypeOf<Public>();

// The seal holds in the fields, at any depth.
type Leaky<T> = Omit<Page<Public>, 'items'> & { items: T[] };
expectTypeOf<Assignable<Leaky<User>, Shown<Page<User>>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Leaky<Public>, Shown<Page<User>>>>().toEqualTypeOf<true>();
type Nested<T> = Page<Page<Page<Page<Page<T>>>>>;
expectTypeOf<Assignable<Nested<User>, Shown<Nested<User>>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Nested<Public>, Shown<Nested<User>>>>().toEqualTypeOf<true>();

// An iterable may hold itself.
interface Tree extends Iterable<Tree> {
  by: User;
  children: Tree[];
}
expectTypeOf<Out<Tree>['children'][number]['by']>().toEqualTypeOf<Public>();
expectTypeOf<ItemOf<Out<Tree>>['by']>().toEqualTypeOf<Public>();

// Generic code reads an iterable of its parameter.
export const items = <T>(): T[] => some<GetView<{ page: Page<T> }>>().page.items;
export const cursor = <T>(): string => some<GetView<Page<T>>>().meta.cursor;
