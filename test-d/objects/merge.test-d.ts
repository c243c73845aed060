import { expectTypeOf } from 'expect-type';
import type { Merge, Simplify } from '../../src/index.js';
import { type Bag, type Folder, type Mixed, token, type User } from '../fixtures.js';

expectTypeOf<Merge<User, { id: number; bio: 1; readonly name?: 2; more?: 3 }>>().toEqualTypeOf<{
  id: number;
  readonly name?: 2;
  bio: 1;
  team: string | null;
  more?: 3;
}>();
expectTypeOf<Merge<{ a: 1 } | null, { a: 2 } | { b: 3 }>>().toEqualTypeOf<{ a: 2 } | { a: 1; b: 3 } | null>();
expectTypeOf<Merge<Bag, { size: string }>>().toEqualTypeOf<{
  size: string;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<Merge<{ a: 1; b?: 1 }, { [key: string]: number; c: 2 }>>().toEqualTypeOf<
  Simplify<{ a: 1; b?: 1; c: 2 } & Record<string, number>>
>();
expectTypeOf<Merge<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<Record<string, 2>>();
expectTypeOf<Merge<Mixed, { '2': 'two'; [token]?: 4 }>[2 | typeof token]>().toEqualTypeOf<'two' | 4 | undefined>();
expectTypeOf<Merge<Folder, { name: 1 }>['children']>().toEqualTypeOf<Folder[]>();
expectTypeOf<Merge<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<Merge<{ a: 1 }, any>>().toEqualTypeOf<any>();
expectTypeOf<Merge<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Merge<never, { a: 1 }>>().toEqualTypeOf<never>();
type Stamped<T> = Merge<T, { at: Date }>;
expectTypeOf<Stamped<{ at: 1 }>>().toEqualTypeOf<{ at: Date }>();
// @ts-expect-error fields are an object
expectTypeOf<Merge<User, 'name'>>();

// A pattern for keys replaces no named field.
expectTypeOf<Merge<{ xa: 1 }, Record<`x${string}`, 2>>['xa']>().toEqualTypeOf<1>();
