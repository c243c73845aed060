import { expectTypeOf } from 'expect-type';
import type { CallSignatures } from '../../src/functions/call-signatures.js';

expectTypeOf<CallSignatures<{ (): 0; (this: Date, a: 1): 1 }>>().toEqualTypeOf<[[unknown, [], 0], [Date, [a: 1], 1]]>();
expectTypeOf<CallSignatures<{ (): 0; (a: 1): 1; (a: 2): 2; (a: 3): 3; (a: 4): 4 }>['length']>().toEqualTypeOf<5>();
