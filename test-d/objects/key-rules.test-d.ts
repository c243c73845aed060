import { expectTypeOf } from 'expect-type';
import type { AllOrNone, AtLeastOne, ExactlyOne, KeysOf, Model, PatchView } from '../../src/index.js';
import type { Assignable, Bag, Folder, Payment } from '../fixtures.js';

type Row = { id: 0; readonly a?: 1; b: 2 | undefined };
expectTypeOf<AtLeastOne<Row, 'a' | 'b'>>().toEqualTypeOf<
  { id: 0; readonly a: 1; b?: 2 | undefined } | { id: 0; readonly a?: 1; b: 2 }
>();
expectTypeOf<ExactlyOne<Row, 'a' | 'b'>>().toEqualTypeOf<
  { id: 0; readonly a: 1; b?: undefined } | { id: 0; readonly a?: never; b: 2 }
>();
expectTypeOf<AllOrNone<Row, 'a' | 'b'>>().toEqualTypeOf<
  { id: 0; readonly a: 1; b: 2 } | { id: 0; readonly a?: never; b?: undefined }
>();
expectTypeOf<AtLeastOne<{ a?: 1 } | { b?: 2 } | null, 'a'>>().toEqualTypeOf<{ a: 1 } | { b?: 2 } | null>();
expectTypeOf<AtLeastOne<Bag, 'etag'>>().toEqualTypeOf<{
  size: number;
  readonly etag: string;
  [key: string]: unknown;
}>();
expectTypeOf<ExactlyOne<Folder, 'parent'>['parent']>().toEqualTypeOf<Folder>();
expectTypeOf<Assignable<{ a: undefined }, AtLeastOne<{ a?: unknown }>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<{ a: null }, AtLeastOne<{ a?: unknown }>>>().toEqualTypeOf<true>();

// An empty patch is refused: a seal and a tag are no changes.
type Change = AtLeastOne<PatchView<Model<Payment, { ref: 'readOnly' }>, { seal: true }>>;
expectTypeOf<Change>().toEqualTypeOf<
  { via: 'card'; ref?: never; pan: string } | { via: 'bank'; ref?: never; iban: string }
>();
expectTypeOf<AtLeastOne<any> | ExactlyOne<any> | AllOrNone<any>>().toEqualTypeOf<any>();
expectTypeOf<AtLeastOne<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<AtLeastOne<never> | ExactlyOne<never> | AllOrNone<never>>().toEqualTypeOf<never>();
type OneOf<T, Keys extends KeysOf<T>> = ExactlyOne<T, Keys>;
expectTypeOf<OneOf<{ a?: 1 }, 'a'>>().toEqualTypeOf<{ a: 1 }>();
// @ts-expect-error no such key
expectTypeOf<AtLeastOne<Row, 'a' | 'c'>>();
// @ts-expect-error nor here
expectTypeOf<ExactlyOne<Row, 'c'>>();
// @ts-expect-error nor here
expectTypeOf<AllOrNone<Row, 'c'>>();
