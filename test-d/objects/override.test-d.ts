import { expectTypeOf } from 'expect-type';
import type { Override } from '../../src/index.js';
import { type Bag, type Bank, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<Override<User, { id: number; bio: 1; name?: 2 }>>().toEqualTypeOf<{
  id: number;
  name?: 2;
  bio: 1;
  team: string | null;
}>();
expectTypeOf<Override<Mixed, { readonly 2: 'two' }>>().toEqualTypeOf<{ text: 1; readonly 2: 'two'; [token]: 3 }>();
expectTypeOf<Override<Payment | null, { pan: number }>>().toEqualTypeOf<
  { via: 'card'; ref: string; pan: number } | Bank | null
>();
expectTypeOf<Override<Bag, { size: string }>>().toEqualTypeOf<{
  size: string;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<Override<{ a: 1; b: 1 }, { a: 2 } | { b: 2 }>>().toEqualTypeOf<{ a: 2; b: 1 } | { a: 1; b: 2 }>();
expectTypeOf<Override<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<Override<unknown, {}>>().toEqualTypeOf<unknown>();
expectTypeOf<Override<never, {}>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Override<User, { name: 1; nmae: 2 }>>();
type NumericId<T extends { id: unknown }> = Override<T, { id: number }>;
expectTypeOf<NumericId<{ id: string; a: 1 }>>().toEqualTypeOf<{ id: number; a: 1 }>();
