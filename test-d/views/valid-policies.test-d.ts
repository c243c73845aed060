import { expectTypeOf } from 'expect-type';
import type { ValidPolicies } from '../../src/views/valid-policies.js';

expectTypeOf<keyof ValidPolicies<{ a: 1 }, { a: 'readOnly' }>>().toEqualTypeOf<'a'>();
expectTypeOf<keyof ValidPolicies<{ a: 1 }, { b: 'readOnly' }>>().toEqualTypeOf<'a' | "Unknown field 'b'. Expected">();
