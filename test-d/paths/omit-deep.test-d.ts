import { expectTypeOf } from 'expect-type';
import type { Named, OmitDeep } from '../../src/index.js';
import {
  type Assignable,
  type Bag,
  type Bank,
  type Folder,
  type Json,
  type Payment,
  token,
  type User,
} from '../fixtures.js';

expectTypeOf<OmitDeep<{ readonly a?: { b: 1; readonly c?: 2 } | null | 'none'; d: 3 }, 'a.b'>>().toEqualTypeOf<{
  readonly a?: { readonly c?: 2 } | null | 'none';
  d: 3;
}>();
expectTypeOf<OmitDeep<{ a: { b: 1; c: 2 }; d: 3 }, 'a' | 'a.b'>>().toEqualTypeOf<{ d: 3 }>();
expectTypeOf<OmitDeep<{ pay: Payment | Date }, 'pay.pan'>>().toEqualTypeOf<{
  pay: { via: 'card'; ref: string } | Bank | Date;
}>();
expectTypeOf<OmitDeep<{ grid: readonly { x: 1; y: 2 }[][] }, 'grid.x'>>().toEqualTypeOf<{
  grid: readonly { y: 2 }[][];
}>();
expectTypeOf<OmitDeep<{ 'a.b': { c: 1; d: 2 }; 3: 3; [token]: 4 }, 'a.b.c' | '3'>>().toEqualTypeOf<{
  'a.b': { d: 2 };
  [token]: 4;
}>();
expectTypeOf<OmitDeep<{ bag: Bag }, 'bag.size'>>().toEqualTypeOf<{
  bag: { readonly etag?: string; [key: string]: unknown };
}>();
expectTypeOf<OmitDeep<Record<string, { x: 1; y: 2 }>, `${string}.x`>>().toEqualTypeOf<Record<string, { y: 2 }>>();
expectTypeOf<OmitDeep<Folder, 'parent.parent' | 'parent.children' | 'children'>>().toEqualTypeOf<{
  name: string;
  parent?: { name: string };
}>();
expectTypeOf<Assignable<OmitDeep<{ data: Json }, 'data.a'>, { data: Json }>>().toEqualTypeOf<true>();
expectTypeOf<OmitDeep<User, never>>().toEqualTypeOf<User>();
expectTypeOf<OmitDeep<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<OmitDeep<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such path
expectTypeOf<OmitDeep<Folder, 'parent.nmae'>>();

// A path may go through every element of a list, or through one position.
type Row = { a: 1; b: 2 };
expectTypeOf<OmitDeep<{ rows: Row[] }, `rows[${number}].a`>>().toEqualTypeOf<{ rows: { b: 2 }[] }>();
expectTypeOf<OmitDeep<{ rows: Row[] }, 'rows.0.a' | 'rows.1.b'>>().toEqualTypeOf<{
  rows: (Row | { b: 2 } | { a: 1 })[];
}>();
expectTypeOf<OmitDeep<{ rows: Row[] }, 'rows.0'>>().toEqualTypeOf<{ rows: (Row | undefined)[] }>();
expectTypeOf<OmitDeep<readonly [Row, Row, Row], '0' | '2.b'>>().toEqualTypeOf<readonly [unknown, Row, { a: 1 }]>();
expectTypeOf<OmitDeep<[Row, ...Row[]], '0.a' | '3.b'>>().toEqualTypeOf<[{ b: 2 }, ...(Row | { a: 1 })[]]>();
expectTypeOf<OmitDeep<[Row, Row] & { brand: 1 }, '1.a'>>().toEqualTypeOf<[Row, { b: 2 }] & { brand: 1 }>();

// A pattern after a plain key.
expectTypeOf<OmitDeep<{ rows: { a: 1; b: 2 }[] }, `rows.${number}.a`>>().toEqualTypeOf<{ rows: { b: 2 }[] }>();

// Generic code sees the constraint without the field, and not the constraint itself beside it.
export const asRecord = <T extends Lodger>(value: OmitDeep<T, 'home.zip'>): Record<string, unknown> => value;
interface Lodger {
  home: { city: string; zip: string };
}

// Each object on a path loses its name. Any other keeps it.
type Inner = Named<{ a: 1; b: 2 }, 'Inner'>;
type Outer = Named<{ first: Inner; second: Inner }, 'Outer'>;
expectTypeOf<OmitDeep<Inner, 'a'>>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<OmitDeep<Outer, 'first.a'>>().toEqualTypeOf<{ first: { b: 2 }; second: Inner }>();
expectTypeOf<OmitDeep<Named<Inner[], 'Rows'>, 'a'>>().toEqualTypeOf<{ b: 2 }[]>();
