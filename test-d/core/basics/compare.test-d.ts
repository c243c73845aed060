import { expectTypeOf } from 'expect-type';
import type { IsAmong } from '../../../src/core/basics/compare.js';
import type { Equals, IsAny, IsUnion } from '../../../src/everyday/type-tests.js';
import type { Card, Payment } from '../../fixtures.js';

// The comparisons tell identical types, unions and `any` from their look-alikes.
expectTypeOf<Equals<{ a: 1 }, { a: 1 }>>().toEqualTypeOf<true>();
expectTypeOf<Equals<{ a: 1 }, { readonly a: 1 }>>().toEqualTypeOf<false>();
expectTypeOf<Equals<any, unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<Payment>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<{ a: 1 } | { a: 1; b?: 2 }>>().toEqualTypeOf<true>();
expectTypeOf<IsUnion<Card>>().toEqualTypeOf<false>();
expectTypeOf<IsUnion<never>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<any>>().toEqualTypeOf<true>();
expectTypeOf<IsAny<unknown>>().toEqualTypeOf<false>();
expectTypeOf<IsAny<never>>().toEqualTypeOf<false>();

// Membership is by identity, whatever alias a union goes by.
expectTypeOf<IsAmong<Card, Payment>>().toEqualTypeOf<true>();
expectTypeOf<IsAmong<Payment, Payment | null>>().toEqualTypeOf<true>();
expectTypeOf<IsAmong<Card & { more?: 1 }, Payment>>().toEqualTypeOf<false>();
