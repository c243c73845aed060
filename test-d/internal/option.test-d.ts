import { expectTypeOf } from 'expect-type';
import type { IsOn, Option } from '../../src/internal/option.js';

expectTypeOf<Option<{ a?: 1 }, 'a'>>().toEqualTypeOf<1>();
expectTypeOf<Option<{}, 'a', 2>>().toEqualTypeOf<2>();
expectTypeOf<IsOn<{ a: true }, 'a'>>().toEqualTypeOf<true>();
expectTypeOf<IsOn<{ a: boolean }, 'a'>>().toEqualTypeOf<false>();
