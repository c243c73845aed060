import { expectTypeOf } from 'expect-type';
import type { Readonly, ReadonlyDeep, ReadonlyDeepRoot, ReadonlyDeepVariable } from '../../src/index.js';
import type { Bag, Folder, Json, Leaves } from '../fixtures.js';

expectTypeOf<ReadonlyDeep<{ a?: { b: 1[] } | null }>>().toEqualTypeOf<{
  readonly a?: { readonly b: readonly 1[] } | null;
}>();
expectTypeOf<ReadonlyDeep<Record<string, 1[]>>>().toEqualTypeOf<{ readonly [key: string]: readonly 1[] }>();
expectTypeOf<ReadonlyDeep<Bag>>().toEqualTypeOf<{
  readonly size: number;
  readonly etag?: string;
  readonly [key: string]: unknown;
}>();
expectTypeOf<ReadonlyDeep<Map<{ k: 1 }, Set<1[]>>>>().toEqualTypeOf<ReadonlyMap<{ k: 1 }, ReadonlySet<readonly 1[]>>>();
expectTypeOf<ReadonlyDeep<Promise<1[]>>>().toEqualTypeOf<Promise<readonly 1[]>>();
expectTypeOf<ReadonlyDeep<Leaves>>().toEqualTypeOf<Readonly<Leaves>>();
type LockedJson = string | number | boolean | null | readonly LockedJson[] | { readonly [key: string]: LockedJson };
expectTypeOf<ReadonlyDeep<Json>>().toEqualTypeOf<LockedJson>();
expectTypeOf<ReadonlyDeep<ReadonlyDeep<Folder>>>().toEqualTypeOf<ReadonlyDeep<Folder>>();
expectTypeOf<ReadonlyDeep<any>>().toEqualTypeOf<any>();
expectTypeOf<ReadonlyDeep<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<ReadonlyDeep<never>>().toEqualTypeOf<never>();

// Generic code assigns and reads, and cannot write.
export const lock = <T>(value: T): ReadonlyDeep<T> => value;
export const read = <T extends Folder>(value: ReadonlyDeep<T>): string => value.name;
export function write<T extends Folder>(value: ReadonlyDeep<T>) {
  // @ts-expect-error a field is locked in generic code too
  value.name = '';
  // @ts-expect-error and so is an array
  value.children.pop();
}

// The steps that name a generic variable end as the result itself.
expectTypeOf<ReadonlyDeepRoot<{ a: 1 }, {}>>().toEqualTypeOf<{ readonly a: 1 }>();
expectTypeOf<ReadonlyDeepVariable<{ a: 1 }, {}>>().toEqualTypeOf<{ readonly a: 1 }>();
