// A program written against 0.2.0: the examples of its manual, and wrappers for its other exports. It is never edited.

import { expectTypeOf } from 'expect-type';
import type {
  AllOrNone,
  AnyFunction,
  ApplyJsonMergePatch,
  ApplyJsonMergePatchObject,
  ApplyPatch,
  ApplyPatchObject,
  AtLeastOne,
  ByValueOptions,
  CaseNames,
  CasePayload,
  Completable,
  CompleteOptions,
  ConstructorParametersOf,
  CreateView,
  DeepOptions,
  DefaultsFor,
  Diff,
  DiffObject,
  Discriminant,
  Entries,
  Enum,
  Exact,
  ExactlyOne,
  ExcludeCases,
  Exclusive,
  Extend,
  ExtractCases,
  FieldModes,
  FieldPatch,
  FieldPolicy,
  FieldsOf,
  Fill,
  Filler,
  FillOptions,
  GetView,
  Handlers,
  Jsonify,
  JsonifyItem,
  JsonifyObject,
  JsonMergePatch,
  JsonMergePatchObject,
  JsonMergePatchOptions,
  JsonMergePatchWhole,
  JsonObject,
  JsonValue,
  KeyNames,
  KeysByValue,
  KeysOf,
  Leaves,
  LinkedFields,
  LinkedValue,
  LinkedView,
  Merge,
  MergeOptions,
  MergePatches,
  MissingKeys,
  Model,
  ModelOf,
  ModelPolicies,
  ModelSettings,
  Named,
  NamedParameters,
  NameOf,
  NamingConvention,
  NonNull,
  OmitByValue,
  OmitDeep,
  OmitEverywhere,
  OmitEverywhereObject,
  OmitNamed,
  OptionalKeys,
  Overloads,
  Override,
  OverrideAt,
  ParameterNames,
  ParametersOf,
  Partial,
  PartialAt,
  PartialDeep,
  PartialDeepObject,
  PartialDeepObjectWith,
  PartialDeepValue,
  Patch,
  PatchObject,
  PatchOptions,
  PatchValue,
  PatchView,
  PatchViewOptions,
  Path,
  PathOptions,
  Paths,
  PathsOptions,
  PickByValue,
  PickDeep,
  PickNamed,
  Readonly,
  ReadonlyDeep,
  ReadonlyDeepObject,
  ReadonlyDeepObjectWith,
  ReadonlyDeepValue,
  RenameAll,
  RenameAllObject,
  RenameAllOptions,
  RenameAllValue,
  RenameKeys,
  ReplaceDeep,
  ReplaceDeepObject,
  Required,
  RequiredAt,
  RequiredDeep,
  RequiredDeepObject,
  RequiredDeepObjectWith,
  RequiredDeepOptions,
  RequiredDeepValue,
  RequiredKeys,
  RequiredNonNull,
  ReturnTypeOf,
  SchemaOf,
  SelectOptions,
  Simplify,
  Streaming,
  StreamingObject,
  StreamingOptions,
  TagKeys,
  Unnamed,
  ValueAt,
  ValueAtOptions,
  ValueOf,
  View,
  ViewOptions,
  Writable,
  WritableDeep,
  WritableDeepObject,
  WritableDeepObjectWith,
  WritableDeepValue,
} from '../../src/index.js';
import { exact, from } from '../../src/index.js';

export namespace Use1 {
  export type Job = Enum<{ idle: void; running: { progress: number }; failed: string }>;

  export type Healthy = ExcludeCases<Job, 'failed'>;
  expectTypeOf<Healthy>().toEqualTypeOf<{ kind: 'idle' } | { kind: 'running'; value: { progress: number } }>();

  export const label: Handlers<Healthy, string> = {
    idle: () => 'Waiting',
    running: (job) => `${job.value.progress}%`,
  };
}

export namespace Use2 {
  export type Mark = { shape: 'dot'; colour: 'red' } | { shape: 'line'; colour: 'blue' };

  // @ts-expect-error Ambiguous discriminant. Pass one of these as the last argument: "colour" | "shape"
  export type Unclear = ExcludeCases<Mark, 'dot'>;
  export type Line = ExcludeCases<Mark, 'dot', 'shape'>;
  expectTypeOf<Line>().toEqualTypeOf<{ shape: 'line'; colour: 'blue' }>();
}

export namespace Use3 {
  export interface User {
    id: string;
    name: string;
    bio?: string;
  }

  export namespace User {
    export type Card = Required<PickNamed<User, 'name' | 'bio'>>;
  }

  export type Card = User.Card;
  expectTypeOf<Card>().toEqualTypeOf<{ name: string; bio: string }>();
}

export namespace Use4 {
  export type Without<Union, Names extends CaseNames<Union>> = ExcludeCases<Union, Names>;
  export type Slim<T, P extends Path<T, P>> = ReadonlyDeep<PickDeep<T, P>>;
  export type PageModel<T, Item extends ModelOf<T>> = Model<{ items: T[] }, { items: { model: Item } }>;

  export type Light = Slim<{ a: { b: 1; c: 2 } }, 'a.b'>;
  expectTypeOf<Light>().toEqualTypeOf<{ readonly a: { readonly b: 1 } }>();
}

export namespace Use5 {
  export const widen = <T extends object>(value: T): PartialDeep<T> => value;
  export const blank = <T extends object>(): PartialDeep<T> => ({});
  export const lock = <T extends object>(value: T): ReadonlyDeep<T> => value;
  export const narrow = <T extends { id: string }>(value: T): PickNamed<T, 'id'> => value;
  export const strip = <T extends { id: string }>({ id, ...rest }: T): OmitNamed<T, 'id'> => rest;
  export const idOf = <T extends { id: string }>(next: ApplyPatch<T, { seen: true }>): string => next.id;
}

export namespace Use6 {
  export type User = { id: string; name: string; password: string };
  export type Profile = OmitNamed<User, 'password'>;
  export declare const user: User;

  from<Profile>()(user); // compiles, and the password is still there

  // @ts-expect-error Extra key 'password'
  exact<{ readers: Profile[] }>()({ readers: [user] });

  export const { password, ...profile } = user;
  exact<{ readers: Profile[] }>()({ readers: [profile] });
}

export namespace Use7 {
  export type Config = { db: { port: number }; hosts: { name: string }[]; started: Date };

  export type Overrides = PartialDeep<Config>;
  expectTypeOf<Overrides>().toEqualTypeOf<{ db?: { port?: number }; hosts?: { name?: string }[]; started?: Date }>();
}

export namespace Use8 {
  export type Query = { __typename: 'Q'; posts: { __typename: 'P'; at: Date | null }[] };

  export type Data = ReplaceDeep<OmitEverywhere<Query, '__typename'>, Date, number>;
  expectTypeOf<Data>().toEqualTypeOf<{ posts: { at: number | null }[] }>();
}

