import { type inferRouterInputs, type inferRouterOutputs, initTRPC } from '@trpc/server';
import { expectTypeOf } from 'expect-type';
import { z } from 'zod';
import type { Leaks, Model, NoLeaks } from '../../src/index.js';
import { some } from '../fixtures.js';

type User = { id: number; name: string; password: string; born: Date };
type Models = Model<User, { id: 'readOnly'; password: 'writeOnly'; born: 'hidden' }>;
type Card = Pick<User, 'id' | 'name'>;
const { router, procedure } = initTRPC.create();

// A clean router passes, for its outputs and for its inputs.
const safe = router({
  ping: procedure.query(() => {}),
  users: router({
    create: procedure.input(z.object({ name: z.string(), password: z.string() })).mutation(() => some<Card>()),
    list: procedure.query(async () => ({ items: some<Card[]>(), at: new Date() })),
  }),
});
expectTypeOf<NoLeaks<inferRouterOutputs<typeof safe>, Models>>().toEqualTypeOf<inferRouterOutputs<typeof safe>>();
expectTypeOf<Leaks<inferRouterInputs<typeof safe>, Models, { view: 'create' }>>().toEqualTypeOf<never>();

// Each leaking procedure is named.
const leaking = router({
  safe,
  admin: router({
    rename: procedure.input(z.object({ id: z.number() })).mutation(() => some<Omit<User, 'born'> | null>()),
    ages: procedure.query(() => some<Pick<User, 'born'>[]>()),
    raw: procedure.query(() => some<any>()),
    watch: procedure.subscription(async function* () {
      yield some<Omit<User, 'born'>>();
    }),
  }),
});
expectTypeOf<Leaks<inferRouterOutputs<typeof leaking>, Models>>().toEqualTypeOf<
  'admin.rename.password' | 'admin.ages.born' | 'admin.raw' | 'admin.watch.password'
>();
expectTypeOf<Leaks<inferRouterInputs<typeof leaking>, Models, { view: 'create' }>>().toEqualTypeOf<'admin.rename.id'>();
// @ts-expect-error one line checks the whole router
expectTypeOf<NoLeaks<inferRouterOutputs<typeof leaking>, Models>>();
