import { expectTypeOf } from 'expect-type';
import type { Leaks, Model, ModelPolicies, NoLeaks, Redacted } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

type User = { id: number; hash: string };
type Models = Model<User, { id: 'readOnly'; hash: 'hidden' }>;
interface Author {
  hash: string;
  books: { by: Author; editor: User }[];
}
type Folder = { children: Folder[] };

// Every route that leaks has a path, whatever cycles the others have.
type Api = { tree: Folder; me: User; team: { list: User[] }; one: Author; deep: { er: Author } };
expectTypeOf<Leaks<Api, Models>>().toEqualTypeOf<
  'me.hash' | 'team.list.hash' | `${'one' | 'deep.er'}.${'hash' | 'books.editor.hash'}`
>();
type Shared = { owner: User; next?: Shared; meta: { editor: User } };
expectTypeOf<Leaks<Shared, Models>>().toEqualTypeOf<'owner.hash' | 'meta.editor.hash'>();

// A pattern allows everything below a path, in `Redacted` too.
type Below = `one.${string}` | `deep.er.${string}`;
expectTypeOf<Leaks<Api, Models, { allow: Below | 'me.hash' }>>().toEqualTypeOf<'team.list.hash'>();
expectTypeOf<Redacted<Api, Models, { allow: Below }>['one']>().toEqualTypeOf<Author>();
expectTypeOf<Assignable<Api, Redacted<Api, Models, { allow: Below }>>>().toEqualTypeOf<false>();
// @ts-expect-error nothing leaks below this path
expectTypeOf<Leaks<Api, Models, { allow: `tree.${string}` }>>();
// @ts-expect-error no such route
expectTypeOf<Leaks<Api, Models, { allow: `oen.${string}` }>>();

// A key may have dots, and a pattern may take the start of a key.
type Routes = { '/v1.0/me': { out: User }; '/admin/a': User; '/admin/b': { by: User }; '/shop': User };
expectTypeOf<
  Leaks<Routes, Models, { allow: '/v1.0/me.out.hash' | `/admin/${string}` }>
>().toEqualTypeOf<'/shop.hash'>();

// `unseen` leaves out what the check cannot see, and keeps a secret beside it.
type Loose = { stats: any; mixed: [unknown, User]; raw(): Response };
expectTypeOf<Leaks<Loose, Models, { unseen: 'allow' }>>().toEqualTypeOf<'mixed.hash'>();
expectTypeOf<Leaks<Loose, Models, { unseen: 'report' }>>().toEqualTypeOf<'stats' | 'mixed' | 'mixed.hash' | 'raw'>();
expectTypeOf<Leaks<Loose, Models, { unseen: 'allow'; allow: 'stats' | 'mixed.hash' }>>().toEqualTypeOf<never>();
expectTypeOf<Redacted<{ stats: unknown }, Models, { unseen: 'allow' }>>().toEqualTypeOf<{ stats: unknown }>();
type Growing<T> = { value: T; next: Growing<[T]> };
expectTypeOf<Leaks<{ a: Growing<1>; b: Growing<User> }, Models, { unseen: 'allow' }>>().toEqualTypeOf<'b'>();
// @ts-expect-error no such value
expectTypeOf<Leaks<Loose, Models, { unseen: 'ignore' }>>();
// @ts-expect-error nothing at all would be checked
expectTypeOf<NoLeaks<any, Models, { unseen: 'allow' }>>();

// An entry that 0.3.0 demanded is no error, and hides nothing below it.
expectTypeOf<Leaks<{ user: { hash: '' } }, Models, { allow: 'user.hash' }>>().toEqualTypeOf<never>();
expectTypeOf<
  Leaks<{ save(change: { hash: string }): { id: 1 } }, Models, { view: 'patch'; allow: 'save.id' }>
>().toEqualTypeOf<'save.hash'>();

// A model that would check nothing is refused, even if a wrapper made it.
type Unchecked<T, Policies extends ModelPolicies<T>> = Model<T, Policies>;
// @ts-expect-error a policy for no field
expectTypeOf<Leaks<User, Unchecked<User, { id: 'readOnly'; hsah: 'hidden' }>>>();
type Linking = Model<{ by: User }, { by: { model: Unchecked<User, { id: 'readOnly'; hsah: 'hidden' }> } }>;
// @ts-expect-error the same in a linked model
expectTypeOf<Leaks<User, Linking>>();
// @ts-expect-error no type
expectTypeOf<Leaks<User, Models | Model<never>>>();
// @ts-expect-error no policies
expectTypeOf<Redacted<User, Model<User, any>>>();

// As one line, a check of nothing is an error. An empty body may still be sent.
// @ts-expect-error no routes
expectTypeOf<NoLeaks<{}, Models>>();
declare function send<T>(body: NoLeaks<T, Models>): T;
expectTypeOf(send({})).toEqualTypeOf<{}>();

// An entity's inherited fields needed entries in 0.3.0, and those stay valid.
interface Entity {
  id: number;
  dataValues: { id: number };
  sequelize: unknown;
}
expectTypeOf<Leaks<{ row: Entity }, Models, { allow: 'row.sequelize' }>>().toEqualTypeOf<never>();
