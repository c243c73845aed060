import { expectTypeOf } from 'expect-type';
import type { Named, RequiredKeys } from '../../src/index.js';
import type { Bag, Mixed, token, User } from '../fixtures.js';

expectTypeOf<RequiredKeys<User>>().toEqualTypeOf<'id' | 'name' | 'team'>();
expectTypeOf<RequiredKeys<{ a: 1 | undefined; b?: any; toString?: () => string }>>().toEqualTypeOf<'a'>();
expectTypeOf<RequiredKeys<{ a: 1 } | { a?: 1; b: 2 } | null>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<RequiredKeys<Mixed>>().toEqualTypeOf<'text' | 2 | typeof token>();
expectTypeOf<RequiredKeys<Bag>>().toEqualTypeOf<'size'>();
expectTypeOf<RequiredKeys<Record<string, 1>>>().toEqualTypeOf<never>();
expectTypeOf<RequiredKeys<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<'a'>();
expectTypeOf<RequiredKeys<any>>().toEqualTypeOf<never>();
expectTypeOf<RequiredKeys<unknown>>().toEqualTypeOf<never>();
expectTypeOf<RequiredKeys<never>>().toEqualTypeOf<never>();
export const read = <T>(value: T, key: RequiredKeys<T>) => value[key];

// A branded primitive has no fields.
expectTypeOf<RequiredKeys<string & { brand: 1 }>>().toBeNever();
