// A program written against 0.3.0: the examples that its manual added, and some generic code. It is never edited.

import { expectTypeOf } from 'expect-type';
import type {
  ApplyPatch,
  ApplyPatchOptions,
  CreateView,
  ExcludeCases,
  Extend,
  Fill,
  ForbiddenKeys,
  ForbiddenKeysOptions,
  GetView,
  Jsonify,
  JsonifyObject,
  JsonMergePatch,
  JsonValue,
  KeyList,
  LeakOptions,
  Leaks,
  Merge,
  Model,
  ModelOf,
  NoLeaks,
  NonNullAt,
  OmitNamed,
  Override,
  PartialDeep,
  Patch,
  PatchView,
  Paths,
  PickDeep,
  PickNamed,
  ReadonlyDeep,
  ReadonlyKeys,
  Redacted,
  RedactedObject,
  RedactedValue,
  RenameAll,
  RenameKeys,
  ReplaceDeep,
  RequiredDeep,
  SealedObject,
  ValueAt,
  Writable,
  WritableKeys,
} from '../../src/index.js';
import { exact } from '../../src/index.js';

export namespace Use1 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type NewUser = CreateView<UserModel>;
  expectTypeOf<NewUser>().toEqualTypeOf<{ name: string; password: string }>();

  export declare const handlers: {
    signUp(body: NewUser): Promise<{ id: number }>;
    feed(): Promise<{ title: string; author: User }[]>;
  };

  // @ts-expect-error Leak at 'feed.author.password': the field is 'writeOnly'. Remove it, or add the path to 'allow'
  export type Checked = NoLeaks<typeof handlers, UserModel>;
}

export namespace Use2 {
  export type Doc = { title: string; memo?: string; tags: { name: string }[] };

  export type Update = Patch<Doc>;
  expectTypeOf<Update>().toEqualTypeOf<{ title?: string; memo?: string; tags?: { name: string }[] }>();
  export type Draft = PartialDeep<Doc>;
  expectTypeOf<Draft>().toEqualTypeOf<{ title?: string; memo?: string; tags?: { name?: string }[] }>();
  export type Body = JsonMergePatch<Doc>;
  expectTypeOf<Body>().toEqualTypeOf<{ title?: string; memo?: string | null; tags?: { name: string }[] }>();

  export type Declared = Merge<{ size: number }, { size?: 'auto' }>;
  expectTypeOf<Declared>().toEqualTypeOf<{ size?: 'auto' }>();
  export type Spread = ApplyPatch<{ size: number }, { size?: 'auto' }>;
  expectTypeOf<Spread>().toEqualTypeOf<{ size: number | 'auto' }>();
}

export namespace Use3 {
  export const widen = <T extends object>(value: T): PartialDeep<T> => value;
  export const blank = <T extends object>(): PartialDeep<T> => ({});
  export const lock = <T extends object>(value: T): ReadonlyDeep<T> => value;
  export const narrow = <T extends { id: string }>(value: T): PickNamed<T, 'id'> => value;
  export const strip = <T extends { id: string }>({ id, ...rest }: T): OmitNamed<T, 'id'> => rest;
  export const idOf = <T extends { id: string }>(next: ApplyPatch<T, { seen: true }>): string => next.id;
  export const content = <T>(box: ReadonlyDeep<{ value: T }>): ReadonlyDeep<T> => box.value;
  export const city = <T extends { home?: { city?: string } }>(row: RequiredDeep<T>): string => row.home.city;
}

export namespace Use4 {
  export interface Thread {
    at: Date;
    replies: Thread[];
  }
  export type Sent = Jsonify<Thread>;
  expectTypeOf<Sent>().toEqualTypeOf<{ at: string; replies: JsonifyObject<Thread>[] }>();
}

export namespace Use5 {
  export type User = { id: number; password: string };
  export type Profile = Redacted<User, Model<User, { password: 'hidden' }>>;

  // @ts-expect-error
  export const careless = (user: User): Profile => user;
  export const cured = ({ password, ...rest }: User): Profile => rest;
}

export namespace Use6 {
  export type UserModel = Model<{ id: number; token: string }, { token: 'hidden' }>;
  export type Pages = { login: { token: string } };

  // @ts-expect-error
  export type Careless = NoLeaks<Pages, UserModel>;
  export type Meant = NoLeaks<Pages, UserModel, { allow: 'login.token' }>;
}

