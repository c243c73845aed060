import { expectTypeOf } from 'expect-type';
import type { Generated, Kysely, Selectable } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { Model } from '../../src/index.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

interface Database {
  user: { id: Generated<number>; name: string; hash: string };
  post: { id: Generated<number>; title: string; userId: number };
}
type Models = Model<Selectable<Database['user']>, { hash: 'hidden' }>;
declare const db: Kysely<Database>;

// A flat join leaks only if it selects the secret.
const flatJoin = db.selectFrom('post').innerJoin('user', 'user.id', 'post.userId');
const all = flatJoin.selectAll().execute();
expectTypeOf<Verdict<typeof all, Models>>().toEqualTypeOf<Leaking<'hash'>>();
const some = flatJoin.select(['title', 'hash']).executeTakeFirst();
expectTypeOf<Verdict<typeof some, Models>>().toEqualTypeOf<Leaking<'hash'>>();
const safe = flatJoin.select(['title', 'name']).execute();
expectTypeOf<Verdict<typeof safe, Models>>().toEqualTypeOf<Clean>();

// A stream of rows leaks too.
const streamed = db.selectFrom('user').selectAll().stream();
expectTypeOf<Verdict<typeof streamed, Models>>().toEqualTypeOf<Leaking<'hash'>>();

// So does a nested JSON list.
const nested = db
  .selectFrom('post')
  .select((eb) => ['title', jsonArrayFrom(eb.selectFrom('user').select(['name', 'hash'])).as('readers')])
  .execute();
expectTypeOf<Verdict<typeof nested, Models>>().toEqualTypeOf<Leaking<'readers.hash'>>();

// A known limit: under another name, a secret is not found.
const renamed = db.selectFrom('user').select('hash as digest').execute();
expectTypeOf<Verdict<typeof renamed, Models>>().toEqualTypeOf<Clean>();