export namespace Use9 {
  export const reply: PartialDeep<Response, { classes: true }> = { ok: true, headers: { get: () => null } };
}

export namespace Use10 {
  export type Rows = { qty: number }[] & { readonly brand: 'rows' };
  export type Drafts = PartialDeep<Rows>;
  expectTypeOf<Drafts>().toEqualTypeOf<{ qty?: number }[] & { readonly brand: 'rows' }>();

  export type Line = ReadonlyDeep<[label: string, ...points: { x: number }[]]>;
  expectTypeOf<Line>().toEqualTypeOf<readonly [label: string, ...points: { readonly x: number }[]]>();
}

export namespace Use11 {
  export declare function find(id: number): Date;
  export declare function find(tag: string, max: number): Date[];

  export type Arguments = ParametersOf<typeof find>;
  expectTypeOf<Arguments>().toEqualTypeOf<[id: number] | [tag: string, max: number]>();
  export type ById = ReturnTypeOf<typeof find, [7]>;
  expectTypeOf<ById>().toEqualTypeOf<Date>();
  export type Search = NamedParameters<typeof find, ['tag', 'max']>;
  expectTypeOf<Search>().toEqualTypeOf<{ tag: string; max: number }>();

  // @ts-expect-error no overload takes these arguments
  export type None = ReturnTypeOf<typeof find, [boolean]>;
}

export namespace Use12 {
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
    onChange(value: ValueAt<T, Name>): void;
  }
  export const qty: Field<Order, 'rows.0.qty'> = { name: 'rows.0.qty', onChange: (value) => value.toFixed() };

  // An input that takes only the numeric fields.
  export declare function numberInput(name: Paths<Order, { to: number }>): void;
  numberInput('rows.3.qty');
  // @ts-expect-error a note is no number
  numberInput('note');
}

export namespace Use13 {
  export declare class User {
    id: number;
    born: Date;
    password: string;
    greet(): string;
  }
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type Body = Jsonify<CreateView<UserModel>>;
  expectTypeOf<Body>().toEqualTypeOf<{ born: string; password: string }>();
  export const show = ({ id, born }: User): Jsonify<GetView<UserModel, { seal: true }>> => ({
    id,
    born: born.toJSON(),
  });
}

export namespace Use14 {
  export declare class User {
    readonly id: number;
    born: Date;
    bio: string | undefined;
    password: string;
    greet(): string;
  }
  export type Received = Jsonify<GetView<Model<User, { password: 'writeOnly' }>, { seal: true }>>;
  expectTypeOf<Received>().toEqualTypeOf<{ readonly id: number; born: string; bio?: string; password?: never }>();
}

export namespace Use15 {
  export type Sent = Jsonify<ReplaceDeep<{ id: bigint; at: Date }, bigint, string>>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: string; at: string }>();
}

export namespace Use16 {
  export interface Version {
    draft?: PartialDeep<Version>;
    before: ReadonlyDeep<Version, { classes: true }> | null;
    update(part: PartialDeep<Version>): void;
  }
}

export namespace Use17 {
  export type Quantity = { unit: string; valueOf(): number };
  // @ts-expect-error the inherited valueOf returns an object
  export const refused: PartialDeep<Quantity> = { unit: 'm' };
  export const accepted: PartialDeep<OmitNamed<Quantity, 'valueOf'>> = { unit: 'm' };
}

export namespace Use18 {
  export declare class Store<T> {
    state: T;
    peek(): T | PartialDeep<T>;
  }
  export declare function stateOf<T>(store: { state: T } & NoInfer<Store<T>>): T;
}

export namespace Use19 {
  export type Ref = { k: 'a'; ref?: number; old: 1 } | { k: 'b'; ref?: string };

  export const clean: JsonMergePatch<Ref> = { k: 'b', ref: null, old: null };
  // @ts-expect-error a number could stay in `ref`
  export const unsound: JsonMergePatch<Ref> = { k: 'b' };
}

export namespace Use20 {
  export type User = { id: string; name: string };
  export type UserRef = PickNamed<User, 'id', 'UserRef'>;
  export type OwnerRef = PickNamed<User, 'id', 'OwnerRef'>;

  export const ref = from<UserRef>()({ id: 'u1' });
  // @ts-expect-error same shape, other name
  export const owner: OwnerRef = ref;

  export type Name = NameOf<Partial<UserRef>>;
  expectTypeOf<Name>().toEqualTypeOf<'UserRef'>();
  export type Plain = Unnamed<UserRef>;
  expectTypeOf<Plain>().toEqualTypeOf<{ id: string }>();
}

export namespace Use21 {
  export type Row = RenameAll<{ XMLHttpRequest: 1; line1Text: 2; userIDs: 3; _id: 4; 'First Name': 5 }, 'snake_case'>;
  expectTypeOf<Row>().toEqualTypeOf<{ xml_http_request: 1; line1_text: 2; user_ids: 3; _id: 4; first_name: 5 }>();

  export type Upload = { file_name: string; http_headers: { 'content-type': string } };
  export type Camel = RenameAll<Upload[], 'camelCase', { deep: true; stopAt: 'http_headers'; except: 'file_name' }>;
  expectTypeOf<Camel>().toEqualTypeOf<{ file_name: string; httpHeaders: { 'content-type': string } }[]>();
}

export namespace Use22 {
  export type Draft = Partial<{ readonly id: string; title: string }, 'id'>;
  expectTypeOf<Draft>().toEqualTypeOf<{ readonly id?: string; title: string }>();
}

export namespace Use23 {
  export type Payment = { via: 'card'; ref: string; pan: string } | { via: 'bank'; ref: string };

  export type Summary = PickNamed<Payment, 'via' | 'pan'>;
  expectTypeOf<Summary>().toEqualTypeOf<{ via: 'card'; pan: string } | { via: 'bank' }>();
  export type Safe = OmitNamed<Payment, 'pan'>;
  expectTypeOf<Safe>().toEqualTypeOf<{ via: 'card'; ref: string } | { via: 'bank'; ref: string }>();
}

export namespace Use24 {
  export type Job = { id: string; title?: string; due: Date | null };

  export type Texts = PickByValue<Job, string>;
  expectTypeOf<Texts>().toEqualTypeOf<{ id: string; title?: string }>();
  export type Nullable = KeysByValue<Job, null, { match: 'some' }>;
  expectTypeOf<Nullable>().toEqualTypeOf<'due'>();
}

export namespace Use25 {
  export type UserModel = Model<{ id: number; name: string; bio: string }, { id: 'readOnly' }>;
  export type Change = AtLeastOne<PatchView<UserModel>>;
  expectTypeOf<Change>().toEqualTypeOf<{ name: string; bio?: string } | { name?: string; bio: string }>();

  // @ts-expect-error an empty patch
  export const empty: Change = {};
}

