import { expectTypeOf } from 'expect-type';
import type { Path, PickDeep } from '../../src/index.js';
import type { Bag, Folder, Leaves, Payment, User } from '../fixtures.js';

expectTypeOf<PickDeep<{ readonly a?: { readonly b?: 1; c: 2 } | null | 'none'; d: 3 }, 'a.b'>>().toEqualTypeOf<{
  readonly a?: { readonly b?: 1 } | null | 'none';
}>();
expectTypeOf<PickDeep<{ a: { b: 1; c: 2 } }, 'a' | 'a.b'>>().toEqualTypeOf<{ a: { b: 1; c: 2 } }>();
expectTypeOf<PickDeep<{ pay: Payment }, 'pay.via' | 'pay.pan'>>().toEqualTypeOf<{
  pay: { via: 'card'; pan: string } | { via: 'bank' };
}>();
expectTypeOf<PickDeep<{ pay: Payment | Date }, 'pay.pan'>>().toEqualTypeOf<{ pay: { pan: string } | {} | Date }>();
expectTypeOf<PickDeep<{ grid: readonly ({ x: 1; y: 2 } | null)[][] }, 'grid.x'>>().toEqualTypeOf<{
  grid: readonly ({ x: 1 } | null)[][];
}>();
expectTypeOf<PickDeep<{ pair: [{ x: 1; y: 2 }, 3?] }, 'pair.x'>>().toEqualTypeOf<{ pair: [{ x: 1 }, 3?] }>();
expectTypeOf<PickDeep<User[], 'id'>>().toEqualTypeOf<{ readonly id: string }[]>();
expectTypeOf<PickDeep<{ 'a.b': { c: 1; d: 2 }; a: { e: 1; f: 2 }; 3: 3 }, 'a.b.c' | 'a.e' | '3'>>().toEqualTypeOf<{
  'a.b': { c: 1 };
  a: { e: 1 };
  3: 3;
}>();
expectTypeOf<PickDeep<{ bag: Bag }, 'bag.etag'>>().toEqualTypeOf<{ bag: { readonly etag?: string } }>();
expectTypeOf<PickDeep<Record<string, User>, 'me.name'>>().toEqualTypeOf<{ me: { name: string } }>();
expectTypeOf<PickDeep<Folder, 'parent.children.name'>>().toEqualTypeOf<{ parent?: { children: { name: string }[] } }>();
expectTypeOf<PickDeep<{ a: any; b: 1 }, 'a.x'>>().toEqualTypeOf<{ a: any }>();
expectTypeOf<PickDeep<User, never>>().toEqualTypeOf<{}>();
expectTypeOf<PickDeep<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<PickDeep<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such path
expectTypeOf<PickDeep<Folder, 'name' | 'children.nmae'>>();
// @ts-expect-error a leaf is not entered
expectTypeOf<PickDeep<Leaves, 'due.getTime'>>();
type Slim<T, Paths extends Path<T, Paths>> = PickDeep<T, Paths>;
expectTypeOf<Slim<Folder, 'name'>>().toEqualTypeOf<{ name: string }>();

// A path may go through every element of a list, or through one position.
type Order = { rows: readonly { a: 1; b: 2; c: 3 }[]; pair: [x: { a: 1; b: 2 }, y?: { a: 3; b: 4 }] };
expectTypeOf<PickDeep<Order, 'rows.0.a' | 'rows[1].b'>>().toEqualTypeOf<{ rows: readonly { a: 1; b: 2 }[] }>();
expectTypeOf<PickDeep<Order, 'rows.0' | 'rows.a'>>().toEqualTypeOf<{ rows: Order['rows'] }>();
expectTypeOf<PickDeep<Order, 'pair.1.a'>>().toEqualTypeOf<{ pair: [x: { a: 1; b: 2 }, y?: { a: 3 }] }>();
expectTypeOf<PickDeep<Order['rows'], `${number}.c`>>().toEqualTypeOf<readonly { c: 3 }[]>();

// A pattern after a plain key.
expectTypeOf<PickDeep<{ rows: { a: 1; b: 2 }[] }, `rows.${number}.a`>>().toEqualTypeOf<{ rows: { a: 1 }[] }>();
