import { expectTypeOf } from 'expect-type';
import type { ByValueOptions, KeysByValue, Named, OmitByValue, PickByValue } from '../../src/index.js';
import type { Bag, Folder, Mixed, Payment, token } from '../fixtures.js';

type Row = { readonly a?: 1; b: 1 | null; c: 'x'; sealed?: never; u: unknown; run?(): void };
expectTypeOf<KeysByValue<Row, number>>().toEqualTypeOf<'a'>();
expectTypeOf<KeysByValue<Row, number, { match: 'some' }>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<KeysByValue<Row, Function>>().toEqualTypeOf<'run'>();
expectTypeOf<KeysByValue<Payment | Mixed | null, string | 3>>().toEqualTypeOf<
  'via' | 'ref' | 'pan' | 'iban' | typeof token
>();
expectTypeOf<KeysByValue<Bag, number>>().toEqualTypeOf<'size'>();
expectTypeOf<KeysByValue<Named<{ a: 1 }, 'A'>, string>>().toEqualTypeOf<never>();
expectTypeOf<PickByValue<Row | null, number | null>>().toEqualTypeOf<{ readonly a?: 1; b: 1 | null } | null>();
expectTypeOf<PickByValue<{ [key: string]: number; a: 1 }, number>>().toEqualTypeOf<{ [key: string]: number; a: 1 }>();
expectTypeOf<PickByValue<Folder, Folder>>().toEqualTypeOf<{ parent?: Folder }>();
expectTypeOf<OmitByValue<Row, number | Function, { match: 'some' }>>().toEqualTypeOf<{
  c: 'x';
  sealed?: never;
  u: unknown;
}>();
expectTypeOf<OmitByValue<Bag, number>>().toEqualTypeOf<{ readonly etag?: string; [key: string]: unknown }>();
expectTypeOf<OmitByValue<Payment, 'card' | 'bank'>>().toEqualTypeOf<
  { ref: string; pan: string } | { ref: string; iban: string }
>();
expectTypeOf<PickByValue<any, 1> | OmitByValue<any, 1>>().toEqualTypeOf<any>();
expectTypeOf<OmitByValue<unknown, 1>>().toEqualTypeOf<unknown>();
expectTypeOf<
  KeysByValue<unknown, 1> | KeysByValue<never, 1> | PickByValue<never, 1> | OmitByValue<never, 1>
>().toEqualTypeOf<never>();
export const read = <T, Options extends ByValueOptions>(row: T, key: KeysByValue<T, number, Options>): unknown =>
  row[key];
// @ts-expect-error no such option
expectTypeOf<KeysByValue<Row, 1, { matches: 'some' }>>();
// @ts-expect-error no such value
expectTypeOf<PickByValue<Row, 1, { match: 'any' }>>();
// @ts-expect-error nor here
expectTypeOf<OmitByValue<Row, 1, { match: 'every' }>>();

// The fields of a list are its elements, and what a subclass adds.
expectTypeOf<KeysByValue<[string, number, number?], number>>().toEqualTypeOf<'1' | '2'>();
expectTypeOf<KeysByValue<[number, number], number>>().toEqualTypeOf<'0' | '1'>();
expectTypeOf<KeysByValue<readonly number[], number>>().toEqualTypeOf<number>();
expectTypeOf<KeysByValue<string[] & { total: number }, number | Function>>().toEqualTypeOf<'total'>();
expectTypeOf<PickByValue<[string, number], number>>().toEqualTypeOf<{ 1: number }>();
expectTypeOf<OmitByValue<readonly [string, number], number>>().toEqualTypeOf<{ readonly 0: string }>();
