import { expectTypeOf } from 'expect-type';
import type { RequiredNonNull, Writable } from '../../src/index.js';
import { type Assignable, type Bag, type Mixed, some, token, type User } from '../fixtures.js';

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

expectTypeOf<Writable<ReadonlySet<readonly 1[]> | ReadonlyMap<1, 2> | Map<3, 4>>>().toEqualTypeOf<
  Set<readonly 1[]> | Map<1, 2> | Map<3, 4>
>();
interface Tagged extends ReadonlySet<1> {
  readonly tag: 'a';
}
export const tagged: Set<1> & { tag: 'a' } = some<Writable<Tagged>>();
export function assign<T extends User, Key extends keyof T>(value: T, key: Key, field: T[Key]): T {
  const copy: Writable<T> = { ...value };
  copy[key] = field;
  copy.id = value.id;
  return copy;
}
interface Editor<T> {
  draft: Writable<T>;
  done: RequiredNonNull<T>;
}
expectTypeOf<Assignable<Editor<User>, Editor<{ id: string }>>>().toEqualTypeOf<true>();

// A generic call signature is kept, with its constraints.
type Picker = { <T extends { a: 1 }>(from: T): (keyof T)[]; readonly version: 1 };
expectTypeOf<Parameters<Writable<Picker>>>().toEqualTypeOf<[from: { a: 1 }]>();
