import { expectTypeOf } from 'expect-type';
import type { DefaultsFor, PickNamed } from '../../src/index.js';
import { exact } from '../../src/index.js';
import { type Payment, some, type User } from '../fixtures.js';

type Ref = PickNamed<User, 'id', 'Ref'>;
expectTypeOf(exact<Ref>()({ id: 'a' })).toEqualTypeOf<Ref>();
expectTypeOf(exact<{ id: string }>()(some<Ref>())).toEqualTypeOf<{ id: string }>();
expectTypeOf(exact<Payment>()({ via: 'card', ref: 'r', pan: 'p' })).toEqualTypeOf<Payment>();
expectTypeOf(exact<User>()(some<any>())).toEqualTypeOf<User>();
expectTypeOf(exact<unknown>()({ a: 1 })).toEqualTypeOf<unknown>();
expectTypeOf(exact<[1, { a: 'x' }]>()([1, { a: 'x' }])).toEqualTypeOf<[1, { a: 'x' }]>();
expectTypeOf(
  exact<Payment[]>()([
    { via: 'card', ref: 'r', pan: 'p' },
    { via: 'bank', ref: 'r', iban: 'i' },
  ]),
).toEqualTypeOf<Payment[]>();
expectTypeOf(exact<{ on: (count: number) => void }>()({ on: (count) => count.toFixed() })).toEqualTypeOf<{
  on: (count: number) => void;
}>();
export const generic = <T>(value: T): T => exact<T>()(value);
// @ts-expect-error an extra key in a literal
exact<{ a: 1 }>()({ a: 1, b: 2 });
// @ts-expect-error a missing key
exact<{ a: 1 }>()({});
// @ts-expect-error undefined is not declared
exact<{ a?: 1 }>()({ a: undefined });
// @ts-expect-error a subtype may have more keys
export const subtype = <T extends { a: 1 }>(value: T) => exact<{ a: 1 }>()(value);

type Both = { a: 1 }[] & { b: 1 }[];
exact<Both>()(some<Both>());
exact<{ rows: Both }>()({ rows: some<{ a: 1; b: 1 }[]>() });
// @ts-expect-error an element has a key of neither
exact<Both>()(some<{ a: 1; b: 1; c: 1 }[]>());

// In generic code a type with options is taken as itself, although each spelling of the options is a type of its own.
export const sameOptions = <T extends { id: string; n: 1 }>(value: DefaultsFor<T, { skip: 'id' }>) =>
  exact<DefaultsFor<T, { skip: 'id' }>>()(value);
export const otherOptions = <T extends { id: string; n: 1 }>(value: DefaultsFor<T, { skip: 'id' | 'n' }>) =>
  // @ts-expect-error it has a key more
  exact<DefaultsFor<T, { skip: 'id' }>>()(value);
// @ts-expect-error a subtype may have any key more
export const subParameter = <T, Sub extends T>(value: Sub) => exact<T>()(value);

// A part of the value that has the very type of the target's is not searched, so it may be a type parameter.
export const beside = <T>(value: { part: { data: T }; more?: never }) => exact<{ part: typeof value.part }>()(value);
