import { expectTypeOf } from 'expect-type';
import type { ApplyPatch, Completable, DefaultsFor } from '../../src/index.js';
import type { Bag, Bank, Payment, User } from '../fixtures.js';

expectTypeOf<Completable<User>>().toEqualTypeOf<User>();
expectTypeOf<Completable<User, { skip: 'id'; default: 'team' }>>().toEqualTypeOf<{
  name: string;
  bio?: string;
  team?: string | null;
}>();
expectTypeOf<Completable<Payment, { default: 'pan'; skip: 'ref' }>>().toEqualTypeOf<
  { via: 'card'; pan?: string } | { via: 'bank'; iban: string }
>();
expectTypeOf<Completable<Bag, { default: 'size' }>>().toEqualTypeOf<{
  size?: number;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<DefaultsFor<User>>().toEqualTypeOf<{}>();
expectTypeOf<DefaultsFor<User, { skip: 'id'; default: 'bio' }>>().toEqualTypeOf<{ readonly id: string; bio: string }>();
expectTypeOf<DefaultsFor<User, { skip: 'bio' }>>().toEqualTypeOf<{ bio?: string }>();
type Rules = { skip: 'id'; default: 'team' };
expectTypeOf<ApplyPatch<DefaultsFor<User, Rules>, Completable<User, Rules>>>().toEqualTypeOf<User>();
expectTypeOf<Completable<any>>().toEqualTypeOf<any>();
expectTypeOf<Completable<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Completable<never>>().toEqualTypeOf<never>();
expectTypeOf<DefaultsFor<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key to skip
expectTypeOf<Completable<User, { skip: 'di' }>>();
// @ts-expect-error no such key to default
expectTypeOf<DefaultsFor<User, { default: 'taem' }>>();
// @ts-expect-error no such option
expectTypeOf<Completable<User, { skip: 'id'; defaults: 'team' }>>();

// Under `seal`, a skipped field is refused.
expectTypeOf<Completable<User, { skip: 'id' | 'bio'; default: 'team'; seal: true }>>().toEqualTypeOf<{
  readonly id?: never;
  name: string;
  bio?: never;
  team?: string | null;
}>();
expectTypeOf<Completable<Payment | null, { skip: 'pan'; seal: true }>>().toEqualTypeOf<
  { via: 'card'; ref: string; pan?: never } | Bank | null
>();
expectTypeOf<DefaultsFor<User, { skip: 'id'; seal: true }>>().toEqualTypeOf<{ readonly id: string }>();

export const whole = <T extends User>(value: Completable<T>): T => value;
