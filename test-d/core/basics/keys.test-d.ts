import { expectTypeOf } from 'expect-type';
import type { FieldAt, FieldKeys, IsIndexKey, ValueWhenPresent } from '../../../src/core/basics/keys.js';
import type { Bag, User } from '../../fixtures.js';

// Named keys are told from index signatures, and are read beside them.
expectTypeOf<FieldKeys<Bag>>().toEqualTypeOf<'size' | 'etag'>();
expectTypeOf<IsIndexKey<`x-${string}`>>().toEqualTypeOf<true>();
expectTypeOf<IsIndexKey<'toString'>>().toEqualTypeOf<false>();
expectTypeOf<ValueWhenPresent<User, 'bio'>>().toEqualTypeOf<string>();
expectTypeOf<FieldAt<Bag, 'size'>>().toEqualTypeOf<number>();
