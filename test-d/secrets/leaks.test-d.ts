import type { EventEmitter } from 'node:events';
import type { ObjectId } from 'bson';
import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { DateTime } from 'luxon';
import type { GetView, Leaks, Model, ModelOf } from '../../src/index.js';
import type { Folder, Json, Leaves, Sku, Sum, token } from '../fixtures.js';
import type { Clerk, Firm, FirmModel, Growing, Login, Models, Person, PersonModel } from './models.js';

type In<T> = Leaks<T, Models>;

// A secret is found by its name, whatever else its object has or lacks.
expectTypeOf<In<Person>>().toEqualTypeOf<'mail' | 'hash'>();
expectTypeOf<In<{ hash: string; postCount: number }>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<{ readonly hash?: string | null; apiKey: Sku }>>().toEqualTypeOf<'hash' | 'apiKey'>();
expectTypeOf<In<{ id: 1 } | { hash: 'x' } | null>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<{ id: 1 } & Login>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<{ 0: Login; 'a.b': Login }>>().toEqualTypeOf<'0.hash' | 'a.b.hash'>();
expectTypeOf<In<{ [token]: Login; id: 1 }>>().toEqualTypeOf<never>();
expectTypeOf<In<never> | In<string> | In<{}> | In<void>>().toEqualTypeOf<never>();

// Every path of a type without cycles is listed, also to a type that turns up twice.
expectTypeOf<In<{ a: Login; b: { c: Login; d: { e: Login[] } } }>>().toEqualTypeOf<
  'a.hash' | 'b.c.hash' | 'b.d.e.hash'
>();
type Twice<T> = { l: T; r: T };
type Wide<T> = Twice<Twice<Twice<Twice<Twice<T>>>>>;
type Side = 'l' | 'r';
expectTypeOf<In<Wide<Login>>>().toEqualTypeOf<`${Side}.${Side}.${Side}.${Side}.${Side}.hash`>();
expectTypeOf<In<{ clean: Wide<Wide<Wide<Wide<Wide<1>>>>>; by: Login }>>().toEqualTypeOf<'by.hash'>();

// With cycles, the shortest path to each leaking object is listed.
interface Shop {
  apiKey: string;
  tills: { shop: Shop; clerks: Clerk[][] }[];
}
expectTypeOf<In<Clerk>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<Shop>>().toEqualTypeOf<'apiKey' | 'tills.clerks.hash'>();
expectTypeOf<In<{ a: { a: { a: { a: { a: { a: { a: Clerk } } } } } } }>>().toEqualTypeOf<'a.a.a.a.a.a.a.hash'>();
expectTypeOf<In<{ folder: Folder; json: Json; sum: Sum }>>().toEqualTypeOf<never>();
type Nest = Login | Nest[] | { [key: string]: Nest };
expectTypeOf<In<{ nest: Nest }>>().toEqualTypeOf<'nest.hash'>();
expectTypeOf<In<{ id: 1; grows: Growing<1>; by: Login }>>().toEqualTypeOf<'grows' | 'by.hash'>();

// Wrappers add no segment.
expectTypeOf<In<readonly [1, Login?, ...Date[]]>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<Login[][][][][][][][][][][][]>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<number[][][][][][][][][][][][]>>().toEqualTypeOf<never>();
expectTypeOf<In<{ values: Map<1, Login>; keys: ReadonlyMap<Login, 1>; set: Set<Login> }>>().toEqualTypeOf<
  'values.hash' | 'keys.hash' | 'set.hash'
>();
expectTypeOf<In<{ a: Promise<Login>; b: PromiseLike<Login[]> }>>().toEqualTypeOf<'a.hash' | 'b.hash'>();
expectTypeOf<
  In<{ a: Iterable<Login>; b: Generator<Login>; c: AsyncGenerator<Login>; d: ReadableStream<Login> }>
>().toEqualTypeOf<`${'a' | 'b' | 'c' | 'd'}.hash`>();
expectTypeOf<
  In<{ a: Record<string, Login>; b: Record<number, Login>; c: Record<`x-${string}`, Login> }>
>().toEqualTypeOf<'a.hash' | 'b.hash' | 'c.hash'>();
expectTypeOf<In<{ [key: string]: string | Login; hash: string; by: Login }>>().toEqualTypeOf<'hash' | 'by.hash'>();
expectTypeOf<In<{ labels: Record<string, string> }>>().toEqualTypeOf<never>();

// A function stands for what each of its overloads returns, and not for its parameters.
expectTypeOf<In<{ find(by: Login): Promise<1>; get: () => () => Login }>>().toEqualTypeOf<'get.hash'>();
expectTypeOf<In<{ (id: 1): Login; (): 1 }>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<(() => 1) & { last: Login }>>().toEqualTypeOf<'last.hash'>();

