import { expectTypeOf } from 'expect-type';
import type { Partial, Simplify } from '../../src/index.js';
import { type Bag, type Bank, type Folder, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<Partial<User>>().toEqualTypeOf<globalThis.Partial<User>>();
expectTypeOf<Partial<[1, 2]>>().toEqualTypeOf<[1?, 2?]>();
expectTypeOf<Partial<User, 'id'>>().toEqualTypeOf<{
  readonly id?: string;
  name: string;
  bio?: string;
  team: string | null;
}>();
expectTypeOf<Partial<{ a: 1; b: 2 }, 'a' | 'b'>>().toEqualTypeOf<{ a?: 1; b?: 2 }>();
expectTypeOf<Partial<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Partial<Mixed, 2 | typeof token>>().toEqualTypeOf<{ text: 1; 2?: 2; [token]?: 3 }>();
expectTypeOf<Partial<Mixed, 'text'>>().toEqualTypeOf<{ text?: 1; 2: 2; [token]: 3 }>();
expectTypeOf<Partial<Payment | null, 'pan'>>().toEqualTypeOf<
  { via: 'card'; ref: string; pan?: string } | Bank | null
>();
expectTypeOf<Partial<Bag, 'size'>>().toEqualTypeOf<{ size?: number; readonly etag?: string; [key: string]: unknown }>();
expectTypeOf<Partial<{ a: 1; b: 1; [key: string]: 1 }, 'a'>>().toEqualTypeOf<
  Simplify<{ a?: 1; b: 1 } & Record<string, 1>>
>();
expectTypeOf<Partial<{ a: 1; 'x-b': 1; [key: `x-${string}`]: 1 }, 'a'>>().toEqualTypeOf<{
  a?: 1;
  'x-b': 1;
  [key: `x-${string}`]: 1;
}>();
expectTypeOf<Partial<Folder, 'name'>>().toEqualTypeOf<{ name?: string; parent?: Folder; children: Folder[] }>();
expectTypeOf<Partial<Date | { a: 1 }, 'a'>>().toEqualTypeOf<Date | { a?: 1 }>();
expectTypeOf<Partial<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<Partial<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<Partial<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Partial<User, 'nmae'>>();

export const widen = <T>(value: T): Partial<T> => value;
export const widenKey = <T extends { id: string }>(value: T): Partial<T, 'id'> => value;
type Draft<T, Keys extends keyof T> = Partial<T, Keys>;
expectTypeOf<Draft<{ a: 1; b: 2 }, 'a'>>().toEqualTypeOf<{ a?: 1; b: 2 }>();

export const loosen = <Key extends 'a' | 'b'>(value: { a: 1; b: 2 }): Partial<{ a: 1; b: 2 }, Key> => value;
