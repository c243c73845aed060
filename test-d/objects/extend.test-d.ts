import { expectTypeOf } from 'expect-type';
import type { Extend } from '../../src/index.js';
import { type Bag, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<Extend<{ readonly a?: 1 }, { readonly b?: 2; 3: 3 }>>().toEqualTypeOf<{
  readonly a?: 1;
  readonly b?: 2;
  3: 3;
}>();
expectTypeOf<Extend<{ a: 1 } | { b: 2 } | null, { c: 3 }>>().toEqualTypeOf<{ a: 1; c: 3 } | { b: 2; c: 3 } | null>();
expectTypeOf<Extend<{ a: 1 }, { b: 2 } | { c: 3 }>>().toEqualTypeOf<{ a: 1; b: 2 } | { a: 1; c: 3 }>();
expectTypeOf<Extend<Bag, { more: 1 }>>().toEqualTypeOf<{
  size: number;
  readonly etag?: string;
  more: 1;
  [key: string]: unknown;
}>();
expectTypeOf<Extend<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<Extend<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Extend<never, { a: 1 }>>().toEqualTypeOf<never>();
// @ts-expect-error the key exists
expectTypeOf<Extend<User, { bio: 1 }>>();
// @ts-expect-error the key exists in one member
expectTypeOf<Extend<Payment, { pan: 1 }>>();
// @ts-expect-error the key exists beside an index signature
expectTypeOf<Extend<Bag, { size: 1 }>>();
// @ts-expect-error a symbol key exists
expectTypeOf<Extend<Mixed, { [token]: 1 }>>();
export const stamp = <T extends object>(value: T): Extend<T, { at: number }> => ({ ...value, at: 1 });
