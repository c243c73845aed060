import { expectTypeOf } from 'expect-type';
import type { Writable } from '../../src/index.js';
import { type Bag, type Mixed, token, type User } from '../fixtures.js';

expectTypeOf<Writable<User>>().toEqualTypeOf<{ id: string; name: string; bio?: string; team: string | null }>();
expectTypeOf<Writable<readonly [1, 2?]>>().toEqualTypeOf<[1, 2?]>();
expectTypeOf<Writable<{ readonly [key: string]: 1 }>>().toEqualTypeOf<{ [key: string]: 1 }>();
expectTypeOf<Writable<globalThis.Readonly<Mixed>, 2 | typeof token>>().toEqualTypeOf<{
  readonly text: 1;
  2: 2;
  [token]: 3;
}>();
expectTypeOf<Writable<{ readonly a?: 1 } | { readonly b: 2 } | null, 'a'>>().toEqualTypeOf<
  { a?: 1 } | { readonly b: 2 } | null
>();
expectTypeOf<Writable<Bag, 'etag'>>().toEqualTypeOf<{ size: number; etag?: string; [key: string]: unknown }>();
expectTypeOf<Writable<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<Writable<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<Writable<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Writable<User, 'di'>>();
export const unlock = <T>(value: T): Writable<T> => value;
