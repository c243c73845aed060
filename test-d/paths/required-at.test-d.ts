import { expectTypeOf } from 'expect-type';
import type { RequiredAt, RequiredAtOptions } from '../../src/index.js';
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

// `parents` makes every key on the way required too.
type Reply = { user?: { 'a.b'?: { mail?: 1; bio?: 2 } | null; rows?: [{ id?: 3 }?] }; more?: 4 };
expectTypeOf<RequiredAt<Reply, 'user.a.b.mail' | 'user.rows.0.id', { parents: true }>>().toEqualTypeOf<{
  user: { 'a.b': { mail: 1; bio?: 2 } | null; rows: [{ id: 3 }] };
  more?: 4;
}>();
expectTypeOf<RequiredAt<{ rows?: { at?: { x?: 1 } }[] }, 'rows.at.x', { parents: true }>>().toEqualTypeOf<{
  rows: { at: { x: 1 } }[];
}>();
expectTypeOf<RequiredAt<{ at?: { x?: 1 } }, 'at.x', { parents: false }>>().toEqualTypeOf<{ at?: { x: 1 } }>();
// @ts-expect-error no such option
expectTypeOf<RequiredAt<Reply, 'user', { parent: true }>>();

type Filled<Options extends RequiredAtOptions> = RequiredAt<{ at?: { x?: 1 } }, 'at.x', Options>;
expectTypeOf<Filled<{ parents: true }>>().toEqualTypeOf<{ at: { x: 1 } }>();
