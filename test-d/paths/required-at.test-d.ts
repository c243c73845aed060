import { expectTypeOf } from 'expect-type';
import type { RequiredAt } from '../../src/index.js';
import type { Folder, Leaves } from '../fixtures.js';

type Row = { readonly a?: 1; b: 2 };
expectTypeOf<RequiredAt<{ x?: Row | null }, 'x.a'>>().toEqualTypeOf<{ x?: { readonly a: 1; b: 2 } | null }>();
expectTypeOf<RequiredAt<{ x?: Row | null; y?: 1 }, 'x'>>().toEqualTypeOf<{ x: Row | null; y?: 1 }>();
expectTypeOf<RequiredAt<{ rows?: Row[] }, `rows.${number}.a`>>().toEqualTypeOf<{ rows?: { readonly a: 1; b: 2 }[] }>();
expectTypeOf<RequiredAt<{ pair: [Row?, Row?] }, 'pair.0' | 'pair.0.a'>>().toEqualTypeOf<{
  pair: [{ readonly a: 1; b: 2 }, Row?];
}>();
expectTypeOf<RequiredAt<Row[], '[0].a'>>().toEqualTypeOf<(Row | { readonly a: 1; b: 2 })[]>();
expectTypeOf<RequiredAt<{ tags: (1 | undefined)[] }, 'tags.0'>>().toEqualTypeOf<{ tags: (1 | undefined)[] }>();
expectTypeOf<RequiredAt<{ env: Record<string, 1> }, 'env.HOME'>>().toEqualTypeOf<{
  env: { [key: string]: 1; HOME: 1 };
}>();
expectTypeOf<RequiredAt<Folder, 'parent' | 'parent.parent'>['parent']['parent']>().toEqualTypeOf<Folder>();
expectTypeOf<RequiredAt<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<RequiredAt<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error a leaf is not entered
expectTypeOf<RequiredAt<Leaves, 'due.getTime'>>();

// As in the other edits, `any` stands for every key at the top.
expectTypeOf<RequiredAt<{ a?: { b?: 1 }; c: 2 }, any>>().toEqualTypeOf<{ a: { b?: 1 }; c: 2 }>();
