/** A seal holds where the compiler would stop comparing. `scripts/checks/depth.test.ts` tries many more shapes. */

import { expectTypeOf } from 'expect-type';
import type { GetView, Jsonify, Model, Redacted } from '../../../src/index.js';
import type { Assignable } from '../../fixtures.js';
import type { Growing } from '../../secrets/models.js';

/** Makes each type after the one around it, as an ORM does with the result of a query. */
type Lazy<T> = T extends (infer Item)[]
  ? Lazy<Item>[]
  : T extends readonly (infer Item)[]
    ? readonly Lazy<Item>[]
    : T extends object
      ? { [Key in keyof T]: Lazy<T[Key]> }
      : T;

/** Each case has a user of its own, so that it finds none of its types made already. */
type User<Id> = { id: Id; hash: string };
type UserModel = Model<User<unknown>, { hash: 'hidden' }>;
type Sealed<T> = GetView<T, { models: UserModel; seal: true }>;
type Passes<T> = Assignable<T, Sealed<T>>;
type In<T, Beside = {}> = { [Key in keyof Beside | 'to']: Key extends keyof Beside ? Beside[Key] : T[] };
type Six<T, Beside = {}> = In<In<In<In<In<In<T, Beside>, Beside>, Beside>, Beside>, Beside>, Beside>;

// Six lists of objects, in a view, in its JSON and in a redacted type.
expectTypeOf<Passes<Lazy<Six<User<1>>>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Jsonify<Lazy<Six<User<2>>>>, Jsonify<Sealed<Lazy<Six<User<2>>>>>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Lazy<Six<User<3>>>, Redacted<Lazy<Six<User<3>>>, UserModel>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Lazy<Six<{ id: 4 }>>, Sealed<Lazy<Six<User<4>>>>>>().toEqualTypeOf<true>();

// A field of type `any`, or one called `stack`, does not hide the levels beside it.
expectTypeOf<Passes<Lazy<Six<User<5>, { extra: any }>>>>().toEqualTypeOf<false>();
expectTypeOf<Passes<Lazy<Six<User<6>, { stack: string }>>>>().toEqualTypeOf<false>();

// Lists directly inside lists, which keep their `readonly`.
expectTypeOf<Passes<Lazy<User<7>[][][][][][]>>>().toEqualTypeOf<false>();
expectTypeOf<Passes<Lazy<{ rows: User<8>[][][][][][] }>>>().toEqualTypeOf<false>();
expectTypeOf<Sealed<readonly (readonly User<9>[])[]>>().toEqualTypeOf<
  readonly (readonly { id: 9; hash?: never }[])[]
>();

// A chain of links, and the extra fields of a query's result.
type Linking<Inner extends Model<any>> = Model<{ to: Inner['~type'][] }, { to: { model: Inner } }>;
type Chain = Linking<Linking<Linking<Linking<Linking<Linking<Model<User<10>, { hash: 'hidden' }>>>>>>>;
expectTypeOf<Assignable<Lazy<Chain['~type']>, GetView<Chain, { seal: true }>>>().toEqualTypeOf<false>();
interface Staff {
  id: 11;
  boss: Staff | null;
  hash: string;
}
type OfStaff = GetView<UserModel, { of: { id: 11; team: Staff[] }; seal: true }>;
expectTypeOf<NonNullable<OfStaff['team'][number]['boss']>['hash']>().toEqualTypeOf<undefined>();

// The copying ends on a type that grows at each level.
expectTypeOf<Sealed<Growing<User<12>>>['next']['next']['value']['inner']['inner']['hash']>().toEqualTypeOf<undefined>();

// The seal may come from the settings of a listed model.
type SealingModel = Model<User<unknown>, { hash: 'hidden' }, { base: { seal: true } }>;
type PassesBySettings<T> = Assignable<T, GetView<T, { models: SealingModel }>>;
expectTypeOf<PassesBySettings<Lazy<Six<User<13>>>>>().toEqualTypeOf<false>();
expectTypeOf<PassesBySettings<Lazy<User<14>[][][][][][]>>>().toEqualTypeOf<false>();

// A known limit: the seal of a view fails in iterables that directly hold each other. That of `Redacted` holds.
type Feeds<T> = T extends { feed: infer Item } ? AsyncIterable<Feeds<Item>> : T;
type Stream = Feeds<{ feed: { feed: { feed: { feed: { feed: User<15> } } } } }>;
expectTypeOf<Passes<Stream>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Stream, Redacted<Stream, UserModel>>>().toEqualTypeOf<false>();
