import { expectTypeOf } from 'expect-type';
import type { Leaks, ModelOf, Redacted } from '../../src/index.js';
import { type Assignable, type Folder, type Json, type Money, some } from '../fixtures.js';
import type { Clerk, Firm, Growing, Login, Models, Person, SealedLogin } from './models.js';

type Out<T> = Redacted<T, Models>;

// Each leak is sealed, and nothing else changes.
expectTypeOf<Out<{ readonly id: 1; bio?: string; readonly hash: string }>>().toEqualTypeOf<{
  readonly id: 1;
  bio?: string;
  readonly hash?: never;
}>();
expectTypeOf<Out<{ hash: string }>>().toEqualTypeOf<{ hash?: never }>();
expectTypeOf<Out<Firm>>().toEqualTypeOf<{ id: number; name: string; mail: string; slug: string; apiKey?: never }>();
expectTypeOf<Out<Login | Date | null>>().toEqualTypeOf<SealedLogin | Date | null>();
expectTypeOf<Out<{ kind: 'a'; hash: string } | { kind: 'b' }>>().toEqualTypeOf<
  { kind: 'a'; hash?: never } | { kind: 'b' }
>();
expectTypeOf<Out<{ by?: Login; fee: Money; json: Json; in: Folder }>>().toEqualTypeOf<{
  by?: SealedLogin;
  fee: Money;
  json: Json;
  in: Folder;
}>();
expectTypeOf<Out<Folder>>().toEqualTypeOf<Folder>();
expectTypeOf<Out<never>>().toEqualTypeOf<never>();
expectTypeOf<Out<{ id: 1; raw: unknown; rows: any[] }>>().toEqualTypeOf<{ id: 1; raw?: never; rows?: never }>();
expectTypeOf<Out<{ id: 1; grows: Growing<1> }>>().toEqualTypeOf<{ id: 1; grows?: never }>();

// Wrappers keep their form.
type Everywhere<Item> = {
  list: readonly (Item | null)[][];
  pair: [first: Item, last?: Item];
  byId: Record<string, Item>;
  index: Map<string, Item>;
  seen: ReadonlySet<Item>;
  later: Promise<Item | undefined>;
  feed: AsyncIterable<Item>;
  pages: Generator<Item[], void>;
  find: (id: number) => Promise<Item>;
  deep: { a: { b: { c: { d: { e: { f: { g: { h: { i?: Item } } } } } } } } };
};
expectTypeOf<Out<Everywhere<Login>>>().toEqualTypeOf<Everywhere<SealedLogin>>();
expectTypeOf<Out<{ posts: { by: Login; tags: { by: Login }[] }[] }[]>>().toEqualTypeOf<
  { posts: { by: SealedLogin; tags: { by: SealedLogin }[] }[] }[]
>();
expectTypeOf<Out<{ id: 1; toJSON(): Login }>>().toEqualTypeOf<{ id: 1; toJSON: () => SealedLogin }>();
interface SealedClerk {
  boss?: SealedClerk;
  staff: SealedClerk[];
  hash?: never;
}
expectTypeOf<Out<Clerk>>().toEqualTypeOf<SealedClerk>();

// Options.
expectTypeOf<Redacted<Pick<Person, 'mail' | 'hash'>, Models, { as: 'self' }>>().toEqualTypeOf<{
  mail: string;
  hash?: never;
}>();
expectTypeOf<Redacted<Login, Models, { view: 'create' }>>().toEqualTypeOf<{ id?: never; hash?: never }>();
expectTypeOf<Redacted<{ me: Login; all: { by: Login }[] }, Models, { allow: 'me.hash' }>>().toEqualTypeOf<{
  me: Login;
  all: { by: SealedLogin }[];
}>();
expectTypeOf<Redacted<{ all: { by: Login; to: Login }[] }, Models, { allow: 'all.by.hash' }>>().toEqualTypeOf<{
  all: { by: Login; to: SealedLogin }[];
}>();
expectTypeOf<Redacted<Clerk, Models, { allow: 'hash' }>>().toEqualTypeOf<{
  boss?: SealedClerk;
  staff: SealedClerk[];
  hash: string;
}>();
expectTypeOf<Redacted<{ a: Login; b: Login[] }, Models, { leaves: Login[] }>>().toEqualTypeOf<{
  a: SealedLogin;
  b: Login[];
}>();
// @ts-expect-error an exception that is not needed
expectTypeOf<Redacted<Login, Models, { allow: 'id' }>>();
// @ts-expect-error a plain type has no policies
expectTypeOf<Redacted<Login, Person>>();

