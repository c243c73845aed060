// A program written against 0.4.0: the examples that its manual added, and some generic code. It is never edited.

import { expectTypeOf } from 'expect-type';
import type {
  AnyFunction,
  Asyncify,
  CaseMap,
  CaseNames,
  Completable,
  CreateView,
  DefaultsFor,
  Enum,
  ExcludeCases,
  ExtendParameters,
  ExtendParametersOptions,
  ExtractCases,
  ForbiddenKeys,
  GetView,
  Handlers,
  KeyList,
  Leaks,
  Model,
  ModelOf,
  ModelPolicies,
  NoLeaks,
  OmitNamed,
  OmitParameters,
  OverrideReturnType,
  ParametersOf,
  Partial,
  PartialDeep,
  PatchRoot,
  PatchView,
  PickNamed,
  Required,
  RequiredDeep,
  RequiredNonNullValue,
  ReturnTypeOf,
  SignaturesObject,
  SignaturesValue,
  SimplifyValue,
  WritableValue,
} from '../../src/index.js';
import { exact, from } from '../../src/index.js';

export namespace Use1 {
  export type State = { kind: 'open' } | { kind: 'paid'; at: Date } | { kind: 'lost' };
  export type Order = { id: number; state: State; address: { city: string; since: Date } };

  export type Label = PickNamed<Order, 'id' | 'address'>;
  expectTypeOf<Label>().toEqualTypeOf<{ id: number; address: { city: string; since: Date } }>();
  export type Draft = PartialDeep<Label>;
  expectTypeOf<Draft>().toEqualTypeOf<{ id?: number; address?: { city?: string; since?: Date } }>();
  export type Live = ExcludeCases<State, 'lost'>;
  expectTypeOf<Live>().toEqualTypeOf<{ kind: 'open' } | { kind: 'paid'; at: Date }>();
  export type RemoteFind = Asyncify<OmitParameters<(shop: URL, id: number) => Order>>;
  expectTypeOf<RemoteFind>().toEqualTypeOf<(id: number) => Promise<Order>>();

  export const toLabel = (order: Order) => from<Label>()(order); // checked, where `as` would only assert
}

export namespace Use2 {
  export type Action = { type: 'add'; n: number } | { type: 'clear' } | { type: string };
  export type Add = ExtractCases<Action, 'add', 'type'>;
  expectTypeOf<Add>().toEqualTypeOf<{ type: 'add'; n: number }>();
}

export namespace Use3 {
  export type Part = { type: 'text' } | { type: `tool-${string}`; input: unknown };
  export type Sum = ExtractCases<Part, 'tool-sum'>;
  expectTypeOf<Sum>().toEqualTypeOf<{ type: 'tool-sum'; input: unknown }>();
}

export namespace Use4 {
  export type Result<T, E> = Enum<{ ok: T; err: E }>;
  export const unwrap = <T, E>(ok: ExtractCases<Result<T, E>, 'ok'>): T => ok.value;

  export type Door = { type: 'open'; by: string } | { type: 'shut' };
  export const opener = <E extends Door>(event: ExtractCases<E, 'open'>): string => event.by;
}

export namespace Use5 {
  export function match<U extends { kind: string }, R>(value: U, handlers: Handlers<U, R, 'kind'>): R {
    const handler = (handlers as Record<string, (value: U) => R>)[value.kind];
    return handler(value);
  }
  export function matchOr<U extends { kind: string }, R>(
    value: U,
    some: Partial<Handlers<U, R, 'kind'>>,
    rest: (value: U) => R,
  ): R {
    const handler = (some as Record<string, (value: U) => R>)[value.kind] ?? rest;
    return handler(value);
  }

  export type Job = Enum<{ idle: void; running: number }>;
  export const label = (job: Job) => match(job, { idle: () => 'Waiting', running: ({ value }) => `${value}%` });
  export const progress = (job: Job) => matchOr(job, { running: ({ value }) => value }, () => 0);
}

export namespace Use6 {
  export type Job = Enum<{ idle: void; running: number }>;
  export const labels: Handlers<Job, string> = { idle: () => 'Waiting', running: ({ value }) => `${value}%` };
  export const call = <Name extends keyof CaseMap<Job>>(name: Name, job: CaseMap<Job>[Name]) => labels[name](job);
  export const label = (job: Job) => call(job.kind, job);
}

