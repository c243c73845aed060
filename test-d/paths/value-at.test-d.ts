import { expectTypeOf } from 'expect-type';
import type { Path, ValueAt } from '../../src/index.js';
import { type Folder, type Json, type Payment, some, type User } from '../fixtures.js';

expectTypeOf<ValueAt<User, 'id' | 'team'>>().toEqualTypeOf<string | null>();
expectTypeOf<ValueAt<User, 'bio'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<{ a?: { b: 1 } }, 'a.b'>>().toEqualTypeOf<1 | undefined>();
expectTypeOf<ValueAt<{ a: { b: 1 | null } | string }, 'a.b'>>().toEqualTypeOf<1 | null | undefined>();
expectTypeOf<ValueAt<{ pay: Payment }, 'pay.pan'>>().toEqualTypeOf<string | undefined>();
expectTypeOf<ValueAt<{ pay: Payment }, 'pay.via'>>().toEqualTypeOf<'card' | 'bank'>();
expectTypeOf<ValueAt<{ rows: readonly { x: 1 }[][] }, 'rows.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ rows: { x: 1 }[] }, 'rows'>>().toEqualTypeOf<{ x: 1 }[]>();
expectTypeOf<ValueAt<{ 200: { 'text/x.y': { z: 1 } } }, '200.text/x.y.z'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ 'a.b': 1; a: { b: 2; c: 3 } }, 'a.b' | 'a.c'>>().toEqualTypeOf<1 | 3>();
expectTypeOf<ValueAt<{ 'a.b': 1; [key: string]: unknown }, 'a.b'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ byId: Record<string, { x: 1 }> }, 'byId.any.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ byId: Record<number, { x: 1 }> }, 'byId.7.x'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<{ data: Json }, 'data.a.b'>>().toEqualTypeOf<Json | undefined>();
expectTypeOf<ValueAt<{ a: never }, 'a'>>().toEqualTypeOf<never>();
expectTypeOf<ValueAt<{ a: unknown }, 'a'>>().toEqualTypeOf<unknown>();
expectTypeOf<ValueAt<{ a: any }, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<ValueAt<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such path
expectTypeOf<ValueAt<Folder, 'parent.nmae'>>();
// @ts-expect-error nothing is known of it
expectTypeOf<ValueAt<unknown, 'a'>>();
declare function get<T, const Given extends Path<T, Given>>(value: T, path: Given): ValueAt<T, Given>;
expectTypeOf(get(some<Folder>(), 'parent.parent.name')).toEqualTypeOf<string | undefined>();

declare enum Colour {
  Red = 'red',
  Blue = 'blue',
}
expectTypeOf<ValueAt<Record<Colour, { hex: 1 }>, 'red.hex'>>().toEqualTypeOf<1>();
expectTypeOf<ValueAt<Record<1 | 2, { hex: 1 }>, '1.hex'>>().toEqualTypeOf<1>();
