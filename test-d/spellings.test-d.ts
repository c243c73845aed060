// `scripts/checks/spellings.test.ts` holds every export to the plain spelling. These pin the results themselves.

// @ts-expect-error an optional peer that is not installed
import type { PeerOptions } from 'a-peer-that-is-not-installed';
import { expectTypeOf } from 'expect-type';
import type * as lib from '../src/index.js';
import { exact } from '../src/index.js';

declare function some<T>(): T;

enum Column {
  Hash = 'hash',
}
enum Language {
  English = 'en',
  German = 'de',
}
enum Status {
  Ok = 200,
  Lost = 404,
}
type User = { id: number; hash: string };

// A member of an enum is the key that it stands for, as an argument and in the model.
expectTypeOf<lib.GetView<lib.Model<User, { [Column.Hash]: 'hidden' }>>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<lib.Leaks<{ [Column.Hash]: string }, lib.Model<User, { hash: 'hidden' }>>>().toEqualTypeOf<'hash'>();
expectTypeOf<lib.OmitNamed<User, Column.Hash>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<lib.OmitDeep<User, Column.Hash>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<lib.Partial<User, Column.Hash>>().toEqualTypeOf<{ id: number; hash?: string }>();
expectTypeOf<lib.Merge<User, Record<Column, 1>>>().toEqualTypeOf<{ id: number; hash: 1 }>();
expectTypeOf<lib.ApplyPatch<User, Record<Column, 1>>>().toEqualTypeOf<{ id: number; hash: 1 }>();
expectTypeOf<lib.Override<Record<Language, string>, { en: 1 }>>().toEqualTypeOf<{ en: 1; de: string }>();
exact<Record<Language, string>>()({ en: 'Yes', de: 'Ja' });

// A generic wrapper passes such a key on.
type Only<Key extends keyof User> = lib.PickNamed<User, Key>;
type Without<Key extends keyof User> = lib.OmitNamed<User, Key>;
expectTypeOf<Only<Column.Hash>>().toEqualTypeOf<{ hash: string }>();
expectTypeOf<Without<Column.Hash>>().toEqualTypeOf<{ id: number }>();

// An intersection may spell one key in two ways. A result of ours has one spelling, that of the model.
expectTypeOf<lib.OmitNamed<User & Record<Column, string>, 'hash'>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<lib.OmitDeep<User & Record<Column, string>, 'hash'>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<lib.OmitDeep<{ by: User & Record<Column, string> }, 'by.hash'>>().toEqualTypeOf<{ by: { id: number } }>();
expectTypeOf<keyof lib.Merge<User, Record<Column, 1>>>().toEqualTypeOf<'id' | 'hash'>();

// The members of a union may spell one key differently.
expectTypeOf<lib.OmitNamed<{ 1: 'a'; x: 1 } | { '1': 'b'; y: 1 }, 1>>().toEqualTypeOf<{ x: 1 } | { y: 1 }>();
expectTypeOf<lib.Paths<{ 1: 'a' } | { '1': 'b' }, { to: string }>>().toEqualTypeOf<'1'>();

// A number is the same key with quotes or without, and may have a point.
// @ts-expect-error the key exists
export type Clash = lib.Extend<{ 200: 'ok' }, { '200': 5 }>;
expectTypeOf<lib.Override<{ 200: 'ok' }, { '200': 5 }>>().toEqualTypeOf<{ 200: 5 }>();
expectTypeOf<lib.OmitEverywhere<{ a: { 1: 0; z: 0 }; b: { '1': 0; z: 0 } }, 1>>().toEqualTypeOf<{
  a: { z: 0 };
  b: { z: 0 };
}>();
expectTypeOf<lib.ValueAt<{ space: { 0: 'none'; 0.5: 'half' } }, 'space.0.5'>>().toEqualTypeOf<'half'>();