export namespace Use26 {
  export interface Staff {
    readonly id: number;
    boss?: { mail: string; pay?: number };
    shifts: { day: string; hours: number }[];
  }

  export type Card = PickDeep<Staff, 'id' | 'shifts.day'>;
  expectTypeOf<Card>().toEqualTypeOf<{ readonly id: number; shifts: { day: string }[] }>();
  export type Paid = RequiredAt<OmitDeep<Staff, 'shifts' | 'boss.mail'>, 'boss' | 'boss.pay'>;
  expectTypeOf<Paid>().toEqualTypeOf<{ readonly id: number; boss: { pay: number } }>();
  export type Mail = ValueAt<Staff, 'boss.mail'>;
  expectTypeOf<Mail>().toEqualTypeOf<string | undefined>();

  // @ts-expect-error '"boss.pya"' does not satisfy the constraint '"boss.mail" | "boss.pay"'
  export type Typo = OmitDeep<Staff, 'boss.pya'>;
}

export namespace Use27 {
  export type Order = { rows: { qty: number }[] };

  export type Hoped = ValueAt<Order, 'rows[0].qty'>;
  expectTypeOf<Hoped>().toEqualTypeOf<number>();
  export type Found = ValueAt<Order, 'rows[0].qty', { strict: true }>;
  expectTypeOf<Found>().toEqualTypeOf<number | undefined>();
}

export namespace Use28 {
  export declare function get<T, const P extends Path<T, P, { indexes: true }>>(
    value: T,
    path: P,
  ): ValueAt<T, P, { strict: true }>;

  export interface Person {
    nick: string;
    crew: Person[];
  }
  export declare const person: Person;

  export const nick = get(person, 'crew.0.crew.1.nick');
  expectTypeOf<typeof nick>().toEqualTypeOf<string | undefined>();
  // @ts-expect-error at run time the array has no `nick`
  get(person, 'crew.nick');
}

export namespace Use29 {
  export type Form = { name: string; pets: { age: number }[] };

  export type All = Paths<Form>;
  expectTypeOf<All>().toEqualTypeOf<'name' | 'pets' | `pets.${number}` | `pets.${number}.age`>();
  export type Numbers = Paths<Form, { to: number; indexes: false }>;
  expectTypeOf<Numbers>().toEqualTypeOf<'pets.age'>();
}

export namespace Use30 {
  export type SoFar = Streaming<{ state: 'on'; code: 404; at: [number, number]; due: Date }>;
  expectTypeOf<SoFar>().toEqualTypeOf<{
    state?: '' | 'o' | 'on';
    code?: 4 | 40 | 404;
    at?: [number?, number?];
    due?: string;
  }>();
}

export namespace Use31 {
  export type Answer = { steps: { tool: 'sum' | 'ask'; note: string | null }[] };
  export type SoFar = Streaming<Answer, { done: 'steps.tool'; notNull: 'steps.note' }>;
  expectTypeOf<SoFar>().toEqualTypeOf<{ steps?: { tool?: 'sum' | 'ask'; note?: string }[] }>();
}

export namespace Use32 {
  export interface User {
    id: number;
    name: string;
    password: string;
  }
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;

  export type Shown = GetView<UserModel, { seal: true }>;
  expectTypeOf<Shown>().toEqualTypeOf<{ id: number; name: string; password?: never }>();

  // @ts-expect-error the password is still on the object
  export const leak = (user: User): Shown => user;
  export const show = ({ password, ...rest }: User): Shown => rest;
}

export namespace Use33 {
  export type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;

  export type Page = GetView<{ items: UserModel[]; next: UserModel | null; total: number }>;
  expectTypeOf<Page>().toEqualTypeOf<{ items: { name: string }[]; next: { name: string } | null; total: number }>();
}

export namespace Use34 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { password: 'writeOnly' }>;
  export type Shown<Result> = GetView<Result, { models: UserModel }>;

  export type Thread = { title: string; comments: { author: User }[] };
  export type Author = Shown<Thread>['comments'][number]['author'];
  expectTypeOf<Author>().toEqualTypeOf<{ id: number; name: string }>();
}

export namespace Use35 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { password: 'writeOnly' }>;
  export type Post = { author: Pick<User, 'name' | 'password'> | number };
  export type PostModel = Model<Post, { author: { model: UserModel; access: 'readOnly' } }>;

  export type Shown = GetView<PostModel>;
  expectTypeOf<Shown>().toEqualTypeOf<{ author: { name: string } | number }>();
}

export namespace Use36 {
  export type UserModel = Model<{ id: number; name: string; password: string }, { password: 'writeOnly' }>;
  export type Row = { name: string; password: string; postCount: number };

  export type Shown = GetView<UserModel, { of: Row[] }>;
  expectTypeOf<Shown>().toEqualTypeOf<{ name: string; postCount: number }[]>();
}

export namespace Use37 {
  export type Member = { nick: string; mail: string; role: string };
  export type MemberModel = Model<Member, { mail: { readers: 'self' | 'staff' }; role: { writers: 'staff' } }>;

  export type Public = GetView<MemberModel>;
  expectTypeOf<Public>().toEqualTypeOf<{ nick: string; role: string }>();
  export type OwnChange = PatchView<MemberModel, { as: 'self' }>;
  expectTypeOf<OwnChange>().toEqualTypeOf<{ nick?: string; mail?: string }>();
}

export namespace Use38 {
  export type User = { id: number; hash: string };
  export type UserModel = Model<User, { id: 'readOnly'; hash: 'hidden' }, { strict: true }>;

  // @ts-expect-error Field 'token' has no policy
  export type Unfinished = Model<User & { token: string }, {}, { extends: UserModel }>;
  export type AdminModel = Model<User & { token: string }, { token: 'hidden' }, { extends: UserModel }>;
}

export namespace Use39 {
  export type Change = PatchView<{ name: string; bio?: string }, { explicit: true; nullClears: true }>;
  expectTypeOf<Change>().toEqualTypeOf<{ name: FieldPatch<string>; bio: FieldPatch<string | null> }>();
  export type Name = FieldPatch<string>;
  expectTypeOf<Name>().toEqualTypeOf<{ kind: 'ignore' } | { kind: 'update'; value: string }>();
}

export namespace Use40 {
  export type Row = Model<{ a: 1; b: 2; c: 3 }, {}, { base: { omit: 'c' }; defaults: { fields: 'a' } }>;

  export type Usual = View<Row>;
  expectTypeOf<Usual>().toEqualTypeOf<{ a: 1 }>();
  export type Asked = View<Row, { fields: 'b' | 'c' }>;
  expectTypeOf<Asked>().toEqualTypeOf<{ b: 2 }>();
}

