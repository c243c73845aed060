// The types of packages are known by their shape. A look-alike keeps every field that the real type does not have.

import { expectTypeOf } from 'expect-type';
import type { Leaks, Model, NoLeaks } from '../../src/index.js';
import type { Leaking, Verdict } from '../packages/verdict.js';

type User = { id: number; hash: string };
type Models = Model<User, { hash: 'hidden' }>;
type Seen<T> = Leaks<{ it: T }, Models, { unseen: 'allow' }>;

// A route of Hono has four fields, the parts of a request as its input, and a list of status codes.
type Job = { input: string; output: string; outputFormat: string; status: number; owner: User };
type Route<Input, Status> = { input: Input; output: {}; outputFormat: 'json'; status: Status };
expectTypeOf<Verdict<{ jobs(): Promise<Job[]> }, Models>>().toEqualTypeOf<Leaking<'jobs.owner.hash'>>();
expectTypeOf<Seen<Route<{ json: User }, 200>>>().toEqualTypeOf<never>();
expectTypeOf<Seen<Route<{ json: User }, 200> & { owner: User }>>().toEqualTypeOf<
  'it.input.json.hash' | 'it.owner.hash'
>();
expectTypeOf<Seen<Route<User, 200>>>().toEqualTypeOf<'it.input.hash'>();
expectTypeOf<Seen<Route<{ query: User }, number>>>().toEqualTypeOf<'it.input.query.hash'>();
// @ts-expect-error Leak at 'jobs.owner.hash'
export type Refused = NoLeaks<{ jobs(): Promise<Job[]> }, Models>;
// While such a row passed for a route, its `output` had to be allowed.
expectTypeOf<Leaks<Route<1, number>, Models, { allow: 'output' }>>().toEqualTypeOf<never>();

// A reference, an observable, an entity and an app.
type Reference = { isInitialized(): boolean; unwrap(): { id: 1 }; owner: User };
type Store = { subscribe(observer: { next(value: 1): void }): { unsubscribe(): void }; source: User; pipe: User };
expectTypeOf<Verdict<Reference, Models>>().toEqualTypeOf<Leaking<'owner.hash'>>();
expectTypeOf<Verdict<Store, Models>>().toEqualTypeOf<Leaking<'source.hash' | 'pipe.hash'>>();
expectTypeOf<Seen<{ dataValues: 1; sequelize: User; _model: User }>>().toEqualTypeOf<
  'it.sequelize.hash' | 'it._model.hash'
>();
expectTypeOf<
  Seen<{ isInitialized(): true; toReference(): 1; _attributes: User }>
>().toEqualTypeOf<'it._attributes.hash'>();
expectTypeOf<
  Seen<{ basePath: string; fetch: boolean; mount: string; routes: User[] }>
>().toEqualTypeOf<'it.routes.hash'>();

// What a subclass adds to a response, and what a handler returns when it does not answer through its reply.
interface Traced extends Response {
  user: User;
}
type Reply = { statusCode: number; send(body: unknown): Reply };
expectTypeOf<Leaks<{ it: Traced }, Models>>().toEqualTypeOf<'it' | 'it.user.hash'>();
expectTypeOf<Seen<(reply: Reply) => Promise<Reply | User | undefined>>>().toEqualTypeOf<'it.hash'>();
expectTypeOf<Seen<(reply: Reply) => Reply>>().toEqualTypeOf<never>();

// An unseen field hides nothing below it: at any depth, beside an entry of `allow`, and in a cycle.
type Loader = () => Promise<Response | { user: User; extra: unknown }>;
interface Ring {
  next: Ring | Response;
  user: User;
}
expectTypeOf<Leaks<{ loader: Loader }, Models>>().toEqualTypeOf<'loader' | 'loader.user.hash' | 'loader.extra'>();
expectTypeOf<
  Leaks<{ page: { loader: Loader }; me: User }, Models, { allow: 'me.hash' | 'page.loader.extra' }>
>().toEqualTypeOf<'page.loader' | 'page.loader.user.hash'>();
expectTypeOf<Leaks<{ ring: Response | Ring }, Models>>().toEqualTypeOf<'ring' | 'ring.next' | 'ring.user.hash'>();
