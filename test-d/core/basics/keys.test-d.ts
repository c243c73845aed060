import { expectTypeOf } from 'expect-type';
import type { FieldAt, FieldKeys, KeysAmong, Spellings, ValueWhenPresent } from '../../../src/core/basics/keys.js';
import type { IsIndexKey } from '../../../src/everyday/object-keys.js';
import type { Bag, User } from '../../fixtures.js';

// Named keys are told from index signatures, and are read beside them.
expectTypeOf<FieldKeys<Bag>>().toEqualTypeOf<'size' | 'etag'>();
expectTypeOf<IsIndexKey<`x-${string}`>>().toEqualTypeOf<true>();
expectTypeOf<IsIndexKey<'toString'>>().toEqualTypeOf<false>();
expectTypeOf<ValueWhenPresent<User, 'bio'>>().toEqualTypeOf<string>();
expectTypeOf<FieldAt<Bag, 'size'>>().toEqualTypeOf<number>();

// A field is read by its name, and a key that is missing gives `unknown`.
expectTypeOf<FieldAt<{ 1: 'a' } | null, '1'>>().toEqualTypeOf<'a'>();
expectTypeOf<FieldAt<{ a: 1 }, 'b'>>().toEqualTypeOf<unknown>();

// Only the text that a number is written as names that number.
expectTypeOf<Spellings<'1.0' | '0.5'>>().toEqualTypeOf<'1.0' | '0.5' | 0.5>();
expectTypeOf<Spellings<typeof Symbol.iterator>>().toEqualTypeOf<typeof Symbol.iterator>();
expectTypeOf<Spellings<never>>().toEqualTypeOf<never>();

// While either side waits, generic code reads the keys that both have.
expectTypeOf<KeysAmong<1 | 'a', '1' | 'b'>>().toEqualTypeOf<1>();
export const among = <Key extends string>(key: KeysAmong<Key, 'a'>): Key & 'a' => key;
