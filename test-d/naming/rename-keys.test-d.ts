import { expectTypeOf } from 'expect-type';
import type { RenameKeys } from '../../src/index.js';
import { type Bag, type Bank, type Mixed, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<RenameKeys<User, { id: 'key'; bio: 'about' }>>().toEqualTypeOf<{
  readonly key: string;
  name: string;
  about?: string;
  team: string | null;
}>();
expectTypeOf<RenameKeys<{ a: 1; b: 2 }, { a: 'b'; b: 'a' }>>().toEqualTypeOf<{ b: 1; a: 2 }>();
expectTypeOf<RenameKeys<Mixed, { 2: 'two'; [token]: 'three'; text: 1 }>>().toEqualTypeOf<{ 1: 1; two: 2; three: 3 }>();
expectTypeOf<RenameKeys<Payment | null, { pan: 'number' }>>().toEqualTypeOf<
  { via: 'card'; ref: string; number: string } | Bank | null
>();
expectTypeOf<RenameKeys<Bag, { size: 'length' }>>().toEqualTypeOf<{
  length: number;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<RenameKeys<any, { a: 'b' }>>().toEqualTypeOf<any>();
expectTypeOf<RenameKeys<unknown, {}>>().toEqualTypeOf<unknown>();
expectTypeOf<RenameKeys<never, {}>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<RenameKeys<User, { id: 'key'; nmae: 'title' }>>();
// @ts-expect-error the new name is taken
expectTypeOf<RenameKeys<User, { id: 'name' }>>();
// @ts-expect-error two keys get one name
expectTypeOf<RenameKeys<User, { id: 'x'; name: 'x' }>>();
// @ts-expect-error a new name is a key
expectTypeOf<RenameKeys<User, { id: true }>>();
type Keyed<T extends { _id: string }> = RenameKeys<T, { _id: 'id' }>;
expectTypeOf<Keyed<{ _id: string }>>().toEqualTypeOf<{ id: string }>();

// A union of tables gives a union, and each table is checked.
expectTypeOf<RenameKeys<{ a: 1; b: 2 }, { a: 'x' } | { a: 'y'; b: 'z' }>>().toEqualTypeOf<
  { x: 1; b: 2 } | { y: 1; z: 2 }
>();
// @ts-expect-error a widened name
expectTypeOf<RenameKeys<User, { id: string }>>();
// @ts-expect-error a pattern
expectTypeOf<RenameKeys<User, { id: `x${string}` }>>();
// @ts-expect-error a choice of names
expectTypeOf<RenameKeys<User, { id: 'x' | 'y' }>>();
// @ts-expect-error no such key in one of the tables
expectTypeOf<RenameKeys<User, { id: 'x' } | { nmae: 'y' }>>();
