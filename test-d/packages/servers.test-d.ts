// Servers whose handlers answer through a parameter, and apps that are given whole.

import type { InferRouterOutputs } from '@orpc/server';
import { os } from '@orpc/server';
import { Elysia, t } from 'elysia';
import { expectTypeOf } from 'expect-type';
import type { Request, Response } from 'express';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Hono } from 'hono';
import type { Leaks, Model, NoLeaks } from '../../src/index.js';
import { some } from '../fixtures.js';

type User = { id: number; name: string; hash: string };
type Models = Model<User, { hash: 'hidden' }>;

// A handler that may return nothing, or its reply, is reported. One that returns its body is searched.
const handlers = {
  express: (_: Request, response: Response) => void response.json(some<User>()),
  chained: async (_: Request, response: Response) => response.status(201).json(some<User>()),
  fastify: async (_: FastifyRequest, reply: FastifyReply) => reply.send(some<User>()),
  sometimes: (_: FastifyRequest, reply: FastifyReply) => (some<boolean>() ? reply.send(some<User>()) : { id: 1 }),
  returned: async (_: FastifyRequest, _reply: FastifyReply) => some<User>(),
  clean: async (_: FastifyRequest, _reply: FastifyReply) => ({ id: 1 }),
  quiet: async (_: Request | FastifyRequest | globalThis.Request) => {},
};
expectTypeOf<Leaks<typeof handlers, Models>>().toEqualTypeOf<
  'express' | 'chained' | 'fastify' | 'sometimes' | 'returned.hash'
>();

// A whole app is refused at once. The type that the error names is searched.
const hono = new Hono().get('/me', (c) => c.json(some<User>()));
const elysia = new Elysia().get('/me', () => some<User>());
const orpc = { me: os.handler(() => some<User>()) };
// @ts-expect-error give ExtractSchema
expectTypeOf<NoLeaks<typeof hono, Models, { unseen: 'allow' }>>();
// @ts-expect-error give its routes
expectTypeOf<Leaks<typeof elysia, Models>>();
// @ts-expect-error give InferRouterOutputs
expectTypeOf<Leaks<typeof orpc, Models>>();
expectTypeOf<
  Leaks<{ app: typeof hono; other: { elysia: typeof elysia }; rpc: { users: typeof orpc } }, Models>
>().toEqualTypeOf<'app' | 'other.elysia' | 'rpc.users.me'>();
expectTypeOf<Leaks<InferRouterOutputs<typeof orpc>, Models>>().toEqualTypeOf<'me.hash'>();
expectTypeOf<
  Leaks<(typeof elysia)['~Routes'], Models, { unseen: 'allow' }>
>().toEqualTypeOf<'me.get.response.200.hash'>();

// Elysia's routes hold the requests too. The manual's recipe keeps the responses.
type Responses<R> = R extends { params: unknown; headers: unknown; response: infer Sent }
  ? Omit<Sent, 422>
  : { [Key in keyof R]: Responses<R[Key]> };
const harmless = new Elysia()
  .get('/hello', () => 'hi')
  .post('/login', () => 'ok', { body: t.Object({ hash: t.String() }) });
const careless = harmless.get('/response/:id', () => some<User>());
expectTypeOf<Leaks<Responses<(typeof harmless)['~Routes']>, Models>>().toEqualTypeOf<never>();
expectTypeOf<Leaks<Responses<(typeof careless)['~Routes']>, Models>>().toEqualTypeOf<'response.:id.get.200.hash'>();
