import { expectTypeOf } from 'expect-type';
import type { Anonymous } from '../../src/internal/anonymous.js';
import type { Payment } from '../fixtures.js';

expectTypeOf<Anonymous<Payment | null>>().toEqualTypeOf<Payment | null>();
expectTypeOf<Anonymous<never>>().toEqualTypeOf<never>();
expectTypeOf<Anonymous<any>>().toEqualTypeOf<any>();