export namespace Use7 {
  export type UserModel = Model<{ id: number; token: string }, { token: 'hidden' }>;

  // @ts-expect-error
  export type Careless = NoLeaks<{ data: unknown }, UserModel>;
  export type Cured = NoLeaks<{ data: { count: number } }, UserModel>;
}

export namespace Use8 {
  export declare const user: { id: number; password: string };

  // @ts-expect-error
  exact<{ id: number }>()(user);
  exact<{ id: number }>()({ id: user.id });
}

export namespace Use9 {
  export type User = { id: number; name: string };
  export type UserModel = Model<User, { id: 'readOnly' }>;

  // @ts-expect-error
  export type Careless = OmitNamed<UserModel, 'name'>;
  export type Cured = OmitNamed<GetView<UserModel>, 'name'>;
}

export namespace Use10 {
  export type User = { id: number; name: string };

  // @ts-expect-error
  export type Careless = Model<User, { id: 'readOnly' }, { strict: true }>;
  export type Cured = Model<User, { id: 'readOnly'; name: 'readWrite' }, { strict: true }>;
}

export namespace Use11 {
  export type User = { id: number };

  // @ts-expect-error
  export type Careless = Model<User, { id: 'readonly' }>;
  export type Cured = Model<User, { id: 'readOnly' }>;
}

export namespace Use12 {
  export type User = { home: { city: string; zip: string } };

  // @ts-expect-error
  export type Careless = PickDeep<User, 'home.ctiy'>;
  export type Cured = PickDeep<User, 'home.city'>;
}

export namespace Use13 {
  export type Mark = { shape: 'dot'; colour: 'red' } | { shape: 'line'; colour: 'blue' };

  // @ts-expect-error
  export type Careless = ExcludeCases<Mark, 'dot'>;
  export type Cured = ExcludeCases<Mark, 'dot', 'shape'>;
}

export namespace Use14 {
  // @ts-expect-error
  export const careless: Jsonify<{ id: bigint }> = { id: '1' };
  export const cured: Jsonify<ReplaceDeep<{ id: bigint }, bigint, string>> = { id: '1' };
}

export namespace Use15 {
  export interface Careless {
    // @ts-expect-error
    before: ReadonlyDeep<Careless> | null;
  }
  export interface Cured {
    before?: ReadonlyDeep<Cured>;
  }
}

export namespace Use16 {
  // @ts-expect-error
  export const careless = <T extends { id: number }>(row: T): GetView<T, { omit: 'id' }> => row;
  export const cured = <T extends { id: number }>({ id, ...rest }: T): OmitNamed<T, 'id'> => rest;
}

export namespace Use18 {
  export interface Order {
    note: string;
    rows: { sku: string; qty: number }[];
  }

  // The values so far, and an error for any input.
  export const draft: PartialDeep<Order> = { rows: [{ sku: 'a' }] };
  export const errors: { [Name in Paths<Order, { ends: true }>]?: string } = { 'rows.0.qty': 'Required' };

  // A field that knows its value's type.
  export interface Field<T, Name extends Paths<T>> {
    name: Name;
    onChange(value: ValueAt<T, Name, { write: true }>): void;
  }
  export const qty: Field<Order, 'rows.0.qty'> = { name: 'rows.0.qty', onChange: (value) => value.toFixed() };

  // An input that takes only the numeric fields.
  export declare function numberInput(name: Paths<Order, { to: number }>): void;
  numberInput('rows.3.qty');
  // @ts-expect-error a note is no number
  numberInput('note');
}

export namespace Use19 {
  export declare class User {
    id: number;
    born: Date;
    password: string;
    greet(): string;
  }
  export type Body = Jsonify<CreateView<Model<User, { id: 'readOnly' }>>>;
  expectTypeOf<Body>().toEqualTypeOf<{ born: string; password: string }>();
}

export namespace Use20 {
  export type Sendable = JsonValue | undefined | readonly Sendable[] | { [key: string]: Sendable };

  export declare const sealed: Jsonify<{ pair: [number, string?]; password?: never }>;
  export const body: Sendable = sealed;
}

export namespace Use21 {
  export type Row = RenameKeys<{ _id: string; name?: string }, { _id: 'id' }>;
  expectTypeOf<Row>().toEqualTypeOf<{ id: string; name?: string }>();
}

