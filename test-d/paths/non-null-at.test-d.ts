import { expectTypeOf } from 'expect-type';
import type { NonNullAt, Path } from '../../src/index.js';

interface Reply {
  readonly user: { zip: string | null; age: number | undefined; bio?: string | null } | null;
  rows: ({ qty: number | null } | null)[];
  pair: [1 | null, 2 | null];
  byId: Record<string, { at: Date | null }>;
  next: Reply | null;
}

// Only the last key changes, and it keeps its modifiers.
expectTypeOf<NonNullAt<Reply, 'user.zip' | 'user.age'>['user']>().toEqualTypeOf<{
  zip: string;
  age: number;
  bio?: string | null;
} | null>();
expectTypeOf<Pick<NonNullAt<Reply, 'user' | 'user.bio'>, 'user'>>().toEqualTypeOf<{
  readonly user: { zip: string | null; age: number | undefined; bio?: string };
}>();

// Lists, tuples, records, unions and recursion.
expectTypeOf<NonNullAt<Reply, 'rows.qty'>['rows']>().toEqualTypeOf<({ qty: number } | null)[]>();
expectTypeOf<NonNullAt<Reply, `rows.${number}`>['rows']>().toEqualTypeOf<{ qty: number | null }[]>();
expectTypeOf<NonNullAt<Reply, 'pair.0'>['pair']>().toEqualTypeOf<[1, 2 | null]>();
expectTypeOf<NonNullAt<Reply, `byId.${string}.at`>['byId']>().toEqualTypeOf<{ [key: string]: { at: Date } }>();
expectTypeOf<NonNullAt<{ a: 1 | null } | { b: 2 | null }, 'a'>>().toEqualTypeOf<{ a: 1 } | { b: 2 | null }>();
expectTypeOf<NonNullAt<Reply, 'next' | 'next.next'>['next']['next']>().toEqualTypeOf<Reply>();

expectTypeOf<NonNullAt<any, 'a.b'>>().toEqualTypeOf<any>();
expectTypeOf<NonNullAt<{ a: unknown }, 'a'>>().toEqualTypeOf<{ a: {} }>();
expectTypeOf<[NonNullAt<unknown, never>, NonNullAt<never, never>]>().toEqualTypeOf<[unknown, never]>();
// @ts-expect-error no such field
expectTypeOf<NonNullAt<Reply, 'user.zpi'>>();

// Generic code passes a path through, and reads the constraint's fields.
type Checked<T, Given extends Path<T, Given>> = NonNullAt<T, Given>;
expectTypeOf<Checked<{ a: 1 | null }, 'a'>>().toEqualTypeOf<{ a: 1 }>();
export const zip = <T extends { home: { zip: string | null } }>(row: NonNullAt<T, 'home.zip'>): string => row.home.zip;
