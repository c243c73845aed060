import { expectTypeOf } from 'expect-type';
import type { LeakOptions, Leaks, Model } from '../../src/index.js';
import type { Clerk, FirmModel, Growing, Login, Models, Person, PersonModel } from './models.js';

// `as` names the audience. Each of several must be allowed.
expectTypeOf<Leaks<Person, Models, { as: 'self' }>>().toEqualTypeOf<'hash'>();
expectTypeOf<Leaks<Person, Models, { as: 'self' | 'guest' }>>().toEqualTypeOf<'mail' | 'hash'>();
expectTypeOf<Leaks<Person, Models, { as?: 'self' }>>().toEqualTypeOf<'mail' | 'hash'>();
// @ts-expect-error a letter away from an audience
expectTypeOf<Leaks<Person, Models, { as: 'slef' }>>();

// `view` asks about a request's body, where a `null` writes too.
expectTypeOf<Leaks<Person, PersonModel, { view: 'create' }>>().toEqualTypeOf<'id' | 'hash' | 'role'>();
expectTypeOf<Leaks<{ apiKey: string; id?: never }, FirmModel, { view: 'patch' }>>().toEqualTypeOf<never>();
type Note = Model<
  { pinned: Date | null; text: string },
  { pinned: { writers: 'staff' }; text: { patch: 'forbidden' } }
>;
expectTypeOf<Leaks<{ pinned: null; text: string }, Note, { view: 'create' }>>().toEqualTypeOf<'pinned'>();
expectTypeOf<Leaks<{ pinned: null; text: string }, Note, { view: 'patch'; as: 'staff' }>>().toEqualTypeOf<'text'>();
// @ts-expect-error no such view
expectTypeOf<Leaks<Person, Models, { view: 'put' }>>();

// `allow` makes an exception at one path, and only there.
type Pages = { login: Login; list: Login[]; raw: any };
expectTypeOf<Leaks<Pages, Models, { allow: 'login.hash' | 'raw' }>>().toEqualTypeOf<'list.hash'>();
expectTypeOf<Leaks<Clerk, Models, { allow: 'hash' }>>().toEqualTypeOf<'boss.hash' | 'staff.hash'>();
expectTypeOf<Leaks<Clerk, Models, { allow: 'hash' | 'boss.hash' }>>().toEqualTypeOf<
  'staff.hash' | 'boss.boss.hash' | 'boss.staff.hash'
>();
expectTypeOf<Leaks<{ grows: Growing<1> }, Models, { allow: 'grows' }>>().toEqualTypeOf<never>();
expectTypeOf<Leaks<unknown, Models, { allow: '' }>>().toEqualTypeOf<never>();
type Vault = Model<{ keys: Login[] }, { keys: 'hidden' }> | PersonModel;
expectTypeOf<Leaks<{ keys: Login[] }, Vault, { allow: 'keys' }>>().toEqualTypeOf<'keys.hash'>();
// @ts-expect-error a misspelt path
expectTypeOf<Leaks<Pages, Models, { allow: 'login.hash' | 'lsit.hash' }>>();
// @ts-expect-error a path that does not leak
expectTypeOf<Leaks<Pages, Models, { allow: 'login.id' }>>();
// @ts-expect-error a path above a leak
expectTypeOf<Leaks<Pages, Models, { allow: 'login' }>>();
// @ts-expect-error a path that the audience may see anyway
expectTypeOf<Leaks<Person, Models, { as: 'self'; allow: 'mail' }>>();
// @ts-expect-error every path
expectTypeOf<Leaks<Pages, Models, { allow: string }>>();
// @ts-expect-error a pattern
expectTypeOf<Leaks<Pages, Models, { allow: `${string}.hash` }>>();

// `leaves` stay whole.
type Commit = { hash: string; parents: string[] };
expectTypeOf<
  Leaks<{ head: Commit; log: Commit[]; by: Login }, Models, { leaves: Commit }>
>().toEqualTypeOf<'by.hash'>();

// @ts-expect-error no such option
expectTypeOf<Leaks<Person, Models, { as: 'self'; alow: 'hash' }>>();

// Options pass through a generic wrapper.
type Audit<T, Options extends LeakOptions> = Leaks<T, Models, Options>;
expectTypeOf<Audit<Person, { as: 'self' }>>().toEqualTypeOf<'hash'>();