// An object with an identity is searched too.
declare class Session {
  private open: boolean;
  by: Login;
}
declare class Refused extends Error {
  cause: Login;
  hash: string;
}
declare class Rows extends Array<number> {
  private loaded: boolean;
  by: Login;
}
declare class Feed implements Iterable<number> {
  by: Login;
  [Symbol.iterator](): Iterator<number>;
}
interface Upload extends File {
  by: Login;
}
interface Channel extends EventEmitter {
  by: Session;
}
expectTypeOf<[In<Session>, In<Rows>, In<Feed>, In<Upload>]>().toEqualTypeOf<
  ['by.hash', 'by.hash', 'by.hash', 'by.hash']
>();
expectTypeOf<In<Channel>>().toEqualTypeOf<'by.by.hash'>();
expectTypeOf<In<Refused>>().toEqualTypeOf<'cause.hash' | 'hash'>();
expectTypeOf<In<Omit<Leaves, 'anyObject' | 'anything' | 'opaque' | 'generic'>>>().toEqualTypeOf<never>();
expectTypeOf<In<{ a: Decimal; b: ObjectId; c: DateTime; d: Buffer; e: Blob; f: FormData }>>().toEqualTypeOf<never>();

// What `toJSON` returns counts, and so do the fields that it leaves out.
expectTypeOf<In<{ id: 1; toJSON(): { by: Login } }>>().toEqualTypeOf<'by.hash'>();
expectTypeOf<In<{ id: 1; toJSON?(): Login }>>().toEqualTypeOf<'hash'>();
expectTypeOf<In<{ hash: string; by: Login; toJSON(): { id: 1 } }>>().toEqualTypeOf<'hash' | 'by.hash'>();
expectTypeOf<In<{ row: { id: 1; toJSON(): any } }>>().toEqualTypeOf<'row'>();
expectTypeOf<In<{ row: { id: 1; toJSON<T>(): T } }>>().toEqualTypeOf<'row'>();

// What cannot be seen is reported.
expectTypeOf<[In<any>, In<unknown>, In<object>, In<any[]>]>().toEqualTypeOf<['', '', '', '']>();
expectTypeOf<
  In<{
    a: any;
    b?: unknown;
    c: object;
    d: any[];
    e: Record<string, unknown>;
    f(): any;
    g: Function;
    h: Response;
    by: Login;
  }>
>().toEqualTypeOf<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'by.hash'>();
expectTypeOf<In<{ pair: [any, Login] }>>().toEqualTypeOf<'pair' | 'pair.hash'>();
type Settings = Model<{ prefs: unknown; theme: { extra: Record<string, any> }; pin: string }, { pin: 'hidden' }>;
expectTypeOf<
  Leaks<{ prefs: unknown; theme: { extra: Record<string, any> }; other: unknown }, Settings>
>().toEqualTypeOf<'other'>();
expectTypeOf<Leaks<{ prefs: [unknown, { pin: string }] }, Settings>>().toEqualTypeOf<'prefs.pin'>();
expectTypeOf<Leaks<{ pin: unknown }, Settings>>().toEqualTypeOf<'pin'>();

// A field passes if it cannot hold the secret's type, in any form that the secret may take.
expectTypeOf<In<{ hash: boolean; apiKey: null; mail: { sent: 1 } }>>().toEqualTypeOf<never>();
expectTypeOf<In<GetView<PersonModel, { seal: true }>>>().toEqualTypeOf<never>();
expectTypeOf<In<{ hash: string[]; apiKey: Promise<string>; mail(): string }>>().toEqualTypeOf<
  'hash' | 'apiKey' | 'mail'
>();
expectTypeOf<In<{ hash: {} }>>().toEqualTypeOf<'hash'>();
type Private = Model<
  { born: Date; card: bigint; home: { zip: string; city: string }; keys: { id: 1 }[] },
  { born: 'hidden'; card: 'hidden'; home: 'hidden'; keys: 'hidden' }
>;
expectTypeOf<Leaks<{ born: string; card: string; home: { zip: string; n: 1 } }, Private>>().toEqualTypeOf<
  'born' | 'card' | 'home'
>();
expectTypeOf<Leaks<{ born: boolean; _count: { keys: number } }, Private>>().toEqualTypeOf<never>();
expectTypeOf<Leaks<{ home: { born: Date } }, Private>>().toEqualTypeOf<'home'>();

// A field passes if its object is plainly of a model that allows it.
expectTypeOf<In<Firm>>().toEqualTypeOf<'apiKey'>();
expectTypeOf<In<Pick<Firm, 'mail' | 'slug'> & { staff: 2 }>>().toEqualTypeOf<never>();
expectTypeOf<In<Pick<Firm, 'id' | 'name' | 'mail'>>>().toEqualTypeOf<'mail'>();
expectTypeOf<In<{ mail: string; slug: string; role: 'user' }>>().toEqualTypeOf<'mail'>();
// A third model with the telling field could be the other half of a join. One with the forbidding model's takes no check away.
type WithPage = Models | Model<{ slug: string; role: string; text: string }>;
expectTypeOf<Leaks<Pick<Firm, 'mail' | 'slug'>, WithPage>>().toEqualTypeOf<'mail'>();
expectTypeOf<Leaks<Omit<Firm, 'apiKey'>, WithPage>>().toEqualTypeOf<never>();
expectTypeOf<Leaks<Omit<Firm, 'apiKey'> & { role: 'user' }, WithPage>>().toEqualTypeOf<'mail'>();
expectTypeOf<Leaks<Person, PersonModel | Model<Person>>>().toEqualTypeOf<'mail' | 'hash'>();

