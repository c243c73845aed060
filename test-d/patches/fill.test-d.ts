import { expectTypeOf } from 'expect-type';
import type { Fill, Filler, Patch } from '../../src/index.js';
import type { Folder, User } from '../fixtures.js';

expectTypeOf<
  Fill<{ a: null; b: undefined; c: []; d: 1; e: [1] }, { a: 2; b: 2; c: [2]; d: 2; e: [2]; f: 2 }>
>().toEqualTypeOf<{ a: 2; b: 2; c: [2]; d: 1; e: [1]; f: 2 }>();
expectTypeOf<Fill<{ readonly a: 1 | null; b?: 1; c: null; d?: 1 }, { a: 2; b: 2; c?: 2; d?: 2 }>>().toEqualTypeOf<{
  readonly a: 1 | 2;
  b: 1 | 2;
  c: 2 | null;
  d?: 1 | 2;
}>();
expectTypeOf<Fill<{ a: 1[]; b: Set<1> }, { a: [2]; b: Set<2> }>>().toEqualTypeOf<{
  a: 1[] | [2];
  b: Set<1> | Set<2>;
}>();
expectTypeOf<Fill<{ a: 0; b: false; c: '' }, { a: 1; b: true; c: 'x' }>>().toEqualTypeOf<{ a: 0; b: false; c: '' }>();
expectTypeOf<
  Fill<{ a: 0; b: boolean; c: '' | 'y'; d: 5 }, { a: 1; b: true; c: 'x'; d: 1 }, { extendable: 'a' | 'b' | 'c' | 'd' }>
>().toEqualTypeOf<{ a: 1; b: true; c: 'x' | 'y'; d: 5 }>();
expectTypeOf<Fill<User, Filler<User>>>().toEqualTypeOf<User>();
expectTypeOf<Fill<Folder, Filler<Folder>>>().toEqualTypeOf<Folder>();
expectTypeOf<Fill<{ a: null } | { a: 1 }, { a: 2 }>>().toEqualTypeOf<{ a: 2 } | { a: 1 }>();
expectTypeOf<Fill<Record<string, 1>, { a: 1 }>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
expectTypeOf<Fill<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<Fill<unknown, { a: 1 }>>().toEqualTypeOf<unknown>();
expectTypeOf<Fill<never, { a: 1 }>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<Fill<User, {}, { extendable: 'nmae' }>>();

expectTypeOf<Fill<{ a: Record<string, 1> }, { a: Record<string, 2> }>>().toEqualTypeOf<{
  a: Record<string, 1> | Record<string, 2>;
}>();
expectTypeOf<Fill<{ 1: null }, { '1': 2 }>[1]>().toEqualTypeOf<2>();

expectTypeOf<Fill<{ a: 0 | 1 | [] | null }, { a: 2 }, { extendable: 'a' }>>().toEqualTypeOf<{ a: 1 | 2 }>();

export const read = <T extends { id: string }>(full: Fill<T, Patch<T>>): string | undefined => full.id;

// Two unions of more than sixteen cases give one member for each case of the first.
type Tag = `${'a' | 'b' | 'c'}${1 | 2 | 3 | 4 | 5 | 6}`;
type Cases<Value> = { [Each in Tag]: { kind: Each; value: Value extends null ? null : Each } }[Tag];
expectTypeOf<Extract<Fill<Cases<null>, Cases<1>>, { kind: 'a1' }>>().toEqualTypeOf<{ kind: 'a1'; value: Tag }>();