// Nothing leaks from the result, and whatever leaks does not pass for it.
type Holds<T> = [Leaks<T, Models>] extends [never] ? 'no leak to seal' : [Leaks<Out<T>, Models>, Assignable<T, Out<T>>];
type Held = [never, false];
declare class Session {
  private open: boolean;
  by: Login;
  renew(): Promise<this>;
}
declare class Refused extends Error {
  by: Login;
}
declare class Rows extends Array<Login> {
  private loaded: boolean;
  total: number;
}
declare class Tagged extends Map<string, 1> {
  by: Login;
}
declare class Feed implements Iterable<number> {
  by: Login;
  [Symbol.iterator](): Iterator<number>;
}
interface Upload extends File {
  by: Login;
}
type Nest = Login | Nest[] | { [key: string]: Nest };
expectTypeOf<Holds<Everywhere<Login>>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Session>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Refused>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Rows>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Tagged>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Feed>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Upload>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Nest[]>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Clerk>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Growing<1>>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Map<Login, 1>>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<PromiseLike<Login>>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<ReadableStream<Login>>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ (id: 1): Login; (): 1 }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<(() => 1) & { last: Login }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ [key: string]: string; hash: string }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ toJSON(): Login; toJSON<T>(options: {}): T }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ data: any }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ hash?: any }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ run(): any }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<any[]>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<unknown>>().toEqualTypeOf<Held>();
// @ts-expect-error not even `any` passes for the redaction of `any`
export const anything: Out<any> = some<any>();

// In a union, a member that leaks does not pass for another member.
expectTypeOf<Holds<{ id: number } | Login>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ id: number } | { id: number; hash?: string }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<Login | { id: number; apiKey: string }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ id: number }[] | Login[]>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ by: { id: number } } | { by: Login }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ by: { id: number } } | { by: { id: number; hash?: string } }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ kind: 'a' } | { kind: 'a'; hash: string } | { kind: 'b' }>>().toEqualTypeOf<Held>();
expectTypeOf<Assignable<{ by: { id: number } }, Out<{ by: { id: number } } | { by: Login }>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Omit<Firm, 'apiKey'>[], Out<Firm[] | Person[]>>>().toEqualTypeOf<true>();

// It checks an argument too, and generic code passes it on.
declare function send<T>(body: Out<T>): T;
expectTypeOf(send({ id: 1 })).toEqualTypeOf<{ id: number }>();
// @ts-expect-error the argument has a hash
send(some<Login>());
export const pass = <T, Listed extends ModelOf>(value: Redacted<T, Listed>): Redacted<T, Listed> => value;
export const idOf = <T extends Login>(value: Out<T>): number => value.id;
// @ts-expect-error a `T` may hold anything
export const unchecked = <T extends { id: number }>(value: T): Out<T> => value;

// A type that the compiler could not resolve is sealed like `any`.
// @ts-expect-error there is no such package
type Missing = import('not-installed').Row;
expectTypeOf<Holds<{ data: Missing; id: 1 }>>().toEqualTypeOf<Held>();
expectTypeOf<Holds<{ rows: { data: Missing[] }[] }>>().toEqualTypeOf<Held>();

// A member takes the seals of another that could pass for it, and none of its clean fields.
expectTypeOf<keyof Redacted<{ id: 1 } | { id: 1; note: string; hash: string }, Models>>().toEqualTypeOf<
  'id' | 'hash'
>();

// The other options still hold below an allowed path.
type OwnPage = { me: { hash: string; boss: { mail: string; hash: string } } };
expectTypeOf<Redacted<OwnPage, Models, { as: 'self'; allow: 'me.hash' }>>().toEqualTypeOf<{
  me: { hash: string; boss: { mail: string; hash?: never } };
}>();

// A clean member of a union stays the very same type.
expectTypeOf<Redacted<{ paid: Money | Login }, Models>>().toEqualTypeOf<{ paid: Money | SealedLogin }>();
