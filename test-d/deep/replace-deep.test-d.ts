import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { ReplaceDeep, ReplaceDeepObject } from '../../src/index.js';
import type { Folder, Json, Leaves, Money } from '../fixtures.js';

type Holding<V> = {
  readonly a?: V | null;
  list: readonly V[][];
  pair: [V, 1?, ...V[]];
  byId: Record<string, { v: V }>;
  index: Map<bigint, V>;
  seen: Set<V>;
  later: Promise<V>;
};
expectTypeOf<ReplaceDeep<Holding<bigint>, bigint, string>>().toEqualTypeOf<Holding<string>>();
expectTypeOf<ReplaceDeep<Holding<Decimal | Date>, Decimal | Date, number>>().toEqualTypeOf<Holding<number>>();
expectTypeOf<ReplaceDeep<{ a: { x: 1; b: { x: 1 } } }, { x: 1 }, 2>>().toEqualTypeOf<{ a: 2 }>();
expectTypeOf<ReplaceDeep<{ a: 1 }, 1, { a: 1 }>>().toEqualTypeOf<{ a: { a: 1 } }>();
expectTypeOf<ReplaceDeep<{ a: 1 | null }, null, never>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ReplaceDeep<Leaves, bigint, string>>().toEqualTypeOf<Leaves>();
expectTypeOf<ReplaceDeep<Json, bigint, string>>().toEqualTypeOf<Json>();
expectTypeOf<ReplaceDeep<Folder, string, 1>['children'][0]['children'][0]['name']>().toEqualTypeOf<1>();
expectTypeOf<ReplaceDeep<{ a: { n: 1 }; n: 1 }, 1, 2, { leaves: { n: 1; a?: never } }>>().toEqualTypeOf<{
  a: { n: 1 };
  n: 2;
}>();
expectTypeOf<ReplaceDeep<Money, string, 1, { classes: true }>>().toEqualTypeOf<{ currency: { code: 1 } }>();
expectTypeOf<ReplaceDeep<any, 1, 2>>().toEqualTypeOf<any>();
expectTypeOf<ReplaceDeep<unknown, 1, 2>>().toEqualTypeOf<unknown>();
expectTypeOf<ReplaceDeep<never, 1, 2>>().toEqualTypeOf<never>();
expectTypeOf<ReplaceDeepObject<{ a: 1 }, 1, 2, {}>>().toEqualTypeOf<{ a: 2 }>();
type Sent<T> = ReplaceDeep<T, bigint, string>;
expectTypeOf<Sent<bigint[]>>().toEqualTypeOf<string[]>();
// @ts-expect-error no such option
expectTypeOf<ReplaceDeep<Folder, 1, 2, { leafs: Date }>>();