export namespace Use7 {
  export const is = <U extends { kind: string }, N extends U['kind']>(
    value: U,
    name: N,
  ): value is ExtractCases<U, N, 'kind'> => value.kind === name;
  export const isNot = <U extends { kind: string }, N extends U['kind']>(
    value: U,
    name: N,
  ): value is ExcludeCases<U, N, 'kind'> => value.kind !== name;
  export const without = <U extends { kind: string }, N extends U['kind']>(value: U, name: N) =>
    isNot(value, name) ? value : undefined;

  export type Job = Enum<{ idle: void; running: number; failed: string }>;
  export const reason = (job: Job) => (is(job, 'failed') ? job.value : '');
  export const healthy = (job: Job): ExcludeCases<Job, 'failed'> | undefined => without(job, 'failed');
}

export namespace Use8 {
  export type Arguments<Case> = Case extends { value: infer Value } ? [value: Value] : [];
  export type Constructors<U> = {
    [Name in keyof CaseMap<U>]: (...given: Arguments<CaseMap<U>[Name]>) => CaseMap<U>[Name];
  };

  export type Job = Enum<{ idle: void; running: number }>;
  export const Job: Constructors<Job> = {
    idle: () => ({ kind: 'idle' }),
    running: (value) => ({ kind: 'running', value }),
  };

  export class Emitter<U> {
    #listeners: { [Name in keyof CaseMap<U>]?: ((...given: Arguments<CaseMap<U>[Name]>) => void)[] } = {};
    on<Name extends keyof CaseMap<U>>(name: Name, listener: (...given: Arguments<CaseMap<U>[Name]>) => void) {
      this.#listeners[name] = [...(this.#listeners[name] ?? []), listener];
    }
    emit<Name extends keyof CaseMap<U>>(name: Name, ...given: Arguments<CaseMap<U>[Name]>) {
      for (const listener of this.#listeners[name] ?? []) listener(...given);
    }
  }

  export const jobs = new Emitter<Job>();
  export const seen: number[] = [];
  jobs.on('running', (percent) => seen.push(percent));
  jobs.emit('running', 40);
  jobs.emit('idle');
}

export namespace Use9 {
  export type Action = { type: 'cart/add'; sku: string } | { type: 'cart/clear' } | { type: 'user/login' };
  export type CartAction = ExtractCases<Action, CaseNames<Action> & `cart/${string}`>;
  expectTypeOf<CartAction>().toEqualTypeOf<{ type: 'cart/add'; sku: string } | { type: 'cart/clear' }>();
}

export namespace Use10 {
  export type Message = { head: { type: 'ping' }; at: number } | { head: { type: 'data' }; body: string };
  export type Data = Extract<Message, { head: ExtractCases<Message['head'], 'data'> }>;
  expectTypeOf<Data>().toEqualTypeOf<{ head: { type: 'data' }; body: string }>();
}

export namespace Use11 {
  export type Hit = { __typename?: 'User'; name: string } | { __typename?: 'Post'; title: string };
  export type User = ExtractCases<Hit, 'User'>;
  expectTypeOf<User>().toEqualTypeOf<{ __typename?: 'User'; name: string }>();
  export type Names = CaseNames<Required<Hit, '__typename'>>;
  expectTypeOf<Names>().toEqualTypeOf<'User' | 'Post'>();
}

export namespace Use12 {
  export type Job = Enum<{ idle: void; running: number; failed: string }>;

  export const healthy = (job: Job): ExcludeCases<Job, 'failed'> | undefined =>
    job.kind === 'failed' ? undefined : job;
  export const running = (job: Job): ExtractCases<Job, 'running'> | undefined =>
    job.kind === 'running' ? job : undefined;
}

export namespace Use13 {
  export type Resume = { name: string; skills: string[] };
  export type Rules = { default: 'skills' };
  export const defaults: DefaultsFor<Resume, Rules> = { skills: [] };

  export function fromPartial({ name, ...rest }: Partial<Completable<Resume, Rules>>): Resume | Error {
    return name === undefined ? new Error('The name is missing') : { ...defaults, ...rest, name };
  }
}

export namespace Use14 {
  export declare function send<T>(body: NoLeaks<T, Model<{ token: string }, { token: 'hidden' }>>): void;
  export const parsed = JSON.parse('{}');

  // @ts-expect-error
  send(parsed);
  send({ count: Number(parsed.count) });
}

export namespace Use15 {
  export type Models = Model<{ token: string }, { token: 'hidden' }>;
  export type Reply = { statusCode: number; json(body: unknown): void };

