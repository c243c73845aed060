import type * as ESTree from 'estree';
import { expectTypeOf } from 'expect-type';
import type { CaseNames } from '../../src/index.js';
import type { Level, Payment } from '../fixtures.js';
import { some } from '../fixtures.js';

expectTypeOf<CaseNames<Payment | 'cash' | null | undefined>>().toEqualTypeOf<'card' | 'bank' | 'cash'>();
expectTypeOf<CaseNames<{ ok: true } | { ok: false }>>().toEqualTypeOf<boolean>();
expectTypeOf<CaseNames<Level>>().toEqualTypeOf<Level>();
expectTypeOf<CaseNames<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }, 'b'>>().toEqualTypeOf<1 | 2>();
expectTypeOf<CaseNames<ESTree.Node>>().toEqualTypeOf<ESTree.Node['type']>();
expectTypeOf<CaseNames<any>>().toEqualTypeOf<any>();
expectTypeOf<CaseNames<never>>().toEqualTypeOf<never>();
// @ts-expect-error ambiguous
expectTypeOf<CaseNames<{ a: 'x'; b: 1 } | { a: 'y'; b: 2 }>>();
// @ts-expect-error no discriminant
expectTypeOf<CaseNames<{ a: 1 } | { b: 2 }>>();
// @ts-expect-error no union at all
expectTypeOf<CaseNames<unknown>>();
// @ts-expect-error the key holds no literals
expectTypeOf<CaseNames<Payment, 'ref'>>();

// A name that is given as an argument is inferred as a literal.
declare function name<Union, Name extends CaseNames<Union>>(value: Union, tag: Name): [Name];
expectTypeOf(name(some<Payment>(), 'card')).toEqualTypeOf<['card']>();
