import { expectTypeOf } from 'expect-type';
import type { CaseNames, CasePayload, Enum, Named } from '../../src/index.js';
import type { Payment } from '../fixtures.js';

expectTypeOf<CasePayload<Payment | null, 'card'>>().toEqualTypeOf<{ ref: string; pan: string }>();
expectTypeOf<CasePayload<Payment, 'card' | 'bank'>>().toEqualTypeOf<
  { ref: string; pan: string } | { ref: string; iban: string }
>();
expectTypeOf<CasePayload<{ kind: 'a' | 'b'; readonly x?: 1 } | { kind: 'c' }, 'b'>>().toEqualTypeOf<{
  readonly x?: 1;
}>();
expectTypeOf<CasePayload<Enum<{ a: void; b: 1 }>, 'a'>>().toEqualTypeOf<{}>();
expectTypeOf<CasePayload<Enum<{ a: void; b: 1 }>, 'b'>>().toEqualTypeOf<{ value: 1 }>();
expectTypeOf<CasePayload<Payment | 'cash', 'cash'>>().toEqualTypeOf<{}>();
expectTypeOf<CasePayload<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'y', 'a'>>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<CasePayload<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such case
expectTypeOf<CasePayload<Payment, 'crad'>>();
type PayloadOf<Union, Name extends CaseNames<Union>> = CasePayload<Union, Name>;
expectTypeOf<PayloadOf<Payment, 'bank'>>().toEqualTypeOf<{ ref: string; iban: string }>();

// The name of a `Named` union is no part of a payload.
expectTypeOf<CasePayload<Named<Payment, 'Paid'>, 'card'>>().toEqualTypeOf<{ ref: string; pan: string }>();
