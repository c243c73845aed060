import { expectTypeOf } from 'expect-type';
import type { OverrideAt } from '../../src/index.js';
import type { Payment } from '../fixtures.js';

type Row = { readonly a?: 1; b: 2 };
expectTypeOf<OverrideAt<{ x: Row | null }, 'x.a' | 'x.b', 3>>().toEqualTypeOf<{ x: { readonly a?: 3; b: 3 } | null }>();
expectTypeOf<OverrideAt<{ x: Row }, 'x' | 'x.a', 3>>().toEqualTypeOf<{ x: 3 }>();
expectTypeOf<OverrideAt<{ tags: readonly 1[] }, `tags.${number}`, 2>>().toEqualTypeOf<{ tags: readonly 2[] }>();
expectTypeOf<OverrideAt<{ tags: 1[] }, 'tags[0]', 2>>().toEqualTypeOf<{ tags: (1 | 2)[] }>();
expectTypeOf<OverrideAt<[at: 1, to?: 1], '1', 2>>().toEqualTypeOf<[at: 1, to?: 2]>();
expectTypeOf<OverrideAt<{ grid: Row[][] }, 'grid.b', Date>>().toEqualTypeOf<{
  grid: { readonly a?: 1; b: Date }[][];
}>();
expectTypeOf<OverrideAt<Record<string, { n: 1 }>, 'x.n', 2>>().toEqualTypeOf<Record<string, { n: 1 } | { n: 2 }>>();
expectTypeOf<OverrideAt<Record<string, 1>, string, 2>>().toEqualTypeOf<Record<string, 2>>();
expectTypeOf<OverrideAt<Payment, 'pan', never>['via']>().toEqualTypeOf<'card' | 'bank'>();
expectTypeOf<OverrideAt<Row, 'b', any>>().toEqualTypeOf<{ readonly a?: 1; b: any }>();
expectTypeOf<OverrideAt<any, 'a.b', 1>>().toEqualTypeOf<any>();
expectTypeOf<OverrideAt<never, never, 1>>().toEqualTypeOf<never>();
// @ts-expect-error past the end of a tuple
expectTypeOf<OverrideAt<[1], '1', 2>>();
