import { expectTypeOf } from 'expect-type';
import type { Named, OptionalKeys, Partial } from '../../src/index.js';
import { type Bag, token, type User } from '../fixtures.js';

expectTypeOf<OptionalKeys<User>>().toEqualTypeOf<'bio'>();
expectTypeOf<OptionalKeys<{ a: 1 | undefined; 2?: 2; [token]?: 3 }>>().toEqualTypeOf<2 | typeof token>();
expectTypeOf<OptionalKeys<{ a?: 1 } | { a: 1; b?: 2 } | null>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<OptionalKeys<Bag>>().toEqualTypeOf<'etag'>();
expectTypeOf<OptionalKeys<Record<`x-${string}`, 1>>>().toEqualTypeOf<never>();
expectTypeOf<OptionalKeys<Partial<Named<{ a: 1 }, 'A'>>>>().toEqualTypeOf<'a'>();
expectTypeOf<OptionalKeys<any>>().toEqualTypeOf<never>();
expectTypeOf<OptionalKeys<unknown>>().toEqualTypeOf<never>();
expectTypeOf<OptionalKeys<never>>().toEqualTypeOf<never>();
export const read = <T>(value: T, key: OptionalKeys<T>) => value[key];

// A branded primitive has no fields.
expectTypeOf<OptionalKeys<string & { brand?: 1 }>>().toBeNever();
