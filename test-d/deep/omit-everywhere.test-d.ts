import { expectTypeOf } from 'expect-type';
import type { Named, OmitEverywhere, OmitEverywhereObject, Simplify } from '../../src/index.js';
import type { Bag, Bank, Card, Folder, Json, Money, Payment } from '../fixtures.js';

type Holding<Extra> = Extra & {
  list: readonly (Extra | null)[];
  byId: Record<string, Extra>;
  index: Map<1, Extra>;
  at: Date;
};
expectTypeOf<OmitEverywhere<Holding<{ readonly a?: 1; b: 2; c?: 3 }>, 'b' | 'c'>>().toEqualTypeOf<
  Simplify<Holding<{ readonly a?: 1 }>>
>();
expectTypeOf<OmitEverywhere<{ pay: Payment }, 'pan'>>().toEqualTypeOf<{ pay: { via: 'card'; ref: string } | Bank }>();
expectTypeOf<OmitEverywhere<Bag, 'size'>>().toEqualTypeOf<{ readonly etag?: string; [key: string]: unknown }>();
expectTypeOf<OmitEverywhere<{ name: 1; file: File; json: Json }, 'name'>>().toEqualTypeOf<{ file: File; json: Json }>();
expectTypeOf<keyof OmitEverywhere<Folder, 'name'>['children'][0]['children'][0]>().toEqualTypeOf<
  'parent' | 'children'
>();
expectTypeOf<OmitEverywhere<{ via: 1; pay: Card }, 'via', { leaves: Card }>>().toEqualTypeOf<{ pay: Card }>();
expectTypeOf<OmitEverywhere<{ fee: Money }, 'code', { classes: true }>>().toEqualTypeOf<{ fee: { currency: {} } }>();
expectTypeOf<OmitEverywhere<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<OmitEverywhere<unknown, 'a'>>().toEqualTypeOf<unknown>();
expectTypeOf<OmitEverywhere<never, never>>().toEqualTypeOf<never>();
expectTypeOf<OmitEverywhereObject<Card, 'pan' | 'ref', {}>>().toEqualTypeOf<{ via: 'card' }>();
type Bare<T> = OmitEverywhere<T, '__typename'>;
expectTypeOf<Bare<{ __typename: 'A'; a: 1 }[]>>().toEqualTypeOf<{ a: 1 }[]>();
// @ts-expect-error no such key anywhere
expectTypeOf<OmitEverywhere<Folder, 'name' | 'nmae'>>();
// @ts-expect-error a key that only a leaf has
expectTypeOf<OmitEverywhere<{ fee: Money }, 'code'>>();
// @ts-expect-error no such option
expectTypeOf<OmitEverywhere<Folder, 'name', { leafs: Date }>>();

// The search for a key ends on two types that hold each other.
type Ping = { pong: Pong };
type Pong = { ping: Ping };
// @ts-expect-error neither has this key
expectTypeOf<OmitEverywhere<Ping, 'pang'>>();

// An object loses its name if it loses a field, at any depth.
type Signed = Named<{ by: Named<{ id: 1; pin: 2 }, 'By'>; at: Named<{ day: 3 }, 'At'> }, 'Signed'>;
expectTypeOf<OmitEverywhere<Signed, 'pin'>>().toEqualTypeOf<{
  by: { id: 1 };
  at: { day: 3; readonly '~name': 'At' };
}>();
expectTypeOf<OmitEverywhere<Named<{ id: 1; pin: 2 }[], 'Rows'>, 'pin'>>().toEqualTypeOf<{ id: 1 }[]>();
