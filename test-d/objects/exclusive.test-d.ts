import { expectTypeOf } from 'expect-type';
import type { Exclusive } from '../../src/index.js';
import type { Assignable, Bag, Folder, Mixed, token } from '../fixtures.js';

expectTypeOf<Exclusive<{ readonly a?: 1; id: 0 } | { b: 2; id: 0 } | Date | 1[] | null>>().toEqualTypeOf<
  { readonly a?: 1; id: 0; b?: never } | { b: 2; id: 0; a?: never } | Date | 1[] | null
>();
expectTypeOf<Exclusive<{ a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<{ a: 1; b?: never } | { a: 1; b: 2 }>();
expectTypeOf<Exclusive<{} | { a: 1 }>>().toEqualTypeOf<{ a?: never } | { a: 1 }>();
expectTypeOf<Exclusive<Mixed | { z: 1 }>[typeof token]>().toEqualTypeOf<3 | undefined>();
expectTypeOf<Exclusive<Bag | { a: 1 }>['a']>().toEqualTypeOf<1 | undefined>();
expectTypeOf<Exclusive<Folder>>().toEqualTypeOf<Folder>();
expectTypeOf<Exclusive<any>>().toEqualTypeOf<any>();
expectTypeOf<Exclusive<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Exclusive<never>>().toEqualTypeOf<never>();
type Either<Left, Right> = Exclusive<Left | Right>;
expectTypeOf<Assignable<{ a: 1; b: 2 }, Either<{ a: 1 }, { b: 2 }>>>().toEqualTypeOf<false>();
