// A program written against 0.2.0: the examples that its manual added or changed, and wrappers. It is never edited.

import { expectTypeOf } from 'expect-type';
import type {
  AllOrNone,
  ApplyPatch,
  AtLeastOne,
  ByValueOptions,
  CreateView,
  DeepOptions,
  Entries,
  ExactlyOne,
  Exclusive,
  FieldModes,
  FieldPolicy,
  Fill,
  Filler,
  FillOptions,
  GetView,
  Jsonify,
  JsonifyItem,
  JsonifyObject,
  JsonMergePatch,
  JsonMergePatchOptions,
  JsonObject,
  JsonValue,
  KeysByValue,
  Leaves,
  LinkedFields,
  LinkedValue,
  Merge,
  MergeOptions,
  MergePatches,
  Model,
  ModelSettings,
  NonNull,
  OmitByValue,
  OmitDeep,
  OmitEverywhere,
  OmitEverywhereObject,
  OmitNamed,
  OverrideAt,
  PartialAt,
  PartialDeep,
  Patch,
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
  ReadonlyDeep,
  RenameAll,
  RenameAllOptions,
  RenameAllValue,
  ReplaceDeep,
  ReplaceDeepObject,
  RequiredAt,
  RequiredDeep,
  RequiredDeepOptions,
  SchemaOf,
  Streaming,
  StreamingOptions,
  ValueAt,
  ValueAtOptions,
  ValueOf,
  View,
  ViewOptions,
} from '../../src/index.js';
import { exact, from } from '../../src/index.js';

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

export namespace Use8 {
  export type Query = { __typename: 'Q'; posts: { __typename: 'P'; at: Date | null }[] };

  export type Data = ReplaceDeep<OmitEverywhere<Query, '__typename'>, Date, number>;
  expectTypeOf<Data>().toEqualTypeOf<{ posts: { at: number | null }[] }>();
}

export namespace Use9 {
  export const reply: PartialDeep<Response, { classes: true }> = { ok: true, headers: { get: () => null } };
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

export namespace Use21 {
  export type Row = RenameAll<{ XMLHttpRequest: 1; line1Text: 2; userIDs: 3; _id: 4; 'First Name': 5 }, 'snake_case'>;
  expectTypeOf<Row>().toEqualTypeOf<{ xml_http_request: 1; line1_text: 2; user_ids: 3; _id: 4; first_name: 5 }>();

  export type Upload = { file_name: string; http_headers: { 'content-type': string } };
  export type Camel = RenameAll<Upload[], 'camelCase', { deep: true; stopAt: 'http_headers'; except: 'file_name' }>;
  expectTypeOf<Camel>().toEqualTypeOf<{ file_name: string; httpHeaders: { 'content-type': string } }[]>();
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

export namespace Use49 {
  export type Profile = { id: string; name: string };
  export const user = { id: 'u1', name: 'Ada', password: 'secret' };
  export const { password, ...profile } = user;
  exact<Profile>()(profile);
  // @ts-expect-error Extra key 'password'
  exact<Profile>()(user);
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

export namespace Use64 {
  export type Sent = ReplaceDeep<{ id: bigint; lines: { total?: bigint | null }[] }, bigint, string>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: string; lines: { total?: string | null }[] }>();
}

export namespace Use65 {
  export type Sent = ReplaceDeepObject<{ id: bigint }, bigint, string, {}>;
  expectTypeOf<Sent>().toEqualTypeOf<{ id: string }>();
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

export namespace Use102 {
  export type Rows = RenameAllValue<{ unit_price: 1 }[], 'camelCase', {}>;
  expectTypeOf<Rows>().toEqualTypeOf<{ unitPrice: 1 }[]>();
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

export namespace Use116 {
  export type Row = Merge<{ readonly id: number; at: Date }, { at?: string; rank: number }>;
  expectTypeOf<Row>().toEqualTypeOf<{ readonly id: number; at?: string; rank: number }>();
}

export namespace Use117 {
  export type Checked = NonNull<{ mail: string | null; bio?: string | null }>;
  expectTypeOf<Checked>().toEqualTypeOf<{ mail: string; bio?: string }>();
}

export namespace Use127 {
  export const levels = { low: 1, high: 9 } as const;
  export type Level = ValueOf<typeof levels>;
  expectTypeOf<Level>().toEqualTypeOf<1 | 9>();
}

export namespace Use145 {
  export type Change = PatchValue<{ w: number } | null, 'one'>;
  expectTypeOf<Change>().toEqualTypeOf<{ w?: number } | null>();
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

export namespace Use151 {
  export type Form = { name: string; pets: { age: number }[] };
  export type Columns = Paths<Form, { ends: true; indexes: false }>;
  expectTypeOf<Columns>().toEqualTypeOf<'name' | 'pets.age'>();
}

export namespace Use152 {
  export type Fields = Paths<{ name: string; pets: { age: number }[] }>;
  expectTypeOf<Fields>().toEqualTypeOf<'name' | 'pets' | `pets.${number}` | `pets.${number}.age`>();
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