  // @ts-expect-error
  export type Careless = NoLeaks<{ me(request: unknown, reply: Reply): void }, Models>;
  export type Cured = NoLeaks<{ me(request: unknown, reply: Reply): { id: number } }, Models>;
}

export namespace Use16 {
  export type Action = { type: 'add' } | { type: string };

  // @ts-expect-error
  export type Careless = ExtractCases<Action, 'add'>;
  export type Cured = ExtractCases<Action, 'add', 'type'>;
}

export namespace Use17 {
  export function logged<F extends (...given: any[]) => any>(run: F) {
    return <const Given extends ParametersOf<F>>(...given: Given): ReturnTypeOf<F, Given> => {
      const forward: (...given: any) => any = run;
      return forward(...given);
    };
  }

  export function size(text: string): number;
  export function size(texts: string[], joiner: string): string;
  export function size(texts: string | string[], joiner?: string) {
    return typeof texts === 'string' ? texts.length : texts.map((text) => text.length).join(joiner);
  }

  export const length = logged(size)('four');
  expectTypeOf<typeof length>().toEqualTypeOf<number>();
}

export namespace Use18 {
  export interface Service {
    since: Date;
    users: { name(context: URL, id: number): string };
  }
  export type Client = Asyncify<OmitParameters<Service>>;
  expectTypeOf<Client>().toEqualTypeOf<{ since: Date; users: { name: (id: number) => Promise<string> } }>();
}

export namespace Use19 {
  // models.ts

  export type User = { id: number; name: string; hash: string };
  export type Models = Model<User, { id: 'readOnly'; hash: 'hidden' }>;

  export declare function findUser(): Promise<User>;
  export declare function findCard(): Promise<{ id: number; name: string }>;
}

export namespace Use20 {
  // repository.ts

  export type AnyModel = ModelOf<{ id: number }>;
  export type RowOf<M extends AnyModel> = M extends ModelOf<infer Row> ? Row : never;
  export type ShownField<M extends AnyModel> = Exclude<keyof RowOf<M>, ForbiddenKeys<M>>;

  export function repository<M extends AnyModel>(toRow: (id: number, body: CreateView<M>) => RowOf<M>) {
    const rows = new Map<number, RowOf<M>>();
    return {
      create(body: CreateView<M>) {
        const row = toRow(rows.size + 1, body);
        rows.set(row.id, row);
        return row.id;
      },
      select<Field extends ShownField<M>>(id: number, fields: readonly Field[]) {
        const row = rows.get(id);
        return row && (Object.fromEntries(fields.map((key) => [key, row[key]])) as PickNamed<RowOf<M>, Field>);
      },
      edit(id: number) {
        const pending: Partial<PatchView<M>> = {};
        return {
          set: (change: PatchView<M>) => void Object.assign(pending, change),
          save() {
            Object.assign(rows.get(id) ?? {}, pending);
            return pending;
          },
        };
      },
    };
  }
}

export namespace Use21 {
  export type Resource<Row, Policies extends ModelPolicies<Row, Policies>> = GetView<Model<Row, Policies>>;

  // @ts-expect-error Unknown field 'pasword'. Did you mean 'password'?
  export type Careless = Resource<{ id: number; password: string }, { id: 'readOnly'; pasword: 'hidden' }>;
}

export namespace Use22 {
  export type User = { id: number; hash: string };
  export type UserModel = Model<User, { hash: 'hidden' }>;
  export type Api = { me: User; team: { members: User[] }; log: { entry: unknown } };

  export const knownLeaks = {
    'me.hash': true,
    'team.members.hash': true,
  } satisfies Record<Leaks<Api, UserModel, { unseen: 'allow' }>, true>;
}

export namespace Use23 {
  export type UserModel = Model<{ id: number; hash: string }, { hash: 'hidden' }>;
  export declare function send<T>(body: NoLeaks<T, UserModel>): void;

  send({});
  send({ users: [{ id: 1 }] });
  // @ts-expect-error Leak at 'users.hash': the field is 'hidden'
  send({ users: [{ hash: 'x', postCount: 2 }] });
}

export namespace Use24 {
  export type User = { id: number; hash: string };
  export const blanked = (user: User) => ({ ...user, hash: '' as const });

  export type Found = Leaks<typeof blanked, Model<User, { hash: 'hidden' }>>;
  expectTypeOf<Found>().toEqualTypeOf<never>();
}

export namespace Use25 {
  export type Settings = { theme: string; token: string };
  export type Cursor = { token: string; page: number };
  export type Models = Model<{ id: number; settings: Settings }> | Model<Settings, { token: 'hidden' }>;

