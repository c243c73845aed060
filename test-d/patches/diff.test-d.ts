import { expectTypeOf } from 'expect-type';
import type { Diff } from '../../src/index.js';
import type { Card, Payment, User } from '../fixtures.js';

expectTypeOf<Diff<{ a: 1; b: 1; gone: 1 }, { a: 1; b: null; readonly c?: 2 }>>().toEqualTypeOf<{
  b: null;
  readonly c?: 2;
}>();
expectTypeOf<Diff<{ a: 1 | 2; b?: 1; c: 1; d: string }, { a: 1; b: 1; c?: 1; d: string }>>().toEqualTypeOf<{
  a: 1;
  b: 1;
  c?: 1;
}>();
expectTypeOf<Diff<User, User>>().toEqualTypeOf<{}>();
expectTypeOf<Diff<Payment, Payment>>().toEqualTypeOf<{}>();
expectTypeOf<Diff<Payment, Card>>().toEqualTypeOf<{ via: 'card'; pan: string }>();
expectTypeOf<Diff<Card, Payment>>().toEqualTypeOf<{} | { via: 'bank'; iban: string }>();
expectTypeOf<Diff<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<Record<string, 2>>();
expectTypeOf<Diff<Record<string, 1>, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Diff<{ a: { b: 1; c: 1 } }, { a: { b: 1; c: 2 } }>>().toEqualTypeOf<{ a: { b: 1; c: 2 } }>();
type Deep<Before, After> = Diff<Before, After, { deep: true }>;
expectTypeOf<
  Deep<{ a: { b: 1; c: 1 }; d: { e: 1 }; f: [1] }, { a: { b: 1; c: 2 }; d: { e: 1 }; f: [1, 2] }>
>().toEqualTypeOf<{ a: { c: 2 }; f: [1, 2] }>();
expectTypeOf<Deep<{ a?: { b: 1 } }, { a: { b: 1; c: 2 } }>>().toEqualTypeOf<{ a: { b: 1; c: 2 } }>();
interface Before {
  next: Before;
  v: 1;
  same: 0;
}
interface After {
  next: After;
  v: 2;
  same: 0;
}
expectTypeOf<keyof Deep<Before, After>['next']['next']>().toEqualTypeOf<'next' | 'v'>();
expectTypeOf<Diff<unknown, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<Diff<{ a: 1 }, any>>().toEqualTypeOf<any>();
expectTypeOf<Diff<{ a: 1 }, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such option
expectTypeOf<Diff<{}, {}, { depe: true }>>();

// A number and its text are one key.
expectTypeOf<Diff<{ 1: 1 }, { '1': 1; a: 2 }>>().toEqualTypeOf<{ a: 2 }>();
