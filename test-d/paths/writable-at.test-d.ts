import { expectTypeOf } from 'expect-type';
import type { Path, ValueAt } from '../../src/index.js';
import type { Folder } from '../fixtures.js';

type Write = { write: true };
interface Order {
  home?: { zip: string; note: string | null; floor?: number } | null;
  rows: { qty: number | 'all' }[];
  pair?: [1, 2];
  byId: Record<string, { on: boolean }>;
  pay: { via: 'card'; fee: 1 | 2; pan: string } | { via: 'bank'; fee: 2 | 3 };
  loose: { inner: any };
  extra: Record<string, unknown>;
}

// A parent that may be missing adds nothing.
expectTypeOf<ValueAt<Order, 'home.zip', Write>>().toEqualTypeOf<string>();
expectTypeOf<ValueAt<Order, 'home.note', Write>>().toEqualTypeOf<string | null>();
expectTypeOf<ValueAt<Order, 'pair.1', Write>>().toEqualTypeOf<2>();
expectTypeOf<ValueAt<Order, 'rows[3].qty', { write: true; strict: true }>>().toEqualTypeOf<number | 'all'>();
expectTypeOf<ValueAt<Order, 'rows.qty', Write>>().toEqualTypeOf<number | 'all'>();
expectTypeOf<ValueAt<Order, 'byId.first.on', Write>>().toEqualTypeOf<boolean>();
expectTypeOf<ValueAt<Folder, 'parent.children.0.name', Write>>().toEqualTypeOf<string>();

// An optional field takes `undefined` just where an assignment does.
type TakesUndefined = { floor: undefined } extends { floor?: number } ? undefined : never;
expectTypeOf<ValueAt<Order, 'home.floor', Write>>().toEqualTypeOf<number | TakesUndefined>();

// The value must suit every member that has the field, and every path.
expectTypeOf<ValueAt<Order, 'pay.fee', Write>>().toEqualTypeOf<2>();
expectTypeOf<ValueAt<Order, 'pay.pan', Write>>().toEqualTypeOf<string>();
expectTypeOf<ValueAt<Order, 'pay.via', Write>>().toEqualTypeOf<never>();
expectTypeOf<ValueAt<Order, 'pay', Write>>().toEqualTypeOf<Order['pay']>();
expectTypeOf<ValueAt<Order, 'home.zip' | 'home.note', Write>>().toEqualTypeOf<string>();

expectTypeOf<ValueAt<Order, 'loose.inner.a.b', Write>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<Order, 'extra.a.b', Write>>().toEqualTypeOf<unknown>();
expectTypeOf<ValueAt<any, 'a', Write>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<never, never, Write>>().toEqualTypeOf<never>();

// A generic setter can be wrapped.
declare function set<T, const Given extends Path<T, Given>>(
  target: T,
  path: Given,
  value: ValueAt<T, Given, Write>,
): void;
export const wrapped = <T, const Given extends Path<T, Given>>(
  target: T,
  path: Given,
  value: ValueAt<T, Given, Write>,
) => set<T, Given>(target, path, value);
declare const order: Order;
set(order, 'home.zip', 'N1');
// @ts-expect-error a home has a zip
set(order, 'home.zip', undefined);