  export type Found = Leaks<{ settings: Settings; next: Cursor }, Models, { leaves: Cursor }>;
  expectTypeOf<Found>().toEqualTypeOf<'settings.token'>();
}

export namespace Use26 {
  export type UserModel = Model<{ id: number; token: string }, { id: 'readOnly'; token: 'hidden' }>;
  export type Pages = { login: { token: string }; list: { token: string }[]; admin: { user: { token: string } } };

  export type Found = Leaks<Pages, UserModel, { allow: 'login.token' | `admin.${string}` }>;
  expectTypeOf<Found>().toEqualTypeOf<'list.token'>();
  export type InBody = Leaks<{ save(change: { id?: number }): void }, UserModel, { view: 'patch' }>;
  expectTypeOf<InBody>().toEqualTypeOf<'save.id'>();
}

export namespace Use27 {
  export type Models = Model<{ id: number; hash: string; token: string }, { hash: 'hidden'; token: 'hidden' }>;

  export const secrets = ['hash', 'token'] as const;
  secrets satisfies KeyList<ForbiddenKeys<Models>, typeof secrets>;

  export function refuseSecrets(...except: ForbiddenKeys<Models>[]) {
    const refused = new Set<string>(secrets.filter((name) => !except.includes(name)));
    return (key: string, value: unknown): unknown => {
      if (refused.has(key) && (value ?? '') !== '') throw new Error(`The secret '${key}' would be sent`);
      return value;
    };
  }

  // The route for signing in makes an exception.
}

export namespace Use28 {
  export type User = { id: number; name: string; password: string; token: string };

  export type Card = PickNamed<User, 'name'>;
  expectTypeOf<Card>().toEqualTypeOf<{ name: string }>();
  export type Profile = OmitNamed<User, 'password' | 'token'>;
  expectTypeOf<Profile>().toEqualTypeOf<{ id: number; name: string }>();
  export type Unsaved = Partial<Profile, 'id'>;
  expectTypeOf<Unsaved>().toEqualTypeOf<{ id?: number; name: string }>();

  // @ts-expect-error a misspelt key, which the built-in Omit would take
  export type Careless = OmitNamed<User, 'pasword'>;
}

export namespace Use29 {
  export type Settings = { since: Date; server: { host: string; port?: number } };

  export type Overrides = PartialDeep<Settings>;
  expectTypeOf<Overrides>().toEqualTypeOf<{ since?: Date; server?: { host?: string; port?: number } }>();
  export type Resolved = RequiredDeep<Settings>;
  expectTypeOf<Resolved>().toEqualTypeOf<{ since: Date; server: { host: string; port: number } }>();
}

export namespace Use30 {
  export type Job = Enum<{ idle: void; running: number; failed: string }>;

  export type Started = ExcludeCases<Job, 'idle'>;
  expectTypeOf<Started>().toEqualTypeOf<{ kind: 'running'; value: number } | { kind: 'failed'; value: string }>();

  export const label: Handlers<Started, string> = {
    running: ({ value }) => `${value}%`,
    failed: ({ value }) => `Failed: ${value}`,
  };
}

export namespace Use31 {
  export type Context = { userId: number };
  export type Service = { rename(context: Context, name: string): boolean };

  export type Client = Asyncify<OmitParameters<Service>>;
  expectTypeOf<Client>().toEqualTypeOf<{ rename: (name: string) => Promise<boolean> }>();
}

export namespace Use32 {
  export const user = { id: 1, name: 'Ada', password: 'hunter2' };
  export type Profile = OmitNamed<typeof user, 'password'>;

