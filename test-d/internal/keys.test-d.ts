import { expectTypeOf } from 'expect-type';
import type { FieldAt, FieldKeys, IsIndexKey, Present } from '../../src/internal/keys.js';
import type { Bag, User } from '../fixtures.js';

expectTypeOf<FieldKeys<Bag>>().toEqualTypeOf<'size' | 'etag'>();
expectTypeOf<IsIndexKey<`x-${string}`>>().toEqualTypeOf<true>();
expectTypeOf<IsIndexKey<'toString'>>().toEqualTypeOf<false>();
expectTypeOf<Present<User, 'bio'>>().toEqualTypeOf<string>();
expectTypeOf<FieldAt<Bag, 'size'>>().toEqualTypeOf<number>();
