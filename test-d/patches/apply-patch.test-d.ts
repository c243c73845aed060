import { expectTypeOf } from 'expect-type';
import type { ApplyPatch, Patch, Simplify, ValueAt } from '../../src/index.js';
import { type Assignable, type Folder, type Mixed, token, type User } from '../fixtures.js';

expectTypeOf<ApplyPatch<{ a: 1; b: 1; c?: 1; d?: 1 }, { a: null; b?: null; c: 2; d?: 2; e?: 2 }>>().toEqualTypeOf<{
  a: null;
  b: 1 | null;
  c: 2;
  d?: 1 | 2;
  e?: 2;
}>();
expectTypeOf<ApplyPatch<User, Patch<User>>>().toEqualTypeOf<User>();
expectTypeOf<ApplyPatch<{ a: 1 }, { a: undefined }>>().toEqualTypeOf<{ a: undefined }>();
expectTypeOf<ApplyPatch<{ a: 1 }, { readonly a: 2; readonly b: 2 }>>().toEqualTypeOf<{ a: 2; readonly b: 2 }>();
expectTypeOf<ApplyPatch<Mixed, { 2: 'two'; [token]?: 4 }>>().toEqualTypeOf<{ text: 1; 2: 'two'; [token]: 3 | 4 }>();
expectTypeOf<ApplyPatch<{ a: 1 } | { b: 1 }, { a: 2 } | undefined>>().toEqualTypeOf<
  { a: 2 } | { b: 1; a: 2 } | { a: 1 } | { b: 1 }
>();
expectTypeOf<ApplyPatch<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<Record<string, 1 | 2>>();
expectTypeOf<ApplyPatch<Record<string, number>, { a: 1; b?: 2 }>>().toEqualTypeOf<
  Simplify<{ a: 1; b?: number } & Record<string, number>>
>();
expectTypeOf<ApplyPatch<Record<string, 1>, { a: 2 }>>().toEqualTypeOf<{ [key: string]: 1 | 2; a: 2 }>();
expectTypeOf<ApplyPatch<{ a: 1 }, Record<string, 2>>>().toEqualTypeOf<{ [key: string]: 1 | 2; a: 1 | 2 }>();
expectTypeOf<ApplyPatch<{ a: { b: 1 } }, { a: { c: 2 } }>>().toEqualTypeOf<{ a: { c: 2 } }>();
expectTypeOf<ApplyPatch<{ a: 1 }, { a?: never }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ApplyPatch<any, { a: 1 }>>().toEqualTypeOf<any>();
expectTypeOf<ApplyPatch<unknown, { a: 1 }>>().toEqualTypeOf<unknown>();
expectTypeOf<ApplyPatch<never, { a: 1 }>>().toEqualTypeOf<never>();
expectTypeOf<ApplyPatch<{ a: 1 }, never>>().toEqualTypeOf<never>();

// With `deep`, nested objects are merged.
type Deep<Target, Changes> = ApplyPatch<Target, Changes, { deep: true }>;
expectTypeOf<Deep<{ a: { b: { c: 1; d: 1 } } }, { a: { b: { c: 2 } } }>>().toEqualTypeOf<{
  a: { b: { c: 2; d: 1 } };
}>();
expectTypeOf<Deep<{ a: { b: 1 }; c: {} }, { a: {}; c: { d: 1 } }>>().toEqualTypeOf<{ a: { b: 1 }; c: { d: 1 } }>();
expectTypeOf<
  Deep<{ a: { b: 1 }; c: 1; d: Date; e: [{ x: 1 }] }, { a: null; c: { b: 2 }; d: { b: 2 }; e: [{ y: 1 }] }>
>().toEqualTypeOf<{ a: null; c: { b: 2 }; d: { b: 2 }; e: [{ y: 1 }] }>();
expectTypeOf<Deep<{ a: { b: 1; c: 1 } }, { a?: { b: 2 } }>>().toEqualTypeOf<{ a: { b: 1 | 2; c: 1 } }>();
expectTypeOf<Deep<{ a?: { b: 1 } }, { a: { c: 2 } }>>().toEqualTypeOf<{ a: { b: 1; c: 2 } | { c: 2 } }>();
expectTypeOf<Deep<{ a: { b: 1 } | null }, { a: { c: 2 } }>>().toEqualTypeOf<{ a: { b: 1; c: 2 } | { c: 2 } }>();
expectTypeOf<Deep<{ a: any; b: 1 }, { a: { x: 1 }; b: any }>>().toEqualTypeOf<{ a: any; b: any }>();
type Config = { db: { host: string; pool: { max: number } }; tags: string[]; byId: Record<string, number>; due: Date };
expectTypeOf<Deep<Config, Patch<Config, { nested: true }>>>().toEqualTypeOf<Config>();
expectTypeOf<Deep<Config, Patch<Config>>>().toEqualTypeOf<Config>();
expectTypeOf<Deep<Folder, Patch<Folder, { nested: true }>>['name']>().toEqualTypeOf<string>();
expectTypeOf<Assignable<Deep<Folder, Folder>, Folder>>().toEqualTypeOf<true>();
// @ts-expect-error no such option
expectTypeOf<ApplyPatch<User, {}, { deep: true; nested: true }>>();

