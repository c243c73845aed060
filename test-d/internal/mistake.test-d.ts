import { expectTypeOf } from 'expect-type';
import type { Refuse, Unknown } from '../../src/internal/mistake.js';

expectTypeOf<Unknown<'b', 'key', 'a'>>().toEqualTypeOf<{ "Unknown key 'b'. Expected": 'a' }>();
expectTypeOf<Unknown<never, 'key', 'a'>>().toEqualTypeOf<never>();
expectTypeOf<Refuse<never>>().toEqualTypeOf<unknown>();