export namespace Use41 {
  export type Names = CaseNames<'idle' | { state: 'new' | 'paid' } | { state: 'lost' } | null>;
  expectTypeOf<Names>().toEqualTypeOf<'idle' | 'new' | 'paid' | 'lost'>();
}

export namespace Use42 {
  export type Bank = CasePayload<{ via: 'card'; pan: string } | { via: 'bank'; iban: string }, 'bank'>;
  expectTypeOf<Bank>().toEqualTypeOf<{ iban: string }>();
}

export namespace Use43 {
  export type Key = Discriminant<{ via: 'card'; version: 1 } | { via: 'bank'; version: 1 } | null>;
  expectTypeOf<Key>().toEqualTypeOf<'via'>();
}

export namespace Use44 {
  export type Keys = TagKeys<
    { shape: 'dot'; colour: 'red'; size: number } | { shape: 'line'; colour: 'blue'; size: number }
  >;
  expectTypeOf<Keys>().toEqualTypeOf<'shape' | 'colour'>();
}

export namespace Use45 {
  export type Job = Enum<{ idle: void; running: { progress: number } }>;
  expectTypeOf<Job>().toEqualTypeOf<{ kind: 'idle' } | { kind: 'running'; value: { progress: number } }>();
}

export namespace Use46 {
  export type Order = { state: 'new' | 'paid'; eta: number } | { state: 'lost' };
  export type Later = ExcludeCases<Order, 'new'>;
  expectTypeOf<Later>().toEqualTypeOf<{ state: 'paid'; eta: number } | { state: 'lost' }>();
}

export namespace Use47 {
  export type Order = { state: 'new' | 'paid'; eta: number } | { state: 'lost' };
  export type New = ExtractCases<Order, 'new'>;
  expectTypeOf<New>().toEqualTypeOf<{ state: 'new'; eta: number }>();
}

export namespace Use48 {
  export type On = { kind: 'on'; watts: number };
  export type Off = { kind: 'off' };
  export type Labels = Handlers<On | Off, string>;
  expectTypeOf<Labels>().toEqualTypeOf<{ on: (value: On) => string; off: (value: Off) => string }>();
}

export namespace Use49 {
  export type Profile = { id: string; name: string };
  export const user = { id: 'u1', name: 'Ada', password: 'secret' };
  export const { password, ...profile } = user;
  exact<Profile>()(profile);
  // @ts-expect-error Extra key 'password'
  exact<Profile>()(user);
}

export namespace Use50 {
  export const toPoint: Exact<{ x: number }> = exact();
  // @ts-expect-error Extra key 'y'
  toPoint({ x: 1, y: 2 });
}

export namespace Use51 {
  export type UserRef = PickNamed<{ id: string; name: string }, 'id', 'UserRef'>;
  export const ref: UserRef = from<UserRef>()({ id: 'u1' });
}

export namespace Use52 {
  export type Point = { x: number; y: number };
  export type Marker = PartialDeep<{ at: Point; trail: { t: number }[] }, { leaves: Point; arrays: false }>;
  expectTypeOf<Marker>().toEqualTypeOf<{ at?: Point; trail?: { t: number }[] }>();
}

export namespace Use53 {
  export type Settled = RequiredDeep<{ db?: { host: string | null } | null }, { nonNull: true }>;
  expectTypeOf<Settled>().toEqualTypeOf<{ db: { host: string } }>();
}

export namespace Use54 {
  export type Query = { __typename: 'Q'; posts: { __typename: 'P'; title: string }[] };
  export type Data = OmitEverywhere<Query, '__typename'>;
  expectTypeOf<Data>().toEqualTypeOf<{ posts: { title: string }[] }>();
}

export namespace Use55 {
  export type Data = OmitEverywhereObject<{ id: 1; at: 2 }, 'id', {}>;
  expectTypeOf<Data>().toEqualTypeOf<{ at: 2 }>();
}

export namespace Use56 {
  export type Result = PartialDeep<{ db: { port: number }; rows: { qty: number }[]; due: Date }>;
  expectTypeOf<Result>().toEqualTypeOf<{ db?: { port?: number }; rows?: { qty?: number }[]; due?: Date }>();
}

export namespace Use57 {
  export type Result = PartialDeepValue<{ a: 1 }[]>;
  expectTypeOf<Result>().toEqualTypeOf<{ a?: 1 }[]>();
}

export namespace Use58 {
  export type Result = PartialDeepObject<{ a: 1 }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a?: 1 }>();
}

export namespace Use59 {
  export type Result = PartialDeepObjectWith<{ a: 1 }, { leaves: URL }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a?: 1 }>();
}

export namespace Use60 {
  export type Result = ReadonlyDeep<{ db: { ports: number[] }; seen: Set<string> }>;
  expectTypeOf<Result>().toEqualTypeOf<{
    readonly db: { readonly ports: readonly number[] };
    readonly seen: ReadonlySet<string>;
  }>();
}

export namespace Use61 {
  export type Result = ReadonlyDeepValue<{ a: 1 }[]>;
  expectTypeOf<Result>().toEqualTypeOf<readonly { readonly a: 1 }[]>();
}

export namespace Use62 {
  export type Result = ReadonlyDeepObject<{ a: 1 }>;
  expectTypeOf<Result>().toEqualTypeOf<{ readonly a: 1 }>();
}

export namespace Use63 {
  export type Result = ReadonlyDeepObjectWith<{ a: 1 }, { leaves: URL }>;
  expectTypeOf<Result>().toEqualTypeOf<{ readonly a: 1 }>();
}

export namespace Use64 {
  export type Sent = ReplaceDeep<{ id: bigint; lines: { total?: bigint | null }[] }, bigint, string>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: string; lines: { total?: string | null }[] }>();
}

export namespace Use65 {
  export type Sent = ReplaceDeepObject<{ id: bigint }, bigint, string, {}>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: string }>();
}

export namespace Use66 {
  export type Result = RequiredDeep<{ db?: { port?: number; host?: string | null } }>;
  expectTypeOf<Result>().toEqualTypeOf<{ db: { port: number; host: string | null } }>();
}

export namespace Use67 {
  export type Result = RequiredDeepValue<{ a?: 1 }[]>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }[]>();
}

export namespace Use68 {
  export type Result = RequiredDeepObject<{ a?: 1 }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }>();
}

export namespace Use69 {
  export type Result = RequiredDeepObjectWith<{ a?: 1 }, { leaves: URL }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }>();
}

export namespace Use70 {
  export type Result = WritableDeep<{ readonly db: { readonly ports: readonly number[] } }>;
  expectTypeOf<Result>().toEqualTypeOf<{ db: { ports: number[] } }>();
}

export namespace Use71 {
  export type Result = WritableDeepValue<{ readonly a: 1 }[]>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }[]>();
}

export namespace Use72 {
  export type Result = WritableDeepObject<{ readonly a: 1 }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }>();
}

