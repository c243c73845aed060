import { expectTypeOf } from 'expect-type';
import type { IsAmong } from '../../../src/core/basics/compare.js';
import type {
  CreateView,
  FieldPatch,
  GetView,
  LinkedFields,
  LinkedValue,
  Model,
  ModelOf,
  PatchView,
  View,
} from '../../../src/index.js';
import type { Assignable, Folder, Json, Leaves } from '../../fixtures.js';
import type {
  Account,
  AccountCreate,
  AccountGet,
  AccountModel,
  AccountPatch,
  Holding,
  Method,
  MethodModel,
  NoFields,
  OrgModel,
  Thread,
  ThreadModel,
} from '../models.js';

// A link applies through containers and unions, in each kind of view.
expectTypeOf<GetView<Holding<readonly Account[][] | null>>>().toEqualTypeOf<{ held: readonly AccountGet[][] | null }>();
expectTypeOf<GetView<Holding<Record<string, Account[]>>>>().toEqualTypeOf<{ held: Record<string, AccountGet[]> }>();
expectTypeOf<GetView<Model<{ by: Record<'en' | 'fr', Account> }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  by: { en: AccountGet; fr: AccountGet };
}>();
expectTypeOf<GetView<Model<{ by: Map<string, Account | null> }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  by: Map<string, AccountGet | null>;
}>();
expectTypeOf<GetView<Model<{ readonly by?: Account | number }, { by: { model: AccountModel } }>>>().toEqualTypeOf<{
  readonly by?: AccountGet | number;
}>();
expectTypeOf<GetView<Model<{ by?: Account }, { by: { model: AccountModel; get: 'required' } }>>>().toEqualTypeOf<{
  by: AccountGet;
}>();
expectTypeOf<CreateView<Holding<ReadonlyMap<string, Account>>>>().toEqualTypeOf<{
  held: ReadonlyMap<string, AccountCreate>;
}>();
expectTypeOf<
  CreateView<Model<{ by: Account }, { by: { model: AccountModel; access: 'readOnly' } }>>
>().toEqualTypeOf<NoFields>();
expectTypeOf<PatchView<Holding<Account | null>>>().toEqualTypeOf<{ held?: AccountPatch | null }>();
expectTypeOf<PatchView<Holding<readonly Account[]>>>().toEqualTypeOf<{ held?: readonly AccountCreate[] }>();
expectTypeOf<PatchView<Holding<Map<string, Account>>>>().toEqualTypeOf<{ held?: Map<string, AccountPatch> }>();
expectTypeOf<PatchView<Holding<Record<string, Account>>>>().toEqualTypeOf<{ held?: Record<string, AccountPatch> }>();
expectTypeOf<PatchView<Holding<Record<string, Account[]>>>>().toEqualTypeOf<{
  held?: Record<string, AccountCreate[]>;
}>();
expectTypeOf<PatchView<Model<{ pay: Method }, { pay: { model: MethodModel } }>>>().toEqualTypeOf<{
  pay?: PatchView<MethodModel>;
}>();

// A record of a model whose fields are all optional is still a record.
type Prefs = { theme?: string; pin?: string };
expectTypeOf<
  GetView<Model<{ all: Record<string, Prefs> }, { all: { model: Model<Prefs, { pin: 'writeOnly' }> } }>>
>().toEqualTypeOf<{ all: Record<string, { theme?: string }> }>();

// Lists of fields stay at the top; the other options go down.
expectTypeOf<View<Holding<Account>, { preset: 'read'; fields: 'held' }>>().toEqualTypeOf<{ held: AccountGet }>();
expectTypeOf<PatchView<Holding<Account>, { explicit: true }>>().toEqualTypeOf<{
  held: FieldPatch<PatchView<AccountModel, { explicit: true }>>;
}>();
expectTypeOf<PatchView<Holding<Account>, { nullClears: true }>>().toEqualTypeOf<{
  held?: PatchView<AccountModel, { nullClears: true }>;
}>();
expectTypeOf<PatchView<Holding<Account[]>, { seal: true; explicit: true }>>().toEqualTypeOf<{
  held: FieldPatch<CreateView<AccountModel, { seal: true }>[]>;
}>();
expectTypeOf<
  GetView<Model<{ by: Account }, { by: { model: Model<Account, {}, { base: { fields: 'name' } }> } }>>
