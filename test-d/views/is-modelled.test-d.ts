import { expectTypeOf } from 'expect-type';
import type { IsModelled } from '../../src/views/is-modelled.js';
import type { Card, Payment } from '../fixtures.js';

expectTypeOf<IsModelled<Card, Payment>>().toEqualTypeOf<true>();
expectTypeOf<IsModelled<Record<string, 1>, { a?: 1 }>>().toEqualTypeOf<false>();