export namespace Use73 {
  export type Result = WritableDeepObjectWith<{ readonly a: 1 }, { leaves: URL }>;
  expectTypeOf<Result>().toEqualTypeOf<{ a: 1 }>();
}

export namespace Use74 {
  export type FirstArgument<F extends AnyFunction> = ParametersOf<F>[0];
  export type City = FirstArgument<(city: string) => void>;
  expectTypeOf<City>().toEqualTypeOf<string>();
}

export namespace Use75 {
  export declare class Pool {
    private constructor(url: string);
    private constructor(host: string, port: number);
  }
  export type Arguments = ConstructorParametersOf<typeof Pool>;
  expectTypeOf<Arguments>().toEqualTypeOf<[url: string] | [host: string, port: number]>();
}

export namespace Use76 {
  export type Log = NamedParameters<(level: number, ...lines: string[]) => void, ['level', 'lines']>;
  expectTypeOf<Log>().toEqualTypeOf<{ level: number; lines: string[] }>();
}

export namespace Use77 {
  export type Names = ParameterNames<(city: string, zoom?: number) => void>;
  expectTypeOf<Names>().toEqualTypeOf<readonly [string, string]>();
}

export namespace Use78 {
  export declare function find(id: number): Date;
  export declare function find(tag: string, max: number): Date[];
  export type Find = Overloads<typeof find>;
  expectTypeOf<Find>().toEqualTypeOf<((id: number) => Date) | ((tag: string, max: number) => Date[])>();
}

export namespace Use79 {
  export declare function find(id: number): Date;
  export declare function find(tag: string, max: number): Date[];
  export type Arguments = ParametersOf<typeof find>;
  expectTypeOf<Arguments>().toEqualTypeOf<[id: number] | [tag: string, max: number]>();
}

export namespace Use80 {
  export declare function find(id: number): Date;
  export declare function find(tag: string, max: number): Date[];
  export type Any = ReturnTypeOf<typeof find>;
  expectTypeOf<Any>().toEqualTypeOf<Date | Date[]>();
  export type ById = ReturnTypeOf<typeof find, [7]>;
  expectTypeOf<ById>().toEqualTypeOf<Date>();
}

export namespace Use81 {
  export type Next = ApplyJsonMergePatch<{ a: { b: 1; c: 2 }; d: 3 }, { a: { b: null }; d: [null] }>;
  expectTypeOf<Next>().toEqualTypeOf<{ a: { c: 2 }; d: [null] }>();
}

export namespace Use82 {
  export type Next = ApplyJsonMergePatchObject<{ a: 1; b: 2 }, { b: null }>;
  expectTypeOf<Next>().toEqualTypeOf<{ a: 1 }>();
}

export namespace Use83 {
  export type Body = JsonMergePatch<{ home?: { city: string; zip: string } }, { assumePresent: true }>;
  expectTypeOf<Body>().toEqualTypeOf<{ home?: { city?: string; zip?: string } | null }>();
}

export namespace Use84 {
  export type Body = JsonMergePatch<{ title: string; memo?: string; size: { w: number; h: number } }>;
  expectTypeOf<Body>().toEqualTypeOf<{ title?: string; memo?: string | null; size?: { w?: number; h?: number } }>();
}

export namespace Use85 {
  export type Body = JsonMergePatchObject<{ city: string; floor?: number }, {}>;
  expectTypeOf<Body>().toEqualTypeOf<{ city?: string; floor?: number | null }>();
}

export namespace Use86 {
  export type Body = JsonMergePatchWhole<{ city: string | null; floor?: number }>;
  expectTypeOf<Body>().toEqualTypeOf<{ city: string; floor?: number | null }>();
}

export namespace Use87 {
  export const body: JsonValue = { tags: ['a'], note: null };
  // @ts-expect-error JSON has no dates
  export const wrong: JsonValue = { at: new Date() };
}

export namespace Use88 {
  export const settings: JsonObject = { theme: 'dark', sizes: [1, 2] };
}

export namespace Use89 {
  export type Sent = Jsonify<{ readonly at: Date; memo: string | undefined; pair: [1, undefined]; save(): void }>;
  expectTypeOf<Sent>().toEqualTypeOf<{ readonly at: string; memo?: string; pair: [1, null] }>();
}

export namespace Use90 {
  export type Sent = JsonifyObject<{ at: Date }>;
  expectTypeOf<Sent>().toEqualTypeOf<{ at: string }>();
}

export namespace Use91 {
  export type Sent = JsonifyItem<Date | undefined>;
  expectTypeOf<Sent>().toEqualTypeOf<string | null>();
}

export namespace Use92 {
  export type Lamp = { id: number; light: { state: 'on' | 'off' }; note: string | null };
  export type SoFar = Streaming<Lamp, { skip: 'id'; done: 'light.state'; notNull: 'note' }>;
  expectTypeOf<SoFar>().toEqualTypeOf<{ light?: { state?: 'on' | 'off' }; note?: string }>();
}

export namespace Use93 {
  export type SoFar = Streaming<{ state: 'on'; code: 404; at: [number, number] }>;
  expectTypeOf<SoFar>().toEqualTypeOf<{ state?: '' | 'o' | 'on'; code?: 4 | 40 | 404; at?: [number?, number?] }>();
}

export namespace Use94 {
  export type SoFar = StreamingObject<{ qty: number }>;
  expectTypeOf<SoFar>().toEqualTypeOf<{ qty?: number }>();
}

export namespace Use95 {
  export type Cents = Named<number, 'Cents'>;
  export const price: Cents = from<Cents>()(250);
  // @ts-expect-error a plain number has no name
  export const wrong: Cents = 250;
}

export namespace Use96 {
  export type Name = NameOf<Named<number, 'Cents'>>;
  expectTypeOf<Name>().toEqualTypeOf<'Cents'>();
}

export namespace Use97 {
  export type Plain = Unnamed<Named<number, 'Cents'>>;
  expectTypeOf<Plain>().toEqualTypeOf<number>();
}

export namespace Use98 {
  export type OnTheWire<T, Convention extends NamingConvention> = RenameAll<T, Convention>;
  export type Row = OnTheWire<{ userId: 1 }, 'kebab-case'>;
  expectTypeOf<Row>().toEqualTypeOf<{ 'user-id': 1 }>();
}

export namespace Use99 {
  export type Rows = RenameAll<{ line_items: { unit_price: 1 }[] }, 'camelCase', { deep: true }>;
  expectTypeOf<Rows>().toEqualTypeOf<{ lineItems: { unitPrice: 1 }[] }>();
}

export namespace Use100 {
  export type Row = RenameAll<{ avatarURL: string; readonly line1Text?: string }, 'snake_case'>;
  expectTypeOf<Row>().toEqualTypeOf<{ avatar_url: string; readonly line1_text?: string }>();
}