export namespace Use22 {
  export type Back = RenameAll<RenameAll<{ line_1: string }, 'camelCase'>, 'snake_case', { splitDigits: true }>;
  expectTypeOf<Back>().toEqualTypeOf<{ line_1: string }>();
}

export namespace Use23 {
  export type Row = { id: number; at: string };

  export type Parsed = Override<Row, { at: Date }>;
  expectTypeOf<Parsed>().toEqualTypeOf<{ id: number; at: Date }>();
  // @ts-expect-error 'id' exists already
  export type Clash = Extend<Row, { id: string }>;
}

export namespace Use24 {
  export type User = { id: number; name: string };

  export const columns = ['name', 'id'] as const;
  columns satisfies KeyList<keyof User, typeof columns>;

  export const short = ['id'] as const;
  // @ts-expect-error Key 'name' is missing from the list
  short satisfies KeyList<keyof User, typeof short>;
}

export namespace Use25 {
  export type Editable = WritableKeys<{ readonly id: number; name: string; bio?: string }>;
  expectTypeOf<Editable>().toEqualTypeOf<'name' | 'bio'>();
}

export namespace Use26 {
  export type Settings = { theme: string; plugins: 'core'[] };
  export type Given = { theme: string | undefined; plugins: 'extra'[] };

  export type Skipped = ApplyPatch<Settings, Given, { deep: true; skipUndefined: true }>;
  expectTypeOf<Skipped>().toEqualTypeOf<{ theme: string; plugins: 'extra'[] }>();
  export type Joined = ApplyPatch<Settings, Given, { deep: true; arrays: 'join' }>;
  expectTypeOf<Joined>().toEqualTypeOf<{ theme: string | undefined; plugins: ('core' | 'extra')[] }>();
}

export namespace Use27 {
  export type Profile = { home?: { zip: string } };

  export type Read = ValueAt<Profile, 'home.zip'>;
  expectTypeOf<Read>().toEqualTypeOf<string | undefined>();
  export type Written = ValueAt<Profile, 'home.zip', { write: true }>;
  expectTypeOf<Written>().toEqualTypeOf<string>();
}

export namespace Use28 {
  export interface User {
    id: number;
    name: string;
    hash: string;
  }
  export type UserModel = Model<User, { hash: 'hidden' }>;

  export declare const handlers: {
    profile(id: number): Promise<Pick<User, 'id' | 'name'>>;
    feed(): Promise<{ title: string; author: User }[]>;
  };

  // @ts-expect-error Leak at 'feed.author.hash': the field is 'hidden'. Remove it, or add the path to 'allow'
  export type Checked = NoLeaks<typeof handlers, UserModel>;
}

export namespace Use29 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export declare function send<T>(body: NoLeaks<T, UserModel>): void;

  send({ users: [{ id: 1 }] });
  // @ts-expect-error Leak at 'users.hash': the field is 'hidden'
  send({ users: [{ hash: 'x', postCount: 2 }] });
}

export namespace Use30 {
  export type UserModel = Model<{ id: number; name: string; hash: string }, { hash: 'hidden' }>;
  export type Row = { name: string; hash: string; postCount: number };

  export type Sent = Redacted<Row, UserModel>;
  expectTypeOf<Sent>().toEqualTypeOf<{ name: string; hash?: never; postCount: number }>();

  // @ts-expect-error the row still has its hash
  export const leak = (row: Row): Sent => row;
  export const show = ({ hash, ...rest }: Row): Sent => rest;
}

export namespace Use31 {
  export type User = { id: number; mail: string; hash: string };
  export type UserModel = Model<User, { id: 'readOnly'; mail: { readers: 'self' }; hash: 'hidden' }>;

