import { expectTypeOf } from 'expect-type';
import type { IsSingleObject, ValueIfPresent, ValueOrUndefined } from '../../src/patches/merging.js';
import type { Payment, User } from '../fixtures.js';

expectTypeOf<IsSingleObject<User>>().toEqualTypeOf<true>();
expectTypeOf<IsSingleObject<Payment>>().toEqualTypeOf<false>();
expectTypeOf<ValueIfPresent<User, 'bio'>>().toEqualTypeOf<string>();
expectTypeOf<ValueOrUndefined<Record<string, 1>, 'a'>>().toEqualTypeOf<1 | undefined>();