>().toEqualTypeOf<{ by: { name: string } }>();

// A model may link to itself, and its seal holds further in.
interface ThreadGet {
  text: string;
  replies: ThreadGet[];
  parent?: ThreadGet;
}
expectTypeOf<GetView<ThreadModel>>().toEqualTypeOf<ThreadGet>();
expectTypeOf<NonNullable<PatchView<ThreadModel>['replies']>[0]>().toEqualTypeOf<Thread>();
expectTypeOf<Assignable<ThreadGet, GetView<ThreadModel, { seal: true }>>>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<{ text: string; replies: { text: string; replies: Thread[] }[] }, GetView<ThreadModel, { seal: true }>>
>().toEqualTypeOf<false>();

// A model stands wherever its type would.
type Everywhere<Item> = {
  list: readonly (Item | null)[][];
  pair: [first: Item, other: any, last?: Item];
  byId: Record<string, Item>;
  index: Map<string, Item>;
  seen: ReadonlySet<Item>;
  later: Promise<Item | undefined>;
  page: { total: number; at: Date; edges: { node: Item }[] };
  deep: { a: { b: { c: { d: { e: { f: { g?: Item } } } } } } };
  bag: { [key: string]: unknown; known: Item };
};
expectTypeOf<GetView<Everywhere<AccountModel>>>().toEqualTypeOf<Everywhere<AccountGet>>();
expectTypeOf<CreateView<Everywhere<AccountModel>>>().toEqualTypeOf<Everywhere<AccountCreate>>();
expectTypeOf<View<Everywhere<AccountModel>, { preset: 'read' }>>().toEqualTypeOf<Everywhere<AccountGet>>();
expectTypeOf<GetView<Everywhere<Account>, { models: AccountModel }>>().toEqualTypeOf<Everywhere<AccountGet>>();
expectTypeOf<GetView<AccountModel | OrgModel | Date | null>>().toEqualTypeOf<
  AccountGet | { slug: string } | Date | null
>();
expectTypeOf<GetView<Promise<[AccountModel, OrgModel[]]>>>().toEqualTypeOf<Promise<[AccountGet, { slug: string }[]]>>();
interface Tree<Item> {
  item: Item;
  kids: Tree<Item>[];
}
expectTypeOf<GetView<Tree<AccountModel>>['kids'][0]['kids'][0]['item']>().toEqualTypeOf<AccountGet>();
type Chain = { by: AccountModel; next?: Chain };
expectTypeOf<NonNullable<GetView<Chain>['next']>['by']>().toEqualTypeOf<AccountGet>();
expectTypeOf<GetView<Model<{ one: AccountModel; all: AccountModel[]; pin: 1 }, { pin: 'hidden' }>>>().toEqualTypeOf<{
  one: AccountGet;
  all: AccountGet[];
}>();
expectTypeOf<GetView<Model<{ byId: Map<string, AccountModel> }>, { seal: false }>>().toEqualTypeOf<{
  byId: Map<string, AccountGet>;
}>();
expectTypeOf<PatchView<{ by: AccountModel | null; all: AccountModel[] }>>().toEqualTypeOf<{
  by?: AccountPatch | null;
  all?: AccountCreate[];
}>();
expectTypeOf<GetView<(AccountModel | null)[], { omit: 'id' | 'bio' }>>().toEqualTypeOf<({ name: string } | null)[]>();
expectTypeOf<GetView<Account[], { fields: 'name' }>>().toEqualTypeOf<{ name: string }[]>();
// @ts-expect-error a list of models has their fields, not an array's
expectTypeOf<GetView<AccountModel[], { omit: 'length' }>>();
type Cat = Model<{ kind: 'cat'; lives: 9 }>;
type Dog = Model<{ kind: 'dog'; chip: 1 }>;
expectTypeOf<PatchView<Cat | Dog>>().toEqualTypeOf<{ kind: 'cat'; lives?: 9 } | { kind: 'dog'; chip?: 1 }>();
expectTypeOf<LinkedFields<{ by: AccountModel }, never, 'patch', {}>>().toEqualTypeOf<{ by: AccountPatch }>();
expectTypeOf<LinkedValue<Account[], AccountModel, 'get', {}>>().toEqualTypeOf<AccountGet[]>();

