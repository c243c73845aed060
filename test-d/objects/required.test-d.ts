import { expectTypeOf } from 'expect-type';
import type { KeysOf, Required } from '../../src/index.js';
import { type Bag, type Folder, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<Required<User>>().toEqualTypeOf<globalThis.Required<User>>();
expectTypeOf<Required<{ readonly a?: 1 | null; b?: 2; c: 3 | undefined }, 'a' | 'c'>>().toEqualTypeOf<{
  readonly a: 1 | null;
  b?: 2;
  c: 3 | undefined;
}>();
expectTypeOf<Required<{ a?: Payment }, 'a'>>().toEqualTypeOf<{ a: Payment }>();
expectTypeOf<Required<globalThis.Partial<Mixed>, 2 | typeof token>>().toEqualTypeOf<{ text?: 1; 2: 2; [token]: 3 }>();
expectTypeOf<Required<{ a?: 1 } | { b?: 2 } | null, 'a'>>().toEqualTypeOf<{ a: 1 } | { b?: 2 } | null>();
expectTypeOf<Required<Bag, 'etag'>>().toEqualTypeOf<{ size: number; readonly etag: string; [key: string]: unknown }>();
expectTypeOf<Required<Record<string, number>, 'a'>>().toEqualTypeOf<{ [key: string]: number; a: number }>();
expectTypeOf<Required<Folder, 'parent'>>().toEqualTypeOf<{ name: string; parent: Folder; children: Folder[] }>();
expectTypeOf<Required<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<Required<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<Required<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Required<User, 'boi'>>();
type Saved<T, Keys extends KeysOf<T>> = Required<T, Keys>;
expectTypeOf<Saved<{ a?: 1 }, 'a'>>().toEqualTypeOf<{ a: 1 }>();

export const forget = <T extends { a?: 1 }, Key extends keyof T>(value: Required<T, Key>): T => value;
