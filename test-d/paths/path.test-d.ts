import { expectTypeOf } from 'expect-type';
import type { OmitDeep, Path, PickDeep } from '../../src/index.js';
import { type Json, type Money, type Payment, some, type User } from '../fixtures.js';

interface Staff {
  id: 1;
  boss?: { mail: string; pay: number } | null;
  rows: { x: 1 }[][];
  due: Date;
  fee: Money;
  tags: Set<{ a: 1 }>;
  data: Json;
  raw: any;
  opaque: unknown;
}
expectTypeOf<Path<Staff, 'id' | 'boss.pay' | 'rows.x' | 'data.a.b' | 'raw.a.b'>>().toEqualTypeOf<
  'id' | 'boss.pay' | 'rows.x' | 'data.a.b' | 'raw.a.b'
>();
expectTypeOf<Path<Payment, 'pan'>>().toEqualTypeOf<'pan'>();
expectTypeOf<Path<Money, 'currency.code'>>().toEqualTypeOf<'currency.code'>();
expectTypeOf<Path<{ 'a.b': { c: 1 } } | { a: { b: { d: 1 } } }, 'a.b.c' | 'a.b.d'>>().toEqualTypeOf<
  'a.b.c' | 'a.b.d'
>();

// A wrong path gives way to those that could be meant.
expectTypeOf<Path<Staff, 'boss.pya' | 'boss.' | 'boss.x.y'>>().toEqualTypeOf<'boss.mail' | 'boss.pay'>();
expectTypeOf<Path<User, 'nmae'>>().toEqualTypeOf<keyof User>();
expectTypeOf<Path<Staff, 'rows.0.x'>>().toEqualTypeOf<'rows.x'>();
expectTypeOf<Path<Staff, 'id.toFixed' | 'due.getTime' | 'fee.currency' | 'tags.a' | 'opaque.a'>>().toEqualTypeOf<
  'id' | 'due' | 'fee' | 'tags' | 'opaque'
>();
expectTypeOf<Path<any, 'a.b'>>().toEqualTypeOf<'a.b'>();
expectTypeOf<Path<unknown, 'a'>>().toEqualTypeOf<'(this type has no fields)'>();
expectTypeOf<Path<User, never>>().toEqualTypeOf<never>();

declare function select<T, const Given extends Path<T, Given>>(value: T, ...paths: Given[]): PickDeep<T, Given>;
expectTypeOf(select(some<Staff>(), 'id', 'rows.x')).toEqualTypeOf<{ id: 1; rows: { x: 1 }[][] }>();
// @ts-expect-error no such path
select(some<Staff>(), 'id', 'boss.pya');
// @ts-expect-error a plain string is no path
select(some<Staff>(), some<string>());

type NoPay<T extends Staff> = OmitDeep<T, 'boss.pay'>;
expectTypeOf<NoPay<Staff>['boss']>().toEqualTypeOf<{ mail: string } | null | undefined>();
// @ts-expect-error a path is checked against the constraint of a type parameter
export type Typo<T extends Staff> = OmitDeep<T, 'boss.pya'>;
