import { expectTypeOf } from 'expect-type';
import type { ConstructSignatures } from '../../src/functions/construct-signatures.js';

expectTypeOf<ConstructSignatures<{ new (): Date; new (a: 1): Date }>>().toEqualTypeOf<[[], [a: 1]]>();
expectTypeOf<ConstructSignatures<() => void>>().toEqualTypeOf<[]>();