// Linked and inherited models count as listed, and so does what a `base` omits.
type PostModel = Model<
  { text: string; ip: string; by: Person },
  { by: { model: PersonModel } },
  { base: { omit: 'ip' } }
>;
expectTypeOf<Leaks<{ ip: string; by: Login }, PostModel>>().toEqualTypeOf<'ip' | 'by.hash'>();
expectTypeOf<
  Leaks<Person, Model<Person, { name: 'hidden' }, { extends: PersonModel; defaults: { as: 'self' } }>>
>().toEqualTypeOf<'name' | 'hash'>();

// @ts-expect-error a plain type has no policies
expectTypeOf<Leaks<Login, Person>>();
// @ts-expect-error nor has one among models
expectTypeOf<Leaks<Login, FirmModel | Person>>();
// @ts-expect-error no models would check nothing
expectTypeOf<Leaks<Login, never>>();
// @ts-expect-error nor would any
expectTypeOf<Leaks<Login, any>>();
// @ts-expect-error a model is no value
expectTypeOf<Leaks<PersonModel, Models>>();

// Generic code passes its arguments through, and reads a path as a string.
type Audit<T, Listed extends ModelOf> = Leaks<{ data: T }, Listed>;
expectTypeOf<Audit<Login, Models>>().toEqualTypeOf<'data.hash'>();
export const text = <T>(path: Leaks<T, Models>): string => path;

// A type that could not be resolved is as unseen as `any`.
// @ts-expect-error there is no such package
type Missing = import('not-installed').Row;
expectTypeOf<In<{ a: Missing; b: Missing[]; hash: Missing; by: Login }>>().toEqualTypeOf<
  'a' | 'b' | 'hash' | 'by.hash'
>();
expectTypeOf<In<{ b: Promise<Missing>; by: Login }>>().toEqualTypeOf<'b' | 'by.hash'>();
expectTypeOf<In<{ a: Generator<Login, 1, 2> }>>().toEqualTypeOf<'a.hash'>();

// A field of unknown type that a model declares is not searched, whatever the secrets are called.
expectTypeOf<
  Leaks<{ prefs: unknown }, Model<{ prefs: unknown; length: number }, { length: 'hidden' }>>
>().toEqualTypeOf<never>();

// A `view` that may be missing checks a response as well.
expectTypeOf<Leaks<Pick<Person, 'id' | 'mail'>, Models, { view?: 'patch' }>>().toEqualTypeOf<'id' | 'mail'>();

// A collection of primitives may write objects in its `toJSON`.
interface Ids extends Iterable<number> {
  toJSON(): Login[];
}
expectTypeOf<Leaks<{ ids: Ids }, Models>>().toEqualTypeOf<'ids.hash'>();

// In a request, a `null` clears a field, also where an error or a collection holds it.
declare class Clearing extends Error {
  plan: null;
}
expectTypeOf<
  Leaks<Clearing, Model<{ plan: string | null }, { plan: 'readOnly' }>, { view: 'patch' }>
>().toEqualTypeOf<'plan'>();

// A number is a key like any other, also where it is the only named one.
expectTypeOf<Leaks<{ 7: Login; [token]: 1 }, Models>>().toEqualTypeOf<'7.hash'>();
expectTypeOf<Leaks<{ 7: Login; name: 1; [token]: 1 }, Models>>().toEqualTypeOf<'7.hash'>();

// Some of an app's keys do not make an app.
interface Instance {
  hash: string;
}
type Among<Keys extends string> = Leaks<{ at: { [Key in Keys]: 1 } & Instance }, Models>;
expectTypeOf<Among<'~Routes'> | Among<'fetch'>>().toEqualTypeOf<'at.hash'>();
expectTypeOf<Among<'fetch' | 'mount' | 'routes'> | Among<'basePath' | 'mount' | 'routes'>>().toEqualTypeOf<'at.hash'>();
expectTypeOf<
  Among<'basePath' | 'fetch' | 'routes'> | Among<'basePath' | 'fetch' | 'mount'>
>().toEqualTypeOf<'at.hash'>();

// A symbol key is no method, so a field that `toJSON` leaves out still counts.
interface Marked {
  by: Login & { [token]: 1 };
  toJSON(): { id: 1 };
}
expectTypeOf<Leaks<Marked, Models>>().toEqualTypeOf<'by.hash'>();

// An overload of `toJSON` that says nothing does not hide one that does.
interface Document {
  toJSON(): Login;
  toJSON(options: { flatten: true }): unknown;
}
expectTypeOf<Leaks<{ row: Document }, Models>>().toEqualTypeOf<'row.hash'>();
