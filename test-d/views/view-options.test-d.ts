import { expectTypeOf } from 'expect-type';
import type { FieldsOf, Model } from '../../src/index.js';
import type { Mixed, Payment } from '../fixtures.js';

// `FieldsOf` gives the keys of each member of a model or a plain type.
expectTypeOf<FieldsOf<Model<Payment>>>().toEqualTypeOf<'via' | 'ref' | 'pan' | 'iban'>();
expectTypeOf<FieldsOf<Mixed>>().toEqualTypeOf<keyof Mixed>();
expectTypeOf<FieldsOf<unknown>>().toEqualTypeOf<never>();