export namespace Use101 {
  export type Row = RenameAllObject<{ unit_price: 1 }, 'camelCase'>;
  expectTypeOf<Row>().toEqualTypeOf<{ unitPrice: 1 }>();
}

export namespace Use102 {
  export type Rows = RenameAllValue<{ unit_price: 1 }[], 'camelCase', {}>;
  expectTypeOf<Rows>().toEqualTypeOf<{ unitPrice: 1 }[]>();
}

export namespace Use103 {
  export type Row = RenameKeys<{ readonly _id: string; name?: string }, { _id: 'id' }>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: string; name?: string }>();
}

export namespace Use104 {
  export type Renamed<T, Names extends KeyNames<T>> = RenameKeys<T, Names>[];
  export type Rows = Renamed<{ _id: string }, { _id: 'id' }>;
  expectTypeOf<Rows>().toEqualTypeOf<{ id: string }[]>();
}

export namespace Use105 {
  export type Nullable = KeysByValue<{ id: number; due: Date | null }, null, { match: 'some' }>;
  expectTypeOf<Nullable>().toEqualTypeOf<'due'>();
}

export namespace Use106 {
  export type Texts = KeysByValue<{ id: number; title: string; note?: string }, string>;
  expectTypeOf<Texts>().toEqualTypeOf<'title' | 'note'>();
}

export namespace Use107 {
  export type Texts = PickByValue<{ id: number; readonly title: string; note?: string }, string>;
  expectTypeOf<Texts>().toEqualTypeOf<{ readonly title: string; note?: string }>();
}

export namespace Use108 {
  export type Data = OmitByValue<{ id: number; save(): void; load?(): void }, Function>;
  expectTypeOf<Data>().toEqualTypeOf<{ id: number }>();
}

export namespace Use109 {
  export type Pairs = Entries<{ name: string; 7?: boolean }>;
  expectTypeOf<Pairs>().toEqualTypeOf<(['name', string] | ['7', boolean])[]>();
}

export namespace Use110 {
  export type Source = Exclusive<{ url: string } | { file: string }>;
  expectTypeOf<Source>().toEqualTypeOf<{ url: string; file?: never } | { file: string; url?: never }>();
}

export namespace Use111 {
  export type Stored = Extend<{ title: string }, { readonly id: number }>;
  expectTypeOf<Stored>().toEqualTypeOf<{ title: string; readonly id: number }>();
}

export namespace Use112 {
  export type Contact = AtLeastOne<{ name: string; mail?: string; phone?: string }, 'mail' | 'phone'>;
  expectTypeOf<Contact>().toEqualTypeOf<
    { name: string; mail: string; phone?: string } | { name: string; mail?: string; phone: string }
  >();
}

export namespace Use113 {
  export type Source = ExactlyOne<{ url?: string; file?: string }>;
  expectTypeOf<Source>().toEqualTypeOf<{ url: string; file?: never } | { url?: never; file: string }>();
}

export namespace Use114 {
  export type Place = AllOrNone<{ name: string; lat?: number; lon?: number }, 'lat' | 'lon'>;
  expectTypeOf<Place>().toEqualTypeOf<
    { name: string; lat: number; lon: number } | { name: string; lat?: never; lon?: never }
  >();
}

export namespace Use115 {
  export type Keys = KeysOf<{ via: 'card'; pan: string } | { via: 'bank'; iban: string } | null>;
  expectTypeOf<Keys>().toEqualTypeOf<'via' | 'pan' | 'iban'>();
}

export namespace Use116 {
  export type Row = Merge<{ readonly id: number; at: Date }, { at?: string; rank: number }>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: number; at?: string; rank: number }>();
}

export namespace Use117 {
  export type Checked = NonNull<{ mail: string | null; bio?: string | null }>;
  expectTypeOf<Checked>().toEqualTypeOf<{ mail: string; bio?: string }>();
}

export namespace Use118 {
  export type Profile = OmitNamed<{ readonly id: string; bio?: string; password: string }, 'password'>;
  expectTypeOf<Profile>().toEqualTypeOf<{ readonly id: string; bio?: string }>();
}

export namespace Use119 {
  export type Keys = OptionalKeys<{ id: string; team: string | undefined; bio?: string }>;
  expectTypeOf<Keys>().toEqualTypeOf<'bio'>();
}

export namespace Use120 {
  export type OnTheWire = Override<{ id: number; due: Date }, { due: string }>;
  expectTypeOf<OnTheWire>().toEqualTypeOf<{ id: number; due: string }>();
}

export namespace Use121 {
  export type Payment = { via: 'card'; pan: string; ref: string } | { via: 'bank'; ref: string };
  export type Summary = PickNamed<Payment, 'via' | 'pan'>;
  expectTypeOf<Summary>().toEqualTypeOf<{ via: 'card'; pan: string } | { via: 'bank' }>();
}

export namespace Use122 {
  export type Row = Readonly<{ id: string; name: string }, 'id'>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: string; name: string }>();
}

export namespace Use123 {
  export type Keys = RequiredKeys<{ id: string; team: string | undefined; bio?: string }>;
  expectTypeOf<Keys>().toEqualTypeOf<'id' | 'team'>();
}

export namespace Use124 {
  export type Shipped = RequiredNonNull<{ carrier?: string | null; note: string | null }, 'carrier'>;
  expectTypeOf<Shipped>().toEqualTypeOf<{ carrier: string; note: string | null }>();
}

export namespace Use125 {
  export type Saved = Required<{ id?: string; note?: string | null }, 'note'>;
  expectTypeOf<Saved>().toEqualTypeOf<{ id?: string; note: string | null }>();
}

export namespace Use126 {
  export type Row = Simplify<{ readonly id: string } & { note?: string }>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: string; note?: string }>();
}

export namespace Use127 {
  export const levels = { low: 1, high: 9 } as const;
  export type Level = ValueOf<typeof levels>;
  expectTypeOf<Level>().toEqualTypeOf<1 | 9>();
}

export namespace Use128 {
  export type Row = Writable<{ readonly id: string; readonly name: string }, 'name'>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: string; name: string }>();
}

export namespace Use129 {
  export type Merged = ApplyPatch<{ db: { host: 'a'; port: 1 } }, { db: { port: 2 } }, { deep: true }>;
  expectTypeOf<Merged>().toEqualTypeOf<{ db: { host: 'a'; port: 2 } }>();
}

export namespace Use130 {
  export type Next = ApplyPatch<{ on: true; count: 42; mode: 'a' }, { count: 7; mode?: 'b' }>;
  expectTypeOf<Next>().toEqualTypeOf<{ on: true; count: 7; mode: 'a' | 'b' }>();
}

export namespace Use131 {
  export type Merged = ApplyPatchObject<{ a: 1; b: 1 }, { b: 2 }>;
  expectTypeOf<Merged>().toEqualTypeOf<{ a: 1; b: 2 }>();
}

