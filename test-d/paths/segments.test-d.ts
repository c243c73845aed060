import { expectTypeOf } from 'expect-type';
import type { End, SplitPath, Unlisted } from '../../src/paths/segments.js';

expectTypeOf<SplitPath<{ a: 1; 2: 1 }, 'a.b.c' | '2' | 'x'>>().toEqualTypeOf<['a', 'b.c'] | [2, End]>();
expectTypeOf<SplitPath<{ a: 1; 'a.b': 1 }, 'a.b.c'>>().toEqualTypeOf<['a.b', 'c']>();
expectTypeOf<Unlisted<1[][] | 2>>().toEqualTypeOf<1 | 2>();