// A numeric enum names its own numbers alone, although every number passes for it.
expectTypeOf<lib.NonNull<Record<number, 1 | null>, Status.Ok>>().toEqualTypeOf<{ [key: number]: 1 | null }>();
expectTypeOf<lib.ExcludeCases<{ code: 200 } | { code: 404 }, Status.Ok>>().toEqualTypeOf<{ code: 404 }>();
expectTypeOf<lib.ExcludeCases<{ code: Status.Ok } | { code: Status.Lost }, 200>>().toEqualTypeOf<{
  code: Status.Lost;
}>();

// A method that returns `this` returns the model.
interface Client {
  retries: number;
  on(event: string): this;
}
expectTypeOf(some<lib.Merge<Client, { tag: string }>>().on('open')).toEqualTypeOf<Client>();
export const patch: lib.Patch<Client> = some<Client>();
// @ts-expect-error Extra key 'debug'
exact<Client>()(some<{ retries: number; debug: true; on(event: string): Client }>());

// What is off a path is kept, a call signature too.
type Log = { (line: string): number; level?: 1; sink: { path: string; mode: 2 } };
type Call = (line: string) => number;
expectTypeOf<lib.RequiredAt<Log, 'level'>>().toEqualTypeOf<Call & { level: 1; sink: Log['sink'] }>();
expectTypeOf<lib.PartialAt<Log, 'sink.path'>>().toEqualTypeOf<Call & { level?: 1; sink: { path?: string; mode: 2 } }>();
expectTypeOf(some<lib.NonNullAt<Log, 'level'>>()('x')).toEqualTypeOf<number>();
expectTypeOf(some<lib.OverrideAt<Log, 'sink.mode', 3>>()('x')).toEqualTypeOf<number>();
expectTypeOf<lib.OmitDeep<Log, 'sink.mode'>>().toEqualTypeOf<Call & { level?: 1; sink: { path: string } }>();
expectTypeOf<lib.OmitDeep<Log, 'level'>>().toEqualTypeOf<Call & { sink: Log['sink'] }>();
expectTypeOf<lib.Extend<Call, { calls: number }>>().toEqualTypeOf<Call & { calls: number }>();
// @ts-expect-error this is no function
export const spy: lib.Extend<Call, { calls: number }> = { calls: 0 };

// A record with branded keys is a record, and an empty interface is an object.
type Id = string & { readonly brand: 'id' };
expectTypeOf<lib.RenameAll<Record<Id, { first_name: string }>, 'camelCase', { deep: true }>[Id]>().toEqualTypeOf<{
  firstName: string;
}>();
interface Extra {}
export const sent: lib.JsonValue = some<lib.Jsonify<{ data?: Extra }>>();
expectTypeOf<lib.ApplyPatch<{ at: { x: 1 } }, { at: Extra }, { deep: true }>>().toEqualTypeOf<{ at: { x: 1 } }>();

// A list that an intersection narrows is the tuple that it amounts to.
type Row = { a: 1 };
expectTypeOf<lib.PartialDeep<Row[] & [Row, ...Row[]]>>().toEqualTypeOf<lib.PartialDeep<[Row, ...Row[]]>>();
expectTypeOf<lib.PartialDeep<Row[] & [unknown, unknown?]>>().toEqualTypeOf<[{ a?: 1 }, { a?: 1 }?]>();
expectTypeOf<lib.PartialDeep<readonly Row[] & readonly [...Row[], Row]>>().toEqualTypeOf<
  lib.PartialDeep<readonly [...Row[], Row]>
>();
type Narrowed = { names: string[] } & { names: [string, ...string[]] };
expectTypeOf<lib.WritableDeep<Narrowed>>().toEqualTypeOf<{ names: [string, ...string[]] }>();

// A type that the compiler could not find spoils its own field alone.
type Settings = { port: number; peer?: boolean | PeerOptions };
expectTypeOf<[lib.Paths<Settings>]>().toEqualTypeOf<['port' | 'peer']>();
expectTypeOf<[keyof lib.Jsonify<Settings>, lib.Jsonify<Settings>['port']]>().toEqualTypeOf<['port' | 'peer', number]>();
