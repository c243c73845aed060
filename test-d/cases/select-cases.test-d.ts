import { expectTypeOf } from 'expect-type';
import type { SelectCases, WithTags } from '../../src/cases/select-cases.js';
import type { Card, Payment } from '../fixtures.js';

expectTypeOf<SelectCases<Payment | 'cash' | null, 'via', 'card' | 'cash', 'bank'>>().toEqualTypeOf<Card | 'cash'>();
expectTypeOf<WithTags<{ k: 1 | 2; a?: 0 }, 'k', 2 | 3>>().toEqualTypeOf<{ k: 2; a?: 0 }>();
