import { expectTypeOf } from 'expect-type';
import type { CanBeEmpty, NonEmpty } from '../../src/patches/emptiness.js';

expectTypeOf<CanBeEmpty<1[], false>>().toEqualTypeOf<true>();
expectTypeOf<CanBeEmpty<[...1[], 2], false>>().toEqualTypeOf<false>();
expectTypeOf<CanBeEmpty<number, false>>().toEqualTypeOf<false>();
expectTypeOf<CanBeEmpty<number, true>>().toEqualTypeOf<true>();
expectTypeOf<NonEmpty<0 | 1 | [] | null, true>>().toEqualTypeOf<1>();
