import { expectTypeOf } from 'expect-type';
import type { OtherKeys } from '../../../src/core/basics/other-keys.js';
import type { Bag, Mixed, token } from '../../fixtures.js';

expectTypeOf<OtherKeys<Mixed, 2>>().toEqualTypeOf<'text' | typeof token>();
expectTypeOf<OtherKeys<Mixed, keyof Mixed>>().toEqualTypeOf<never>();
expectTypeOf<OtherKeys<Bag, 'size'>>().toEqualTypeOf<never>();
