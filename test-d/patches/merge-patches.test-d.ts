import { expectTypeOf } from 'expect-type';
import type { MergePatches, Patch } from '../../src/index.js';
import type { User } from '../fixtures.js';

expectTypeOf<MergePatches<{ a: 1; b: null }, { a: null; b: 2 }>>().toEqualTypeOf<{ a: null; b: 2 }>();
expectTypeOf<MergePatches<Patch<User>, Patch<User>>>().toEqualTypeOf<Patch<User>>();
expectTypeOf<MergePatches<{ a: { b: 1; c: 1 } }, { a: { b: 2 } }, { deep: true }>>().toEqualTypeOf<{
  a: { b: 2; c: 1 };
}>();
type Nested = Patch<{ db: { host: string; pool: { max: number } } }, { nested: true }>;
expectTypeOf<MergePatches<Nested, Nested, { deep: true }>>().toEqualTypeOf<Nested>();
expectTypeOf<MergePatches<any, {}>>().toEqualTypeOf<any>();
expectTypeOf<MergePatches<never, {}>>().toEqualTypeOf<never>();
// @ts-expect-error no such option
expectTypeOf<MergePatches<{}, {}, { depe: true }>>();

export const read = <T extends { id: string }>(both: MergePatches<Patch<T>, Patch<T>>): string | undefined => both.id;
