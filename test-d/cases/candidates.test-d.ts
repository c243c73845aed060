import { expectTypeOf } from 'expect-type';
import type { Candidates, LiteralKeys } from '../../src/cases/candidates.js';
import type { Payment } from '../fixtures.js';

expectTypeOf<Candidates<Payment>>().toEqualTypeOf<'via'>();
expectTypeOf<Candidates<{ a: 1; b: null } | { a: 2; b: 3 }>>().toEqualTypeOf<'a'>();
expectTypeOf<LiteralKeys<{ a: 1; b: string; c: null | 2 }>>().toEqualTypeOf<'a' | 'c'>();
