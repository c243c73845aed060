import { expectTypeOf } from 'expect-type';
import { Hono } from 'hono';
import type { ExtractSchema } from 'hono/types';
import { validator } from 'hono/validator';
import type { Leaks, Model, NoLeaks } from '../../src/index.js';
import { type Json, some } from '../fixtures.js';
import type { Leaking, Verdict } from './verdict.js';

type User = { id: number; name: string; password: string; prefs: unknown; joined: Date };
type Models = Model<User, { id: 'readOnly'; password: 'writeOnly' }>;
type Card = Omit<User, 'password'>;

// A request's body is no part of a response, although Hono's schema has both.
const safe = new Hono()
  .post(
    '/users',
    validator('json', () => some<{ name: string; password: string }>()),
    (c) => c.json(some<Card>(), 201),
  )
  .get('/users/:id', (c) =>
    c.req.param('id') ? c.json({ user: some<Card>(), extra: some<Json>() }) : c.json({ error: 'None' }, 404),
  )
  .get('/ping', (c) => c.text('pong'))
  .get('/home', (c) => c.redirect('/'))
  .delete('/users/:id', (c) => c.body(null, 204));
type Safe = ExtractSchema<typeof safe>;
expectTypeOf<NoLeaks<Safe, Models>>().toEqualTypeOf<Safe>();
expectTypeOf<Leaks<Safe, Models, { view: 'create' }>>().toEqualTypeOf<never>();

// Each leaking route is named, for a response and for a request.
const leaking = new Hono()
  .route('/v1', safe)
  .get('/team', (c) => c.json({ members: some<User[]>() }))
  .put(
    '/me',
    validator('json', () => some<{ id: number }>()),
    (c) => (c.req.query('full') ? c.json(some<User>()) : c.json({ error: 'None' }, 404)),
  );
type Leaky = ExtractSchema<typeof leaking>;
expectTypeOf<Verdict<Leaky, Models>>().toEqualTypeOf<
  Leaking<'/team.$get.output.members.password' | '/me.$put.output.password'>
>();
expectTypeOf<Leaks<Leaky, Models, { view: 'patch' }>>().toEqualTypeOf<'/me.$put.input.json.id'>();
// @ts-expect-error one line checks every route
expectTypeOf<NoLeaks<Leaky, Models>>();

// Hono forgets the type of the output in these, so they cannot be vouched for.
const untyped = new Hono()
  .get('/found', (c) => (c.req.query('id') ? c.json(some<User>()) : c.notFound()))
  .get('/raw', () => Response.json(some<User>()))
  .get('/any', (c) => c.json(some<any>()));
expectTypeOf<Leaks<ExtractSchema<typeof untyped>, Models>>().toEqualTypeOf<`/${'found' | 'raw' | 'any'}.$get.output`>();
