import { expectTypeOf } from 'expect-type';
import type { Partial, PartialDeep, PartialDeepRoot, PartialDeepVariable, Simplify } from '../../src/index.js';
import {
  type Assignable,
  type Folder,
  type Json,
  type Leaves,
  type Payment,
  some,
  token,
  type User,
} from '../fixtures.js';

expectTypeOf<PartialDeep<{ readonly a: { b: 1 } | null; 2: { c: 1 }; [token]: { d: 1 } }>>().toEqualTypeOf<{
  readonly a?: { b?: 1 } | null;
  2?: { c?: 1 };
  [token]?: { d?: 1 };
}>();
expectTypeOf<PartialDeep<Payment | null>>().toEqualTypeOf<
  { via?: 'card'; ref?: string; pan?: string } | { via?: 'bank'; ref?: string; iban?: string } | null
>();
expectTypeOf<PartialDeep<Record<string, { a: 1 }>>>().toEqualTypeOf<Record<string, { a?: 1 }>>();
expectTypeOf<PartialDeep<Record<string, 1 | undefined>>>().toEqualTypeOf<Record<string, 1 | undefined>>();
expectTypeOf<PartialDeep<Record<'a' | 'b', 1>>>().toEqualTypeOf<{ a?: 1; b?: 1 }>();
expectTypeOf<PartialDeep<{ size: number; [key: string]: number }>>().toEqualTypeOf<
  Simplify<{ size?: number } & Record<string, number>>
>();
expectTypeOf<PartialDeep<({ a: 1 } | undefined)[]>>().toEqualTypeOf<({ a?: 1 } | undefined)[]>();
expectTypeOf<PartialDeep<{ on(): void; style: { width: 1 } }>>().toEqualTypeOf<{
  on?: () => void;
  style?: { width?: 1 };
}>();
expectTypeOf<PartialDeep<{ a: 1 } & { b: { c: 1 } }>>().toEqualTypeOf<{ a?: 1; b?: { c?: 1 } }>();
expectTypeOf<PartialDeep<Leaves>>().toEqualTypeOf<Partial<Leaves>>();
expectTypeOf<PartialDeep<Json>>().toEqualTypeOf<Json>();
interface PartialFolder {
  name?: string;
  parent?: PartialFolder;
  children?: PartialFolder[];
}
expectTypeOf<PartialDeep<Folder>>().toEqualTypeOf<PartialFolder>();
expectTypeOf<PartialDeep<any>>().toEqualTypeOf<any>();
expectTypeOf<PartialDeep<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<PartialDeep<never>>().toEqualTypeOf<never>();

export const widen = <T>(value: T): PartialDeep<T> => value;
export const blank = <T extends object>(): PartialDeep<T> => ({});
export const read = <T extends User>(value: PartialDeep<T>): string | undefined => value.name;
// @ts-expect-error a partial is not the whole, in generic code either
export const narrow = <T extends object>(value: PartialDeep<T>): T => value;
// @ts-expect-error the field may be missing
export const unsafe = <T extends User>(value: PartialDeep<T>): string => value.name;
// @ts-expect-error a wrong value is found at any depth
export const wrong: PartialDeep<Folder> = { parent: { parent: { parent: { parent: { children: [{ name: 1 }] } } } } };

// A `void` that is no field gains nothing.
expectTypeOf<PartialDeep<void>>().toEqualTypeOf<void>();
expectTypeOf<PartialDeep<[void, { a: 1 }]>>().toEqualTypeOf<[void, { a?: 1 }]>();

// A type argument is inferred from the whole value, and not from the partial one.
declare function merge<T>(base: T, part: PartialDeep<T>): T;
expectTypeOf(merge(some<Folder>(), { parent: { name: 'a' } })).toEqualTypeOf<Folder>();

// A class may take a deep type of itself.
declare class Settings {
  theme: { dark: boolean };
  constructor(part: PartialDeep<Settings>);
  update(part: PartialDeep<this>): void;
}
expectTypeOf<Parameters<Settings['update']>[0]['theme']>().toEqualTypeOf<{ dark?: boolean } | undefined>();

// Two results are compared by their shapes.
expectTypeOf<Assignable<PartialDeep<{ a: 1 }>, PartialDeep<{ a: 1; b: 2 }>>>().toEqualTypeOf<true>();
expectTypeOf<
  Assignable<PartialDeep<{ a: { x: 1 } }, { leaves: Date }>, PartialDeep<{ a: { x: 1 } }, { leaves: Date | { x: 1 } }>>
>().toEqualTypeOf<false>();

// The steps that name a generic variable end as the result itself.
expectTypeOf<PartialDeepRoot<{ a: 1 }, {}>>().toEqualTypeOf<{ a?: 1 }>();
expectTypeOf<PartialDeepVariable<{ a: 1 }, {}>>().toEqualTypeOf<{ a?: 1 }>();