// As spread has it.
expectTypeOf<ApplyPatch<{ a: 1 }, false | 0 | '' | 0n | true | null>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ApplyPatch<{ a: 1 }, false | { a: 2 }, { deep: true }>>().toEqualTypeOf<{ a: 1 } | { a: 2 }>();
expectTypeOf<ApplyPatch<null | false, { a: 1 } | undefined>>().toEqualTypeOf<{ a: 1 } | {}>();
expectTypeOf<ApplyPatch<{ '1': 'old' }, { 1: 'new' }>[1]>().toEqualTypeOf<'new'>();
expectTypeOf<ApplyPatch<{ 1: 'old' }, { '1'?: 'new' }>[1]>().toEqualTypeOf<'old' | 'new'>();
expectTypeOf<ApplyPatch<{ 1: { a: 1 } }, { '1': { b: 2 } }, { deep: true }>[1]>().toEqualTypeOf<{ a: 1; b: 2 }>();
expectTypeOf<ApplyPatch<Record<string, 1>, { 2?: 2 }>[2]>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<ApplyPatch<{ a: 1 }, { b: 2; [Symbol.iterator]: () => Iterator<1> }>['a' | 'b']>().toEqualTypeOf<1 | 2>();
expectTypeOf<ApplyPatch<{ a: 1 }, Map<1, 1> | Date | (() => 1)>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ApplyPatch<Set<1> | Date, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<ApplyPatch<['x', 'y'], { 1: 'z' }>[0 | 1]>().toEqualTypeOf<'x' | 'z'>();
expectTypeOf<ApplyPatch<{ a: 1 }, [2], { deep: true }>>().toEqualTypeOf<[2]>();

// Generic code reads each field of the target, as it was or as the patch has it.
export const kept = <T extends { id: string }>(next: ApplyPatch<T, { n: 1 }>): string => next.id;
export const either = <T extends { id: string }>(next: ApplyPatch<T, Patch<T>>): string | undefined => next.id;
// @ts-expect-error one member of the patch sets it
export const changed = <T extends { id: string }>(next: ApplyPatch<T, { n: 1 } | { id: 2 }>): string => next.id;
// @ts-expect-error any patch may set it
export const open = <T extends { id: string }, Changes>(next: ApplyPatch<T, Changes>): string => next.id;
// @ts-expect-error the target is not the outcome
export const skipped = <T extends { id: string }>(value: T): ApplyPatch<T, { n: 1 }> => value;

// Generic code reads what the patch adds, too.
export const added = <T extends { id: string }>(next: ApplyPatch<T, { n: 1 }>): 1 => next.n;
export const brought = <Changes extends { n: 1 }>(next: ApplyPatch<{ id: string }, Changes>): 1 => next.n;
// @ts-expect-error the target may have an `n` of any type
export const unsure = <T extends { id: string }>(next: ApplyPatch<T, { n?: 1 }>): 1 | undefined => next.n;
export const asserted = <T extends Record<string, unknown>>(value: T) =>
  ({ ...value, n: 1 }) as ApplyPatch<T, { n: 1 }>;

// A path goes into a field that a generic patch may set.
type CityAfter<T extends { home?: { city: string } }> = ValueAt<ApplyPatch<T, Patch<T>>, 'home.city'>;
expectTypeOf<CityAfter<{ home: { city: 'Oslo' } }>>().toEqualTypeOf<'Oslo'>();
// @ts-expect-error no such path
export type Misspelt<T extends { home?: { city: string } }> = ValueAt<ApplyPatch<T, Patch<T>>, 'home.ctiy'>;

// A deep merge takes a date whole, at the top too.
expectTypeOf<ApplyPatch<{ a: 1 }, Date, { deep: true }>>().toEqualTypeOf<Date>();

// A spread of a string copies its characters.
expectTypeOf<ApplyPatch<{ a: 1 }, 'text'>[0]>().toEqualTypeOf<string>();

// A patch that may be absent can land on a `null`, and is then all that is there.
type OnNull = ApplyPatch<{ at: { a: 1 } | null }, { at?: { b: 2 } }, { deep: true }>['at'];
expectTypeOf<OnNull>().toEqualTypeOf<{ a: 1; b?: 2 } | { b: 2 } | null>();

// In two large unions, a field that only one old case has may still show through an optional one.
type UpToFour = 0 | 1 | 2 | 3 | 4;
type Code = `${UpToFour}${UpToFour}`;
type OldCase = { [Key in Code]: Key extends '00' ? { old: Key; note: string } : { old: Key } }[Code];
type NewCase = { [Key in Code]: { now: Key; note?: 1 } }[Code];
expectTypeOf<ApplyPatch<OldCase, NewCase>['note']>().toEqualTypeOf<string | 1 | undefined>();
