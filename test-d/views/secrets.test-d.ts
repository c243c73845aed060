/** The ways in which a view could show a secret of the very model that it was given. */

import { expectTypeOf } from 'expect-type';
import type { CreateView, GetView, IsEqual, Jsonify, Model, PatchView, View } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';
import type { Account, AccountCreate, AccountGet, AccountModel, Holding } from './models.js';

type Out<T> = GetView<T, { models: AccountModel }>;
type Shown<T> = GetView<T, { models: AccountModel; seal: true }>;

// The items of an iterable take the view, by `models`, by a link or as models themselves.
type Streams<Item> = {
  loop: Iterable<Item>;
  feed: AsyncIterable<{ by: Item }[]>;
  pages: Generator<Item, 1, 2>;
  events: AsyncGenerator<Item, void>;
  cursor: AsyncIterableIterator<Item>;
};
expectTypeOf<Out<Streams<Account>>>().toEqualTypeOf<Streams<AccountGet>>();
expectTypeOf<GetView<Streams<AccountModel>>>().toEqualTypeOf<Streams<AccountGet>>();
expectTypeOf<Out<AsyncIterable<Account>>>().toEqualTypeOf<AsyncIterable<AccountGet>>();
expectTypeOf<GetView<Holding<AsyncIterable<Account>>>>().toEqualTypeOf<{ held: AsyncIterable<AccountGet> }>();
expectTypeOf<PatchView<Holding<Iterable<Account>>>>().toEqualTypeOf<{ held?: Iterable<AccountCreate> }>();
declare class Cursor<Item> {
  private open: boolean;
  size: number;
  [Symbol.asyncIterator](): AsyncIterator<Item>;
}
expectTypeOf<Assignable<{ rows: Cursor<Account> }, Shown<{ rows: Cursor<Account> }>>>().toEqualTypeOf<false>();
expectTypeOf<Out<{ rows: Cursor<Account> }>['rows']['size']>().toEqualTypeOf<number>();
// One with no model in it stays the very same type.
type Untouched = { rows: Cursor<{ n: 1 }>; bytes: Uint8Array; form: FormData; any: AsyncIterable<any> };
expectTypeOf<Shown<Untouched>>().toEqualTypeOf<Untouched>();
expectTypeOf<GetView<{ rows: Cursor<Account> }, { models: AccountModel; leaves: Cursor<unknown> }>>().toEqualTypeOf<{
  rows: Cursor<Account>;
}>();

// A spread drops the methods, and the object still takes its model if it has one of the model's secrets.
declare class Wallet {
  id: number;
  pin: string;
  check(pin: string): boolean;
}
type WalletModel = Model<Wallet, { id: 'readOnly'; pin: 'writeOnly' }>;
type Spread = { id: number; pin: string; uses: number };
expectTypeOf<GetView<Spread, { models: WalletModel }>>().toEqualTypeOf<{ id: number; uses: number }>();
expectTypeOf<CreateView<{ a: Spread }, { models: WalletModel }>>().toEqualTypeOf<{
  a: { pin: string; uses: number };
}>();
expectTypeOf<GetView<Omit<Spread, 'id'>, { models: WalletModel }>>().toEqualTypeOf<{ pin: string; uses: number }>();

// `toJSON` does not put a dropped field back.
declare class Saved {
  id: number;
  pin: string;
  toJSON(): { id: number; pin: string };
}
type SavedModel = Model<Saved, { pin: 'hidden' }>;
expectTypeOf<Jsonify<GetView<SavedModel>>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Jsonify<View<SavedModel, { preset: 'read' }>>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Assignable<Omit<Saved, 'pin'>, GetView<SavedModel, { seal: true }>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<{ id: 1; toJSON(): { id: 1 } }, GetView<SavedModel, { seal: true }>>>().toEqualTypeOf<true>();
type Envelope = { toJSON(): { data: Account } };
expectTypeOf<Jsonify<Out<{ body: Envelope }>>>().toEqualTypeOf<{ body: { data: AccountGet } }>();
declare class Careful {
  pin: string;
  toJSON<Format>(format?: Format): { label: string };
}
expectTypeOf<GetView<Model<Careful, { pin: 'hidden' }>, { seal: true }>['toJSON']>().toEqualTypeOf<Careful['toJSON']>();

// In a field, an instance with private members is entered only if a model of its class is listed.
declare class Page {
  private cursor: string;
  items: Account[];
  toJSON(): { items: Account[] };
}
type Feed = { title: string } & { page: Page };
expectTypeOf<IsEqual<Out<{ feed: Feed }>['feed'], Feed>>().toEqualTypeOf<true>();
type Opened = GetView<Feed, { models: AccountModel | Model<Page> }>['page'];
expectTypeOf<Opened['items']>().toEqualTypeOf<AccountGet[]>();
expectTypeOf<Jsonify<Opened>>().toEqualTypeOf<Jsonify<{ items: AccountGet[] }>>();

// A child's policy reveals a field only if it speaks of reading.
type Row = { id: 1; pin: 2; mail: 3 };
type Parent = Model<Row, { pin: 'hidden'; mail: { readers: 'self' } }>;
type Silent = Model<Row, { pin: { create: 'optional' }; mail: { writers: 'staff' } }, { extends: Parent }>;
expectTypeOf<GetView<Silent>>().toEqualTypeOf<{ id: 1 }>();
expectTypeOf<GetView<Silent, { as: 'self' }>>().toEqualTypeOf<{ id: 1; mail: 3 }>();
expectTypeOf<CreateView<Silent>>().toEqualTypeOf<{ id: 1; pin?: 2 }>();
expectTypeOf<GetView<Model<Row, { pin: { patch: 'optional' } }, { extends: Silent }>>>().toEqualTypeOf<{ id: 1 }>();
type Speaking = Model<Row, { pin: { readers: 'staff' }; mail: { get: 'optional' } }, { extends: Parent }>;
expectTypeOf<GetView<Speaking, { as: 'staff' }>>().toEqualTypeOf<{ id: 1; pin: 2; mail?: 3 }>();

// Sealed views still pass for each other, and a type may still hold sealed views of itself.
type Thread = { by: Account; replies: { by: Account; likes: { by: Account }[] }[] };
expectTypeOf<Assignable<Shown<Thread>, Out<Thread>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Shown<Thread>['replies'], Shown<Thread['replies']>>>().toEqualTypeOf<true>();
type Reply = {
  by: Account;
  parent?: Shown<Reply>;
  quotes: Shown<Reply>[][];
  draft?: PatchView<Reply, { models: AccountModel; seal: true }>;
};
expectTypeOf<NonNullable<Shown<Reply[]>[0]['quotes'][0][0]['parent']>['by']['password']>().toEqualTypeOf<undefined>();
expectTypeOf<keyof NonNullable<NonNullable<Shown<{ a: Reply }>['a']['draft']>['parent']>>().toEqualTypeOf<
  keyof Reply
>();
export const data = <T>(page: GetView<{ rows: { data: T; by: AccountModel }[] }, { seal: true }>): T | undefined =>
  page.rows[0]?.data;