export namespace Use132 {
  export type Draft<T, Options extends CompleteOptions<T>> = { value: Completable<T, Options> };
  export type Note = Draft<{ id: number; text: string }, { skip: 'id' }>;
  expectTypeOf<Note>().toEqualTypeOf<{ value: { text: string } }>();
}

export namespace Use133 {
  export type Resume = { name: string; skills: string[]; createdAt: number };
  export type Enough = Completable<Resume, { skip: 'createdAt'; default: 'skills' }>;
  expectTypeOf<Enough>().toEqualTypeOf<{ name: string; skills?: string[] }>();
}

export namespace Use134 {
  export type Resume = { name: string; skills: string[]; createdAt: number };
  export type Defaults = DefaultsFor<Resume, { skip: 'createdAt'; default: 'skills' }>;
  expectTypeOf<Defaults>().toEqualTypeOf<{ skills: string[]; createdAt: number }>();
}

export namespace Use135 {
  export type Changes = Diff<{ a: 1; b: 2 }, { a: 1; b: 3; c: 4 }>;
  expectTypeOf<Changes>().toEqualTypeOf<{ b: 3; c: 4 }>();
}

export namespace Use136 {
  export type Changes = DiffObject<{ a: 1; b: 2 }, { a: 1; b: 3 }>;
  expectTypeOf<Changes>().toEqualTypeOf<{ b: 3 }>();
}

export namespace Use137 {
  export type Fillable = Filler<{ count: number; text: string }, { extendable: 'text' }>;
  expectTypeOf<Fillable>().toEqualTypeOf<{ text?: string }>();
}

export namespace Use138 {
  export type Once = Fill<{ count: 0; limit: null }, { count: 5; limit: 7 }>;
  expectTypeOf<Once>().toEqualTypeOf<{ count: 0; limit: 7 }>();
  export type Twice = Fill<Once, { limit: 100 }>;
  expectTypeOf<Twice>().toEqualTypeOf<{ count: 0; limit: 7 }>();
}

export namespace Use139 {
  export type Fillable = Filler<{ count: number; limit: number | null; tags: string[] }>;
  expectTypeOf<Fillable>().toEqualTypeOf<{ limit?: number; tags?: string[] }>();
}

export namespace Use140 {
  export type Both = MergePatches<{ name: 'Al'; mail: 'a' }, { mail: null }>;
  expectTypeOf<Both>().toEqualTypeOf<{ name: 'Al'; mail: null }>();
}

export namespace Use141 {
  export type Missing = MissingKeys<{ name: string; email: string; age: number }, { name: 'Al'; email?: string }>;
  expectTypeOf<Missing>().toEqualTypeOf<'email' | 'age'>();
}

export namespace Use142 {
  export type Change = Patch<{ id: number; size: { w: number; h: number } }, { skip: 'id'; nested: 'size' }>;
  expectTypeOf<Change>().toEqualTypeOf<{ size?: { w?: number; h?: number } }>();
}

export namespace Use143 {
  export type Change = Patch<{ on: boolean; note: string | null; tags: string[] }>;
  expectTypeOf<Change>().toEqualTypeOf<{ on?: boolean; note?: string | null; tags?: string[] }>();
}

export namespace Use144 {
  export type Change = PatchObject<{ size: { w: number } }>;
  expectTypeOf<Change>().toEqualTypeOf<{ size?: { w?: number } }>();
}

export namespace Use145 {
  export type Change = PatchValue<{ w: number } | null, 'one'>;
  expectTypeOf<Change>().toEqualTypeOf<{ w?: number } | null>();
}

export namespace Use146 {
  export type Staff = { id: number; boss: { mail: string; pay: number } | null };
  export type Public = OmitDeep<Staff, 'boss.pay'>;
  expectTypeOf<Public>().toEqualTypeOf<{ id: number; boss: { mail: string } | null }>();
}

export namespace Use147 {
  export type FromEnv = OverrideAt<{ db: { port?: number; host: string } }, 'db.port', string>;
  expectTypeOf<FromEnv>().toEqualTypeOf<{ db: { port?: string; host: string } }>();
}

export namespace Use148 {
  export type Draft = PartialAt<{ rows: { id: number; qty: number }[] }, 'rows.id'>;
  expectTypeOf<Draft>().toEqualTypeOf<{ rows: { id?: number; qty: number }[] }>();
}

export namespace Use149 {
  export type Meant = Path<{ rows: { qty: number }[] }, 'rows.qty', { indexes: true }>;
  expectTypeOf<Meant>().toEqualTypeOf<'rows.0'>();
}

export namespace Use150 {
  export type Staff = { boss: { mail: string; pay: number } | null };
  export type Right = Path<Staff, 'boss.pay'>;
  expectTypeOf<Right>().toEqualTypeOf<'boss.pay'>();
  export type Wrong = Path<Staff, 'boss.pya'>;
  expectTypeOf<Wrong>().toEqualTypeOf<'boss.mail' | 'boss.pay'>();
}

export namespace Use151 {
  export type Form = { name: string; pets: { age: number }[] };
  export type Columns = Paths<Form, { ends: true; indexes: false }>;
  expectTypeOf<Columns>().toEqualTypeOf<'name' | 'pets.age'>();
}

export namespace Use152 {
  export type Fields = Paths<{ name: string; pets: { age: number }[] }>;
  expectTypeOf<Fields>().toEqualTypeOf<'name' | 'pets' | `pets.${number}` | `pets.${number}.age`>();
}

export namespace Use153 {
  export type Staff = { readonly id: 1; boss: { mail: string; pay: 2 } | null; shifts: { day: string; hours: 3 }[] };
  export type Card = PickDeep<Staff, 'id' | 'boss.mail' | 'shifts.day'>;
  expectTypeOf<Card>().toEqualTypeOf<{ readonly id: 1; boss: { mail: string } | null; shifts: { day: string }[] }>();
}

export namespace Use154 {
  export type Secure = RequiredAt<{ tls?: { ca?: string; port?: number } }, 'tls' | 'tls.ca'>;
  expectTypeOf<Secure>().toEqualTypeOf<{ tls: { ca: string; port?: number } }>();
}

export namespace Use155 {
  export type Qty = ValueAt<{ rows: { qty: number }[] }, 'rows.0.qty', { strict: true }>;
  expectTypeOf<Qty>().toEqualTypeOf<number | undefined>();
}

export namespace Use156 {
  export type Staff = { boss: { mail: string } | null; shifts: { hours: number }[] };
  export type Mail = ValueAt<Staff, 'boss.mail'>;
  expectTypeOf<Mail>().toEqualTypeOf<string | undefined>();
  export type Hours = ValueAt<Staff, 'shifts.0.hours'>;
  expectTypeOf<Hours>().toEqualTypeOf<number>();
}