// A type with no model in it comes back as it is, and may hold a view of itself.
type Plain = { leaves: Leaves; folder: Folder; json: Json; rows: Account[] };
expectTypeOf<GetView<Plain>>().toEqualTypeOf<Plain>();
expectTypeOf<GetView<Plain, { models: OrgModel }>>().toEqualTypeOf<Plain>();
expectTypeOf<PatchView<Account[] | Date>>().toEqualTypeOf<Account[] | Date>();
interface Note {
  text: string;
  pending?: PatchView<Note>;
}
expectTypeOf<NonNullable<NonNullable<Note['pending']>['pending']>['text']>().toEqualTypeOf<string | undefined>();
interface Revision {
  id: 1;
  before: GetView<Revision> | null;
  drafts: CreateView<Revision>[];
}
expectTypeOf<NonNullable<NonNullable<Revision['before']>['before']>['id']>().toEqualTypeOf<1>();
interface Topic {
  id: 1;
  links: { parent: GetView<Topic, { seal: true }> };
}
expectTypeOf<GetView<Topic, { seal: true }>['links']['parent']['links']['parent']['id']>().toEqualTypeOf<1>();
interface Employee {
  pin: 1;
  boss: GetView<Model<Employee, { pin: 'hidden' }>, { seal: true }> | null;
}
expectTypeOf<NonNullable<NonNullable<Employee['boss']>['boss']>['pin']>().toEqualTypeOf<undefined>();
interface Friend {
  pin: 1;
  meta: unknown;
  friends: GetView<Model<Friend, { pin: 'hidden' }>>[];
}
expectTypeOf<keyof Friend['friends'][0]['friends'][0]>().toEqualTypeOf<'meta' | 'friends'>();
interface Branch {
  id: 1;
  size: 2;
  byName: Map<string, GetView<Branch, { omit: 'size' }>>;
  seen: Set<GetView<Branch, { omit: 'size' }>>;
  next: Promise<GetView<Branch, { omit: 'size' }>>;
}
type Twig = GetView<Branch, { omit: 'size' }>;
expectTypeOf<keyof Awaited<Twig['next']>>().toEqualTypeOf<'id' | 'byName' | 'seen' | 'next'>();
expectTypeOf<NonNullable<ReturnType<Twig['byName']['get']>>['id']>().toEqualTypeOf<1>();
expectTypeOf<Parameters<Twig['seen']['add']>[0]['id']>().toEqualTypeOf<1>();

// Generic code reads the view of its parameter's constraint.
export const rev = <E extends { rev: number }>(patch: PatchView<E>): number | undefined => patch.rev;
export const id = <T extends Account>(user: GetView<Model<T, { password: 'hidden' }>>): number => user.id;
export const data = <T>(page: GetView<{ data: T; by: AccountModel }>): [T, string] => [page.data, page.by.name];
export const count = <T, Item extends ModelOf<T>>(
  page: GetView<Model<{ all: T[] }, { all: { model: Item } }>>,
): number => page.all.length;
// @ts-expect-error the field is gone there too
export const secret = <T extends Account>(user: GetView<Model<T, { password: 'hidden' }>>) => user.password;
// @ts-expect-error and a row does not pass for its view
export const pass = <Row>(row: Row): GetView<AccountModel, { of: Row }> => row;

// The public step takes each kind of view.
expectTypeOf<LinkedValue<AccountModel[], never, 'patch', {}>>().toEqualTypeOf<
  LinkedValue<AccountModel[], never, 'create', {}>
>();
expectTypeOf<LinkedValue<AccountModel[], never, 'view', {}>>().toEqualTypeOf<Account[]>();

// With `of`, the options of a plain type apply to the shape.
expectTypeOf<View<{ a: 1; b: 2 }, { of: { a: 1; b: 2; c: 3 }; omit: 'b' }>>().toEqualTypeOf<{ a: 1; c: 3 }>();

// An object with no model in it stays the very same type, beside one that changes.
interface Untouched {
  a: { b: 1 };
}
expectTypeOf<IsAmong<Untouched, GetView<(Untouched | AccountModel)[]>[number]>>().toEqualTypeOf<true>();

// A collection keeps its own members, and yields only the view.
interface Shelf<Item> extends Iterable<Item> {
  size: number;
}
expectTypeOf<GetView<{ rows: Shelf<AccountModel> }>['rows'][typeof Symbol.iterator]>().toEqualTypeOf<
  Iterable<AccountGet>[typeof Symbol.iterator]
>();
