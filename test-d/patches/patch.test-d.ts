import { expectTypeOf } from 'expect-type';
import type { Partial, Patch, PatchOptions, PatchValue, Simplify } from '../../src/index.js';
import { type Folder, type Leaves, type Mixed, type Payment, some, token, type User } from '../fixtures.js';

type Size = { w: number; inner: { h: number } };
expectTypeOf<Patch<User>>().toEqualTypeOf<{
  readonly id?: string;
  name?: string;
  bio?: string;
  team?: string | null;
}>();
expectTypeOf<Patch<Mixed, { skip: 2 }>>().toEqualTypeOf<{ text?: 1; [token]?: 3 }>();
expectTypeOf<Patch<{ a: 1; [key: string]: 1 }>>().toEqualTypeOf<Simplify<{ a?: 1 } & Record<string, 1>>>();
expectTypeOf<Patch<{ a: Size; b: Size }, { nested: 'a' }>>().toEqualTypeOf<{
  a?: { w?: number; inner?: { h: number } };
  b?: Size;
}>();
expectTypeOf<Patch<{ a?: Size | null }, { nested: true }>>().toEqualTypeOf<{
  a?: { w?: number; inner?: { h?: number } } | null;
}>();
expectTypeOf<Patch<{ a: Size }, { nested: false }>>().toEqualTypeOf<{ a?: Size }>();
expectTypeOf<Patch<{ a: Size[]; b: Map<1, Size>; c: Payment; d: Size | string }, { nested: true }>>().toEqualTypeOf<{
  a?: Size[];
  b?: Map<1, Size>;
  c?: Payment;
  d?: Size | string;
}>();
expectTypeOf<Patch<{ byId: Record<string, { a: 1 }> }, { nested: true }>>().toEqualTypeOf<{
  byId?: Record<string, { a?: 1 }>;
}>();
expectTypeOf<Patch<Omit<Leaves, 'nothing'>, { nested: true }>>().toEqualTypeOf<Partial<Omit<Leaves, 'nothing'>>>();
expectTypeOf<Patch<Payment | null, { skip: 'ref' }>>().toEqualTypeOf<
  { via: 'card'; pan?: string } | { via: 'bank'; iban?: string } | null
>();
interface FolderPatch {
  name?: string;
  parent?: FolderPatch;
  children?: Folder[];
}
expectTypeOf<Patch<Folder, { nested: true }>>().toEqualTypeOf<FolderPatch>();
expectTypeOf<Patch<any>>().toEqualTypeOf<any>();
expectTypeOf<Patch<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Patch<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key to skip
expectTypeOf<Patch<User, { skip: 'di' }>>();
// @ts-expect-error no such key to nest
expectTypeOf<Patch<User, { nested: 'taem' }>>();
// @ts-expect-error no such option
expectTypeOf<Patch<User, { skip: 'id'; deep: true }>>();
type Update<T extends { id: string }> = Patch<T, { skip: 'id' }>;
expectTypeOf<Update<{ id: string; a: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
type Through<T, Options extends PatchOptions<T>> = Patch<T, Options>;
expectTypeOf<Through<{ a: 1; b: 2 }, { skip: 'a' }>>().toEqualTypeOf<{ b?: 2 }>();
export const blank = <T extends object>(): Patch<T> => ({});

// A type argument is inferred from the value, and not from the patch.
declare function apply<T>(value: T, patch: Patch<T>): T;
expectTypeOf(apply(some<User>(), { name: 'a' })).toEqualTypeOf<User>();

// The step that names a nested field of a generic type.
type Frame = { size: { w: number } };
expectTypeOf<PatchValue<Frame | null, 'one'>>().toEqualTypeOf<{ size?: { w: number } } | null>();
expectTypeOf<PatchValue<Frame, 'all'>>().toEqualTypeOf<{ size?: { w?: number } }>();
expectTypeOf<PatchValue<Frame, 'all', Frame>>().toEqualTypeOf<Frame>();
expectTypeOf<PatchValue<Frame | { x: 1 }, 'all'>>().toEqualTypeOf<Frame | { x: 1 }>();
expectTypeOf<[PatchValue<any, 'all'>, PatchValue<unknown, 'all'>, PatchValue<never, 'all'>]>().toEqualTypeOf<
  [any, unknown, never]
>();
// @ts-expect-error no such number of levels
expectTypeOf<PatchValue<Frame, 'two'>>();

// A date has no fields to patch.
expectTypeOf<Patch<Date>>().toEqualTypeOf<Date>();

// In generic code, a skipped field is no key of the patch.
export const skipping = <T extends User>(part: Partial<Omit<T, 'id'>>): Patch<T, { skip: 'id' }> => part;