export namespace Use157 {
  export type PageModel<T, Item extends ModelOf<T>> = Model<{ items: T[] }, { items: { model: Item } }>;
  export type User = { name: string; password: string };
  export type Page = GetView<PageModel<User, Model<User, { password: 'writeOnly' }>>>;
  expectTypeOf<Page>().toEqualTypeOf<{ items: { name: string }[] }>();
}

export namespace Use158 {
  export type UserModel = Model<
    { id: number; name: string; role: string },
    { id: 'readOnly'; role: { create: 'optional' } }
  >;
  export type Body = CreateView<UserModel>;
  expectTypeOf<Body>().toEqualTypeOf<{ name: string; role?: string }>();
}

export namespace Use159 {
  export type Name = FieldPatch<string>;
  expectTypeOf<Name>().toEqualTypeOf<{ kind: 'ignore' } | { kind: 'update'; value: string }>();
}

export namespace Use160 {
  export type UserModel = Model<{ id: number; password: string }, { password: 'writeOnly' }>;
  export type Response = GetView<UserModel, { seal: true }>;
  expectTypeOf<Response>().toEqualTypeOf<{ id: number; password?: never }>();
}

export namespace Use161 {
  export type User = { id: number; name: string; password: string };
  export type UserModel = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;
  export type Response = GetView<UserModel>;
  expectTypeOf<Response>().toEqualTypeOf<{ id: number; name: string }>();
}

export namespace Use162 {
  export type UserModel = Model<
    { id: number; name: string; bio: string },
    { id: 'readOnly'; bio: { patch: 'optional' } }
  >;
  export type Body = PatchView<UserModel>;
  expectTypeOf<Body>().toEqualTypeOf<{ name?: string; bio?: string | null }>();
}

export namespace Use163 {
  export type Account = Model<{ id: number; plan: string }, { id: 'readOnly'; plan: { create: 'optional' } }>;
  export type Body = CreateView<Account>;
  expectTypeOf<Body>().toEqualTypeOf<{ plan?: string }>();
}

export namespace Use164 {
  export type Author = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
  export type Post = Model<{ by: { name: string; password: string } }, { by: { access: 'readOnly'; model: Author } }>;
  export type Response = GetView<Post>;
  expectTypeOf<Response>().toEqualTypeOf<{ by: { name: string } }>();
}

export namespace Use165 {
  export type Response<T, Policies extends ModelPolicies<T>> = GetView<Model<T, Policies>>;
  export type Public = Response<{ id: number; token: string }, { token: 'writeOnly' }>;
  expectTypeOf<Public>().toEqualTypeOf<{ id: number }>();
}

export namespace Use166 {
  export type Fields = FieldsOf<Model<{ id: number; name: string }, { id: 'readOnly' }>>;
  expectTypeOf<Fields>().toEqualTypeOf<'id' | 'name'>();
}

export namespace Use167 {
  export type Listed<Source, Options extends SelectOptions<Source>> = GetView<Source, Options>[];
  export type Names = Listed<{ id: number; name: string }, { fields: 'name' }>;
  expectTypeOf<Names>().toEqualTypeOf<{ name: string }[]>();
}

export namespace Use168 {
  export type Writable = View<Model<{ id: number; name: string }, { id: 'readOnly' }>, { preset: 'write' }>;
  expectTypeOf<Writable>().toEqualTypeOf<{ name: string }>();
}

export namespace Use169 {
  export type Body = PatchView<{ name: string; bio?: string }, { nullClears: true }>;
  expectTypeOf<Body>().toEqualTypeOf<{ name?: string; bio?: string | null }>();
}

export namespace Use170 {
  export type Row = Model<{ a: 1; b: 2; c: 3 }, {}, { base: { omit: 'c' }; defaults: { fields: 'a' } }>;
  export type Usual = View<Row>;
  expectTypeOf<Usual>().toEqualTypeOf<{ a: 1 }>();
  export type Other = View<Row, { omit: 'a' }>;
  expectTypeOf<Other>().toEqualTypeOf<{ b: 2 }>();
}

export namespace Use171 {
  export type UserModel = Model<{ id: number; name: string; password: string }, { password: 'writeOnly' }>;
  export type Public = View<UserModel, { preset: 'read'; omit: 'id' }>;
  expectTypeOf<Public>().toEqualTypeOf<{ name: string }>();
}

export namespace Use172 {
  export type User = { name: string; password: string };
  export type Author = LinkedView<User, Model<User, { password: 'writeOnly' }>, 'get', {}>;
  expectTypeOf<Author>().toEqualTypeOf<{ name: string }>();
}

export namespace Use173 {
  export type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
  export type Team = LinkedFields<{ lead: UserModel }, never, 'get', {}>;
  expectTypeOf<Team>().toEqualTypeOf<{ lead: { name: string } }>();
}

export namespace Use174 {
  export type UserModel = Model<{ name: string; password: string }, { password: 'writeOnly' }>;
  export type Team = LinkedValue<UserModel[], never, 'get', {}>;
  expectTypeOf<Team>().toEqualTypeOf<{ name: string }[]>();
}

export type Registered = Leaves[keyof Leaves];
export type DeepWrappers<
  T,
  Deep extends DeepOptions,
  Full extends RequiredDeepOptions,
  Naming extends RenameAllOptions,
  Choosing extends ByValueOptions,
> = [PartialDeep<T, Deep>, RequiredDeep<T, Full>, RenameAll<T, 'camelCase', Naming>, PickByValue<T, string, Choosing>];
export type PathWrappers<
  T,
  Given extends Path<T, Given>,
  Checking extends PathOptions,
  Listing extends PathsOptions,
  Reading extends ValueAtOptions,
> = [Path<T, Given, Checking>, Paths<T, Listing>, ValueAt<T, Given, Reading>];
export type PatchWrappers<
  T,
  Patching extends PatchOptions<T>,
  Merging extends MergeOptions,
  Json extends JsonMergePatchOptions,
  Stream extends StreamingOptions<T>,
  Filling extends FillOptions<T>,
> = [
  Patch<T, Patching>,
  ApplyPatch<T, Patch<T>, Merging>,
  MergePatches<Patch<T>, Patch<T>, Merging>,
  JsonMergePatch<T, Json>,
  Streaming<T, Stream>,
  Fill<T, Filler<T>, Filling>,
];
export type ViewWrappers<M, Viewing extends ViewOptions<M>, Patching extends PatchViewOptions<M>> = [
  View<M, Viewing>,
  PatchView<M, Patching>,
];
export type ModelWrapper<
  T extends { id: number },
  Id extends FieldPolicy | FieldModes,
  Settings extends ModelSettings<T>,
> = Model<T, { id: Id }, Settings>;
export const validate = <T, Schema extends SchemaOf<T, Schema>>(schema: Schema, value: unknown) =>
  schema['~standard'].validate(value);