  export const omit = { mail: true, hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;
  // @ts-expect-error Property 'mail' is missing
  export const short = { hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;

  export type NotInABody = ForbiddenKeys<UserModel, { view: 'create' }>;
  expectTypeOf<NotInABody>().toEqualTypeOf<'id' | 'hash'>();
}

export namespace Use32 {
  export type UserModel = Model<{ id: number; mail: string; role: string }, { mail: { readers: 'self' } }>;
  export type OrgModel = Model<{ id: number; mail: string; slug: string }>;

  export type Found = Leaks<
    { flags: { mail: boolean }; org: { mail: string; slug: string }; unclear: { id: number; mail: string } },
    UserModel | OrgModel
  >;
  expectTypeOf<Found>().toEqualTypeOf<'unclear.mail'>();
}

export namespace Use33 {
  export type UserModel = Model<{ id: number; token: string }, { id: 'readOnly'; token: 'hidden' }>;
  export type Pages = { login: { token: string }; list: { token: string }[] };

  export type Found = Leaks<Pages, UserModel, { allow: 'login.token' }>;
  expectTypeOf<Found>().toEqualTypeOf<'list.token'>();
  export type InBody = Leaks<{ id?: number }, UserModel, { view: 'patch' }>;
  expectTypeOf<InBody>().toEqualTypeOf<'id'>();
}

export namespace Use34 {
  export interface User {
    id: number;
    name: string;
    password: string;
  }
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type Shown = GetView<UserModel>;
  expectTypeOf<Shown>().toEqualTypeOf<{ id: number; name: string }>();
  export type NewUser = CreateView<UserModel>;
  expectTypeOf<NewUser>().toEqualTypeOf<{ name: string; password: string }>();
  export type Change = PatchView<UserModel>;
  expectTypeOf<Change>().toEqualTypeOf<{ name?: string; password?: string }>();
}

export namespace Use35 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;
  export const users: User[] = [];

  export const handlers = {
    signUp: (body: CreateView<UserModel>) => ({ id: users.push({ ...body, id: users.length + 1 }) }),
    list: () => ({ total: users.length, users }),
  };

  // @ts-expect-error Leak at 'list.users.password': the field is 'writeOnly'. Remove it, or add the path to 'allow'
  export type Checked = NoLeaks<typeof handlers, UserModel>;
}

export namespace Use36 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type Profile = Redacted<User, UserModel>;
  expectTypeOf<Profile>().toEqualTypeOf<{ id: number; name: string; password?: never }>();

  // @ts-expect-error the password is still there
  export const careless = (user: User): Profile => user;
  export const profile = ({ password, ...rest }: User): Profile => rest;
}

export namespace Use37 {
  export type User = { id: number; joined: Date; password: string };
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type Received = Jsonify<GetView<UserModel>>;
  expectTypeOf<Received>().toEqualTypeOf<{ id: number; joined: string }>();
}

export namespace Use38 {
  export interface User {
    id: number;
    name: string;
    password: string;
  }
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type NewUser = CreateView<UserModel>;
  expectTypeOf<NewUser>().toEqualTypeOf<{ name: string; password: string }>();
  export type Shown = GetView<UserModel, { seal: true }>;
  expectTypeOf<Shown>().toEqualTypeOf<{ id: number; name: string; password?: never }>();

  // @ts-expect-error the password is still on the object
  export const leak = (user: User): Shown => user;
  export const show = ({ password, ...rest }: User): Shown => rest;
}

export namespace Use39 {
  export type Item = { name: string; due: Date; note: string | null };
  export type ItemModel = Model<Item, { due: { input: string; output: number } }>;

  export type Shown = GetView<ItemModel>;
  expectTypeOf<Shown>().toEqualTypeOf<{ name: string; due: number; note: string | null }>();
  export type NewItem = CreateView<ItemModel, { nullOptional: true }>;
  expectTypeOf<NewItem>().toEqualTypeOf<{ name: string; due: string; note?: string | null }>();
}

export namespace Use40 {
  export type Post = SealedObject<'get', { by: { id: number; hash?: never } }>;
  expectTypeOf<Post>().toEqualTypeOf<{ by: { id: number; hash?: never } }>();
}

export namespace Use41 {
  export type User = { id: number; name: string };

  export const columns = ['name', 'id'] as const;
  columns satisfies KeyList<keyof User, typeof columns>;

  export const short = ['id'] as const;
  // @ts-expect-error Key 'name' is missing from the list
  short satisfies KeyList<keyof User, typeof short>;
}

export namespace Use42 {
  export type Fixed = ReadonlyKeys<{ readonly id: number; name: string }>;
  expectTypeOf<Fixed>().toEqualTypeOf<'id'>();
}

export namespace Use43 {
  export type Editable = WritableKeys<{ readonly id: number; name: string }>;
  expectTypeOf<Editable>().toEqualTypeOf<'name'>();
}

