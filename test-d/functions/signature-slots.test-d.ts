import { expectTypeOf } from 'expect-type';
import type { AfterStart } from '../../src/functions/signature-slots.js';

expectTypeOf<AfterStart<[0, 0, 1, 2], 0>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<AfterStart<[0, 0], 0>>().toEqualTypeOf<[]>();
