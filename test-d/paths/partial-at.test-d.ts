import { expectTypeOf } from 'expect-type';
import type { PartialAt, Path } from '../../src/index.js';
import type { Bag, Bank, Folder, Payment } from '../fixtures.js';

type Row = { readonly a?: 1; b: 2 };
expectTypeOf<PartialAt<{ x: Row | null; y: Row }, 'x.b'>>().toEqualTypeOf<{
  x: { readonly a?: 1; b?: 2 } | null;
  y: Row;
}>();
expectTypeOf<PartialAt<{ x: Row }, 'x' | 'x.b'>>().toEqualTypeOf<{ x?: { readonly a?: 1; b?: 2 } }>();
expectTypeOf<PartialAt<{ pay: Payment | Date }, 'pay.pan'>>().toEqualTypeOf<{
  pay: { via: 'card'; ref: string; pan?: string } | Bank | Date;
}>();
expectTypeOf<PartialAt<{ pair: [Row, Row] }, 'pair.0.b' | 'pair.1'>>().toEqualTypeOf<{
  pair: [{ readonly a?: 1; b?: 2 }, Row?];
}>();
expectTypeOf<PartialAt<Row[], '0.b'>>().toEqualTypeOf<(Row | { readonly a?: 1; b?: 2 })[]>();
expectTypeOf<PartialAt<{ tags: 1[] }, 'tags.0'>>().toEqualTypeOf<{ tags: (1 | undefined)[] }>();
expectTypeOf<PartialAt<Record<string, Row>, `${string}.b`>>().toEqualTypeOf<
  Record<string, { readonly a?: 1; b?: 2 }>
>();
expectTypeOf<PartialAt<Bag, 'size'>>().toEqualTypeOf<{
  size?: number;
  readonly etag?: string;
  [key: string]: unknown;
}>();
expectTypeOf<PartialAt<Folder, 'children.name'>['children'][0]['children']>().toEqualTypeOf<Folder[]>();
expectTypeOf<PartialAt<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<PartialAt<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<PartialAt<never, never>>().toEqualTypeOf<never>();
type Loosened<T, Given extends Path<T, Given>> = PartialAt<T, Given>;
expectTypeOf<Loosened<Row, 'b'>>().toEqualTypeOf<{ readonly a?: 1; b?: 2 }>();
// @ts-expect-error no such path
expectTypeOf<PartialAt<Folder, 'parent.nmae'>>();
