import { expectTypeOf } from 'expect-type';
import type { KeysOf, Named } from '../../src/index.js';
import type { Bag, Mixed, Payment, token } from '../fixtures.js';
import { some } from '../fixtures.js';

expectTypeOf<KeysOf<Payment | null | 'text'>>().toEqualTypeOf<'via' | 'ref' | 'pan' | 'iban'>();
expectTypeOf<KeysOf<Mixed>>().toEqualTypeOf<'text' | 2 | typeof token>();
expectTypeOf<KeysOf<Bag>>().toEqualTypeOf<string | number>();
expectTypeOf<KeysOf<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysOf<any>>().toEqualTypeOf<string | number | symbol>();
expectTypeOf<KeysOf<unknown>>().toEqualTypeOf<never>();
expectTypeOf<KeysOf<never>>().toEqualTypeOf<never>();
export const own = <T>(key: keyof T): KeysOf<T> => key;

// A key that is given as an argument is inferred as a literal.
declare function key<T, Key extends KeysOf<T>>(value: T, name: Key): [Key];
expectTypeOf(key(some<Payment>(), 'pan')).toEqualTypeOf<['pan']>();
