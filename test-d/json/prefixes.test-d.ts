import { expectTypeOf } from 'expect-type';
import type { Named, Streaming } from '../../src/index.js';
import type { Assignable, Sku } from '../fixtures.js';

// A string literal has each of its prefixes, up to 64 characters.
declare enum Colour {
  Red = 'red',
}
declare enum Code {
  Gone = 41,
}
expectTypeOf<Streaming<''>>().toEqualTypeOf<''>();
expectTypeOf<Streaming<Colour>>().toEqualTypeOf<'' | 'r' | 're' | 'red'>();
expectTypeOf<Streaming<Sku | `id-${number}` | Uppercase<string>>>().toEqualTypeOf<string>();
type Sixteen = '0123456789abcdef';
type SixtyFour = `${Sixteen}${Sixteen}${Sixteen}${Sixteen}`;
expectTypeOf<Assignable<SixtyFour, Streaming<SixtyFour>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<'x', Streaming<SixtyFour>>>().toEqualTypeOf<false>();
expectTypeOf<Streaming<`${SixtyFour}!`>>().toEqualTypeOf<string>();

// A number literal has the prefixes of its digits.
expectTypeOf<Streaming<0>>().toEqualTypeOf<0>();
expectTypeOf<Streaming<-12.05>>().toEqualTypeOf<-1 | -12 | -12.05>();
expectTypeOf<Streaming<-0.25>>().toEqualTypeOf<0 | -0.2 | -0.25>();
expectTypeOf<Streaming<Code>>().toEqualTypeOf<4 | Code>();
expectTypeOf<Streaming<1e21>>().toEqualTypeOf<number>();
expectTypeOf<Streaming<Named<number, 'Cents'>>>().toEqualTypeOf<number>();
expectTypeOf<Streaming<Named<5, 'Five'>>>().toEqualTypeOf<number>();

expectTypeOf<Streaming<'abcdefghi'>>().toEqualTypeOf<
  '' | 'a' | 'ab' | 'abc' | 'abcd' | 'abcde' | 'abcdef' | 'abcdefg' | 'abcdefgh' | 'abcdefghi'
>();
expectTypeOf<Streaming<'abc' | 'wxyz'>>().toEqualTypeOf<'' | 'a' | 'ab' | 'abc' | 'w' | 'wx' | 'wxy' | 'wxyz'>();