export namespace Use44 {
  export type Merged = ApplyPatch<
    { name: string; tags: 'a'[] },
    { name: undefined; tags: 'b'[] },
    { skipUndefined: true; arrays: 'join' }
  >;
  expectTypeOf<Merged>().toEqualTypeOf<{ name: string; tags: ('a' | 'b')[] }>();
}

export namespace Use45 {
  export type Located = NonNullAt<{ home: { zip: string | null; note: string | null } | null }, 'home' | 'home.zip'>;
  expectTypeOf<Located>().toEqualTypeOf<{ home: { zip: string; note: string | null } }>();
}

export namespace Use46 {
  export type User = { id: number; mail: string; hash: string };
  export type UserModel = Model<User, { id: 'readOnly'; mail: { readers: 'self' }; hash: 'hidden' }>;

  export type Unwritable = ForbiddenKeys<UserModel, { view: 'create' }>;
  expectTypeOf<Unwritable>().toEqualTypeOf<'id' | 'hash'>();

  export const omit = { mail: true, hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;
  // @ts-expect-error Property 'mail' is missing
  export const short = { hash: true } satisfies Record<ForbiddenKeys<UserModel>, true>;
}

export namespace Use47 {
  export type UserModel = Model<{ mail: string; token: string }, { mail: { readers: 'self' }; token: 'hidden' }>;
  export type Login = { user: { mail: string; token: string } };
  export type Found = Leaks<Login, UserModel, { as: 'self'; allow: 'user.token' }>;
  expectTypeOf<Found>().toEqualTypeOf<never>();
}

export namespace Use48 {
  export type UserModel = Model<{ id: number; role: string }, { id: 'readOnly'; role: { writers: 'staff' } }>;
  export type Keys = ForbiddenKeys<UserModel, { view: 'patch'; as: 'staff' }>;
  expectTypeOf<Keys>().toEqualTypeOf<'id'>();
}

export namespace Use49 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export type Found = Leaks<{ posts: { by: { hash: string; postCount: number } }[]; extra: any }, UserModel>;
  expectTypeOf<Found>().toEqualTypeOf<'posts.by.hash' | 'extra'>();
}

export namespace Use50 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;

  // @ts-expect-error Leak at 'rename.hash': the field is 'hidden'
  export type Api = NoLeaks<{ rename(name: string): Promise<{ id: number; hash: string }> }, UserModel>;

  export declare function send<T>(body: NoLeaks<T, UserModel>): void;
  send({ id: 1 });
  // @ts-expect-error Leak at 'users.hash': the field is 'hidden'
  send({ users: [{ hash: 'x', postCount: 2 }] });
}

export namespace Use51 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export type Sent = RedactedObject<{ id: number; hash: string }, UserModel, {}>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: number; hash?: never }>();
}

export namespace Use52 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export type Sent = RedactedValue<{ hash: string }[], UserModel, {}>;
  expectTypeOf<Sent>().toEqualTypeOf<{ hash?: never }[]>();
}

export namespace Use53 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export type Row = { hash: string; postCount: number };
  export type Sent = Redacted<Row, UserModel>;
  expectTypeOf<Sent>().toEqualTypeOf<{ hash?: never; postCount: number }>();

  // @ts-expect-error the row still has its hash
  export const leak = (row: Row): Sent => row;
  export const show = ({ hash, ...rest }: Row): Sent => rest;
}

export namespace Use54 {
  export type Body = CreateView<{ name: string; bio: string | null }, { nullOptional: true }>;
  expectTypeOf<Body>().toEqualTypeOf<{ name: string; bio?: string | null }>();
}

export const keysOfBoth = <T extends { id: string }>(key: keyof Writable<T & { more: 1 }>): keyof T | 'more' => key;
export const twice = <T extends object>(full: RequiredDeep<T>): RequiredDeep<RequiredDeep<T>> => full;
export const unfilled = <T extends object>(): Fill<T | null, { more: 1 }> => null;
export type Merged<T, Options extends ApplyPatchOptions> = ApplyPatch<T, Patch<T>, Options>;
export type Checks<T, Models extends ModelOf, Options extends LeakOptions, Keys extends ForbiddenKeysOptions> = [
  Leaks<T, Models, Options>,
  Redacted<T, Models, Options>,
  ForbiddenKeys<Models, Keys>,
];
