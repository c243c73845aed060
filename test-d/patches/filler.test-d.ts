import { expectTypeOf } from 'expect-type';
import type { Filler } from '../../src/index.js';
import type { Bag, Folder, User } from '../fixtures.js';

expectTypeOf<Filler<User>>().toEqualTypeOf<{ bio?: string; team?: string }>();
expectTypeOf<
  Filler<{
    readonly a: readonly 1[];
    b: ReadonlyMap<1, 1>;
    c: [1, 2];
    d: [1?];
    e: Date;
    f: 1 | undefined;
    g: { x?: 1 };
  }>
>().toEqualTypeOf<{ readonly a?: readonly 1[]; b?: ReadonlyMap<1, 1>; d?: [1?]; f?: 1 }>();
expectTypeOf<Filler<{ n: number; on: boolean; text: string }, { extendable: 'n' | 'on' }>>().toEqualTypeOf<{
  n?: number;
  on?: boolean;
}>();
expectTypeOf<Filler<{ a?: 1; b: 1 } | { c: 1[] }>>().toEqualTypeOf<{ a?: 1 } | { c?: 1[] }>();
expectTypeOf<Filler<Record<string, 1>>>().toEqualTypeOf<Record<string, 1>>();
expectTypeOf<Filler<{ a: any; u: unknown }>>().toEqualTypeOf<{ a?: any; u?: unknown }>();
expectTypeOf<Filler<Folder>>().toEqualTypeOf<{ parent?: Folder; children?: Folder[] }>();
expectTypeOf<Filler<any>>().toEqualTypeOf<any>();
expectTypeOf<Filler<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Filler<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Filler<User, { extendable: 'nmae' }>>();
// @ts-expect-error no such option
expectTypeOf<Filler<User, { extend: 'name' }>>();

// A record can be filled, unless it has a required field.
expectTypeOf<Filler<{ a: Record<string, 1>; b: Record<`x${string}`, 1>; c: Bag; d: Record<'k', 1> }>>().toEqualTypeOf<{
  a?: Record<string, 1>;
  b?: Record<`x${string}`, 1>;
}>();

// A list that cannot be empty cannot be filled.
expectTypeOf<Filler<{ some: [...1[], 2]; n: number }>>().toEqualTypeOf<{}>();
