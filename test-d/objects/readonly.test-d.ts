import { expectTypeOf } from 'expect-type';
import type { Readonly } from '../../src/index.js';
import { type Bag, type Bank, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<Readonly<User>>().toEqualTypeOf<globalThis.Readonly<User>>();
expectTypeOf<Readonly<1[]>>().toEqualTypeOf<readonly 1[]>();
expectTypeOf<Readonly<User, 'bio'>>().toEqualTypeOf<{
  readonly id: string;
  name: string;
  readonly bio?: string;
  team: string | null;
}>();
expectTypeOf<Readonly<Mixed, 2 | typeof token>>().toEqualTypeOf<{ text: 1; readonly 2: 2; readonly [token]: 3 }>();
expectTypeOf<Readonly<Payment | null, 'pan'>>().toEqualTypeOf<
  { via: 'card'; ref: string; readonly pan: string } | Bank | null
>();
expectTypeOf<Readonly<Bag, 'size'>>().toEqualTypeOf<{
  readonly size: number;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<Readonly<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<Readonly<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<Readonly<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Readonly<User, 'nmae'>>();
export const lock = <T extends { id: string }>(value: T): Readonly<T, 'id'> => value;
