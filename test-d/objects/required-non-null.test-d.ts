import { expectTypeOf } from 'expect-type';
import type { RequiredNonNull } from '../../src/index.js';
import type { User } from '../fixtures.js';

expectTypeOf<RequiredNonNull<User>>().toEqualTypeOf<{ readonly id: string; name: string; bio: string; team: string }>();
expectTypeOf<RequiredNonNull<{ a?: 1 | null; b: 2 | undefined; c?: 3 | null }, 'a' | 'b'>>().toEqualTypeOf<{
  a: 1;
  b: 2;
  c?: 3 | null;
}>();
expectTypeOf<RequiredNonNull<{ a: 1 | null } | { b: 2 | null } | null, 'a'>>().toEqualTypeOf<
  { a: 1 } | { b: 2 | null } | null
>();
expectTypeOf<RequiredNonNull<Record<string, 1 | null>>>().toEqualTypeOf<Record<string, 1>>();
expectTypeOf<RequiredNonNull<{ a: 1 | null; [key: string]: 1 | null }, 'a'>>().toEqualTypeOf<{
  a: 1;
  [key: string]: 1 | null;
}>();
expectTypeOf<RequiredNonNull<{ a: any; u: unknown }>>().toEqualTypeOf<{ a: any; u: {} }>();
expectTypeOf<RequiredNonNull<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<RequiredNonNull<unknown>>().toEqualTypeOf<{}>();
expectTypeOf<RequiredNonNull<never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<RequiredNonNull<User, 'taem'>>();
export const team = <T extends User>(value: RequiredNonNull<T>): string => value.team;

export const forget = <T extends { a?: 1 }, Key extends keyof T>(value: RequiredNonNull<T, Key>): T => value;

// In generic code, a field that is not listed keeps its `null`.
// @ts-expect-error `team` may still be null
export const unlisted = <T extends User>(value: RequiredNonNull<T, 'bio'>): string => value.team;
