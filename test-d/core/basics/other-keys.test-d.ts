import { expectTypeOf } from 'expect-type';
import type { OtherKeys } from '../../../src/core/basics/keys.js';
import type { Bag, Mixed, token } from '../../fixtures.js';

// The other keys are inferred at once, and are `never` where inference cannot be trusted.
expectTypeOf<OtherKeys<Mixed, 2>>().toEqualTypeOf<'text' | typeof token>();
expectTypeOf<OtherKeys<Mixed, keyof Mixed>>().toEqualTypeOf<never>();
expectTypeOf<OtherKeys<Bag, 'size'>>().toEqualTypeOf<never>();
