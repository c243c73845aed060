import { expectTypeOf } from 'expect-type';
import type { FieldAt, FieldKeys, IsIndexKey, ValueWhenPresent } from '../../../src/core/basics/keys.js';
import type { Bag, User } from '../../fixtures.js';

expectTypeOf<FieldKeys<Bag>>().toEqualTypeOf<'size' | 'etag'>();
expectTypeOf<IsIndexKey<`x-${string}`>>().toEqualTypeOf<true>();
expectTypeOf<IsIndexKey<'toString'>>().toEqualTypeOf<false>();
expectTypeOf<ValueWhenPresent<User, 'bio'>>().toEqualTypeOf<string>();
expectTypeOf<FieldAt<Bag, 'size'>>().toEqualTypeOf<number>();
