import { expectTypeOf } from 'expect-type';
import type { MissingKeys } from '../../src/index.js';
import type { Bag, Mixed, Payment, token, User } from '../fixtures.js';

expectTypeOf<MissingKeys<User, {}>>().toEqualTypeOf<'id' | 'name' | 'team'>();
expectTypeOf<MissingKeys<User, User>>().toEqualTypeOf<never>();
expectTypeOf<MissingKeys<User, { id: string | undefined; name: null; team: null }>>().toEqualTypeOf<'id' | 'name'>();
expectTypeOf<MissingKeys<{ a: 1; b: 1 }, { a: 1 } | { b: 1 }>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<MissingKeys<Payment, { via: 'card'; ref: string }>>().toEqualTypeOf<'pan'>();
expectTypeOf<MissingKeys<Payment, { ref: string }>>().toEqualTypeOf<'via' | 'pan' | 'iban'>();
expectTypeOf<MissingKeys<Bag, Record<string, number>>>().toEqualTypeOf<'size'>();
expectTypeOf<MissingKeys<Mixed, { text: 1 }>>().toEqualTypeOf<2 | typeof token>();
expectTypeOf<MissingKeys<{ a: 1 }, { a: any }>>().toEqualTypeOf<never>();
expectTypeOf<MissingKeys<User, any>>().toEqualTypeOf<never>();
expectTypeOf<MissingKeys<{ a: 1 }, unknown>>().toEqualTypeOf<'a'>();
expectTypeOf<MissingKeys<never, {}>>().toEqualTypeOf<never>();
