import { expectTypeOf } from 'expect-type';
import type { KeyAsString, OmitIndexSignature } from '../../src/index.js';

expectTypeOf<KeyAsString<{ a?: 0; 1: 0; [Symbol.iterator]: 0 }>>().toEqualTypeOf<'a' | '1'>();
expectTypeOf<KeyAsString<{ a: 0; b: 0 } | { a: 0 }>>().toEqualTypeOf<'a'>();
expectTypeOf<KeyAsString<unknown>>().toEqualTypeOf<never>();
export const text = <T>(key: KeyAsString<T>): string => key;

expectTypeOf<OmitIndexSignature<{ [key: string]: unknown; [key: symbol]: 1; readonly id?: 1 }>>().toEqualTypeOf<{
  readonly id?: 1;
}>();
expectTypeOf<OmitIndexSignature<{ [key: `x-${string}`]: 1; a: 1 } | { b: 2 }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
