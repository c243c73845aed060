import { expectTypeOf } from 'expect-type';
import type { OmitDeep, Path, PickDeep } from '../../src/index.js';
import type { Money } from '../fixtures.js';

// The rests of several paths stay with their own first keys.
interface Pair {
  left: { a: 1; b: 2 };
  right: { a: 3; b: 4 };
  id: 5;
}
expectTypeOf<PickDeep<Pair, 'left.a' | 'right.b' | 'id'>>().toEqualTypeOf<{ left: { a: 1 }; right: { b: 4 }; id: 5 }>();
expectTypeOf<OmitDeep<Pair, 'left.a' | 'right.b' | 'id'>>().toEqualTypeOf<{ left: { b: 2 }; right: { a: 3 } }>();
expectTypeOf<OmitDeep<Pair, 'left.a' | 'left.b'>>().toEqualTypeOf<{ left: {}; right: { a: 3; b: 4 }; id: 5 }>();
expectTypeOf<OmitDeep<Pair, 'left' | 'left.a' | 'right' | 'id'>>().toEqualTypeOf<{}>();
expectTypeOf<Path<Pair, 'id' | 'left.c'>>().toEqualTypeOf<'id' | 'left.a' | 'left.b'>();

expectTypeOf<OmitDeep<Money, never>>().toEqualTypeOf<Money>();

// A signature for numbers hides a numbered field from `keyof`.
interface Slots {
  [index: number]: 1 | 2;
  0: 1;
  id: 5;
  inner: { a: 1; b: 2 };
}
expectTypeOf<OmitDeep<Slots, 'id' | 'inner.a'>>().toEqualTypeOf<{ [index: number]: 1 | 2; 0: 1; inner: { b: 2 } }>();
expectTypeOf<OmitDeep<{ slots: Slots }, 'slots.id'>['slots'][0]>().toEqualTypeOf<1>();