  // @ts-expect-error Extra key 'password'
  exact<Profile>()(user);
}

export namespace Use33 {
  export type Doors = CaseMap<{ type: 'open'; by: string } | { type: 'shut' }>;
  expectTypeOf<Doors>().toEqualTypeOf<{ open: { type: 'open'; by: string }; shut: { type: 'shut' } }>();
}

export namespace Use34 {
  export type Count = Asyncify<(table: string) => number>;
  expectTypeOf<Count>().toEqualTypeOf<(table: string) => Promise<number>>();
}

export namespace Use35 {
  export type Client = SignaturesObject<{ count(): number }, ['async']>;
  expectTypeOf<Client>().toEqualTypeOf<{ count: () => Promise<number> }>();
}

export namespace Use36 {
  export type Hooks = SignaturesValue<((id: number) => 1)[], ['omit', 1]>;
  expectTypeOf<Hooks>().toEqualTypeOf<(() => 1)[]>();
}

export namespace Use37 {
  export type Traced = ExtendParameters<(id: number) => void, { before: [trace: string] }>;
  expectTypeOf<Traced>().toEqualTypeOf<(trace: string, id: number) => void>();
}

export namespace Use38 {
  export type Load = ExtendParameters<(id: number) => string, { after: [stop?: AbortSignal] }>;
  expectTypeOf<Load>().toEqualTypeOf<(id: number, stop?: AbortSignal) => string>();
}

export namespace Use39 {
  export type Bound = OmitParameters<(database: URL, id: number, deep?: boolean) => string>;
  expectTypeOf<Bound>().toEqualTypeOf<(id: number, deep?: boolean) => string>();
}

export namespace Use40 {
  export type Notify = OverrideReturnType<(id: number, note?: string) => Date, void>;
  expectTypeOf<Notify>().toEqualTypeOf<(id: number, note?: string) => void>();
}

export namespace Use41 {
  export type Row = RequiredNonNullValue<{ id?: string | null }>;
  expectTypeOf<Row>().toEqualTypeOf<{ id: string }>();
}

export namespace Use42 {
  export type Both = SimplifyValue<{ a: 1 } & { b: 2 }>;
  expectTypeOf<Both>().toEqualTypeOf<{ a: 1; b: 2 }>();
}

export namespace Use43 {
  export type Row = WritableValue<{ readonly id: string }>;
  expectTypeOf<Row>().toEqualTypeOf<{ id: string }>();
}

export namespace Use44 {
  export type Change = PatchRoot<{ id: number; name: string }, { skip: 'id' }>;
  expectTypeOf<Change>().toEqualTypeOf<{ name?: string }>();
}

export namespace Use45 {
  export type Response<T, Policies extends ModelPolicies<T, Policies>> = GetView<Model<T, Policies>>;
  export type Public = Response<{ id: number; token: string }, { token: 'writeOnly' }>;
  expectTypeOf<Public>().toEqualTypeOf<{ id: number }>();
  // @ts-expect-error Unknown field 'tokne'. Did you mean 'token'?
  export type Careless = Response<{ id: number; token: string }, { id: 'readOnly'; tokne: 'writeOnly' }>;
}

export type Service<T> = { data: T; get(at: Date, id: string): T; inner: { put(at: Date, row: T): void } };
export const connect = <S extends object>(_service: S) => ({}) as Asyncify<OmitParameters<S>>;
export const connected = connect({ get: (_at: Date, id: string) => id.length }).get('');
expectTypeOf(connected).toEqualTypeOf<Promise<number>>();
export const fetchRow = <T>(client: Asyncify<OmitParameters<Service<T>>>) => client.get('');
export const putRow = <T>(client: OmitParameters<Service<T>>, row: T): void => client.inner.put(row);
export const later = <T>(run: Asyncify<(row: T) => T>, row: T): Promise<Awaited<T>> => run(row);
export const muted = <T>(run: OverrideReturnType<(id: 1) => 1, T>): T => run(1);
export const extended = <T>(run: ExtendParameters<(row: T) => T, { before: [at: Date] }>, row: T): T =>
  run(new Date(), row);
export const bound = <Rest extends unknown[], R>(run: OmitParameters<(at: Date, ...rest: Rest) => R>, rest: Rest): R =>
  run(...rest);
export const viaConstraint = <F extends (id: string) => number>(run: Asyncify<F>): Promise<number> => run('');
export type Remote<F extends AnyFunction> = Asyncify<F>;
export type Quiet<F extends object, Result> = OverrideReturnType<F, Result>;
export type Bound<F extends AnyFunction, Count extends number> = OmitParameters<F, Count>;
export type Wider<F extends object, Options extends ExtendParametersOptions> = ExtendParameters<F, Options>;
export type Steps<T> = [
  SignaturesObject<T, ['async']>,
  SignaturesObject<T, ['return', 1]>,
  SignaturesValue<T, ['omit', 2]>,
  SignaturesValue<T, ['extend', [at: Date], []]>,
];
export type Step<T, Change> = SignaturesObject<T, Change> | SignaturesValue<T, Change>;
export type Roots<T extends object> = [PatchRoot<T>, SimplifyValue<T>, WritableValue<T>, RequiredNonNullValue<T>];
export type Table<Union extends { kind: string }> = CaseMap<Union>;
