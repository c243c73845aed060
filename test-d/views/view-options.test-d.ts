import { expectTypeOf } from 'expect-type';
import type { FieldsOf, Model } from '../../src/index.js';
import type { Mixed, Payment } from '../fixtures.js';

expectTypeOf<FieldsOf<Model<Payment>>>().toEqualTypeOf<'via' | 'ref' | 'pan' | 'iban'>();
expectTypeOf<FieldsOf<Mixed>>().toEqualTypeOf<keyof Mixed>();
expectTypeOf<FieldsOf<unknown>>().toEqualTypeOf<never>();
