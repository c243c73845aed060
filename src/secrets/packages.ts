/*
 * The types of other packages that the search for secrets must know. Each is told by a few members, so that we import
 * nothing. A member may be skipped only if the package's type is known to have it.
 */

import type { KeysOfEach, ValueWhenPresent } from '../core/basics/keys.js';
import type { UnlessAnything } from '../core/basics/primitive.js';
import type { SignaturesOf } from './signatures.js';

/** MikroORM's `Ref`. */
export interface OrmReference<Entity = unknown> {
  isInitialized(): boolean;
  unwrap(): Entity;
}

/** Some libraries do not declare `ReadableStream` as an iterable. */
export interface WebStream {
  getReader: Function;
  pipeTo: Function;
}

export type ChunkOf<T> = T extends { pipeTo(destination: infer Destination, ...rest: never): unknown }
  ? Destination extends { getWriter(): { write(chunk?: infer Chunk): unknown } }
    ? Chunk
    : unknown
  : never;

/** An entity of MikroORM that extends `BaseEntity`, or a row of Sequelize. */
export type OrmEntity = { isInitialized: Function; toReference: Function } | SequelizeRow;

interface SequelizeRow {
  dataValues: unknown;
  sequelize: { getDialect: Function };
}

/** The fields that the ORM adds to an entity. */
export type OrmEntityKeys<T> = T extends SequelizeRow
  ? '_attributes' | '_creationAttributes' | '_model' | 'dataValues' | 'isNewRecord' | 'sequelize'
  : never;

/** A fetch `Response`. Hono adds `_data` to that of `c.json`, which is then searched like any other field. */
export interface FetchResponse {
  _data?: never;
  bodyUsed: boolean;
  json: Function;
}

/** `NextResponse` keeps the type of its body under a symbol. */
export type BodyKeys<T, Key extends keyof T = keyof T & symbol> = Key extends unknown
  ? 'body' | 'cookies' extends keyof T[Key]
    ? Key
    : never
  : never;

export type TypedBody<T> = ValueWhenPresent<T[BodyKeys<T>], 'body'>;

export type WithTypedBody<T, Body> = Omit<T, BodyKeys<T>> & {
  [Key in BodyKeys<T>]: Omit<T[Key], 'body'> & { body?: Body };
};

/** What an observable passes to its observer, in a list; `never` for anything else. */
export type Emitted<T> = 'subscribe' extends keyof T ? EmittedBy<SignaturesOf<T['subscribe']>> : never;

type EmittedBy<Each> = Each extends [unknown, readonly [(infer Observer)?, ...unknown[]], { unsubscribe: Function }]
  ? Observer extends { next?: infer Next }
    ? Next extends (value: infer Value) => unknown
      ? [Value]
      : never
    : never
  : never;

/** The members by which the observables of RxJS and tRPC work. Only RxJS has any that are no methods. */
export type ObservableKeys<T> =
  | MethodsAmong<T, 'asObservable' | 'forEach' | 'lift' | 'pipe' | 'subscribe' | 'toPromise'>
  | (T extends { lift: Function; pipe: Function } ? 'operator' | 'source' | 'thrownError' : never);

type MethodsAmong<T, Key> = Key extends keyof T ? (T[Key] extends Function | undefined ? Key : never) : never;

/** The response that Express, Fastify and Next's pages API give to a handler. */
export type Reply = { statusCode: number } & ({ json: Function } | { send: Function } | { end: Function });

export interface LikeHonoRoute {
  input: unknown;
  output?: unknown;
  outputFormat: string;
  status: number;
}

/** A route has no other field, its `input` has only the parts of a request, and its `status` lists codes. */
export type IsHonoRoute<T extends LikeHonoRoute> = [keyof T, KeysOfEach<UnlessAnything<T['input']>>] extends [
  keyof LikeHonoRoute,
  'cookie' | 'form' | 'header' | 'json' | 'param' | 'query',
]
  ? number extends UnlessAnything<T['status']>
    ? false
    : true
  : false;

/** What to check in place of a framework's app, whose own type is far too large; `never` for anything else. */
export type TypeForApp<T> = string extends keyof T
  ? never
  : '~orpc' extends keyof T
    ? 'InferRouterOutputs<typeof router>'
    : '~Routes' | 'fetch' extends keyof T
      ? "(typeof app)['~Routes']"
      : T extends { basePath: Function; fetch: Function; mount: Function; routes: unknown }
        ? 'ExtractSchema<typeof app>'
        : never;
