import { expectTypeOf } from 'expect-type';
import type { NonNull, Partial, Readonly, Required, RequiredNonNull, Writable } from '../../src/index.js';

// A call signature stays, and so do overloads and constructors.
interface Log {
  (line: string): 1;
  (code: number, line: string): 2;
  readonly level: 1;
  name_tag?: 2 | null;
}
type Calls = ((line: string) => 1) & ((code: number, line: string) => 2);
expectTypeOf<Partial<Log, 'level'>>().toEqualTypeOf<Calls & { readonly level?: 1; name_tag?: 2 | null }>();
expectTypeOf<Required<Log, 'name_tag'>>().toEqualTypeOf<Calls & { readonly level: 1; name_tag: 2 | null }>();
expectTypeOf<Readonly<Log, 'name_tag'>>().toEqualTypeOf<Calls & { readonly level: 1; readonly name_tag?: 2 | null }>();
expectTypeOf<Writable<Log> | Writable<Log, 'level'>>().toEqualTypeOf<Calls & { level: 1; name_tag?: 2 | null }>();
expectTypeOf<RequiredNonNull<Log> | RequiredNonNull<Log, 'name_tag'>>().toEqualTypeOf<
  Calls & { readonly level: 1; name_tag: 2 }
>();
expectTypeOf<NonNull<Log>>().toEqualTypeOf<Calls & { readonly level: 1; name_tag?: 2 }>();
expectTypeOf<Partial<{ new (size: number): Date; zero: 0 }, 'zero'>>().toEqualTypeOf<
  (new (size: number) => Date) & { zero?: 0 }
>();
expectTypeOf<Writable<<V>(value: V) => V>>().toEqualTypeOf<<V>(value: V) => V>();

// A tuple stays a tuple.
expectTypeOf<Partial<[a: 1, b: 2], 1>>().toEqualTypeOf<[a: 1, b?: 2]>();
expectTypeOf<Partial<readonly [1, 2], '0' | '1'>>().toEqualTypeOf<readonly [1?, 2?]>();
expectTypeOf<Partial<[1, 2], 0>[0 | 1]>().toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf<Partial<[1, 2, ...3[]], 1>>().toEqualTypeOf<[1, 2?, ...3[]]>();
expectTypeOf<Required<[1?, 2?], 0>>().toEqualTypeOf<[1, 2?]>();
expectTypeOf<RequiredNonNull<[1 | null, (2 | null)?], 0>>().toEqualTypeOf<[1, (2 | null)?]>();
expectTypeOf<RequiredNonNull<(1 | null)[], number>>().toEqualTypeOf<1[]>();
expectTypeOf<NonNull<[1 | null, 2 | null], 1>>().toEqualTypeOf<[1 | null, 2]>();
expectTypeOf<Readonly<[1, 2], 0>>().toEqualTypeOf<readonly [1, 2]>();
expectTypeOf<Writable<readonly [1, 2], '0'>>().toEqualTypeOf<[1, 2]>();
expectTypeOf<Partial<[1, 2], never>>().toEqualTypeOf<[1, 2]>();
