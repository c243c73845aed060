/** A function's type parameter is inferred from an argument whose parameter is a derived type of it. */

import { expectTypeOf } from 'expect-type';
import type {
  CreateView,
  GetView,
  Model,
  ModelOf,
  PatchView,
  RequiredNonNull,
  Streaming,
  View,
  Writable,
} from '../src/index.js';

type Row = { id: string; n: number };
declare const row: Row;

declare function writable<T>(value: Writable<T>): T;
declare function writableId<T extends { id: string }>(value: Writable<T, 'id'>): T;
declare function filledId<T extends { id: unknown }>(value: RequiredNonNull<T, 'id'>): T;
declare function filled<T>(value: RequiredNonNull<T>): T;
expectTypeOf(writable(row)).toEqualTypeOf<Row>();
expectTypeOf(writableId(row)).toEqualTypeOf<Row>();
expectTypeOf(filledId(row)).toEqualTypeOf<Row>();
expectTypeOf(filled(row)).toEqualTypeOf<Row>();

declare function got<T>(value: GetView<T>): T;
declare function created<T>(value: CreateView<T>): T;
declare function patched<T>(value: PatchView<T>): T;
declare function viewed<T>(value: View<T>): T;
declare function modelled<T extends { id: string }>(value: GetView<Model<T, { id: 'readOnly' }>>): T;
declare function streamed<T>(value: Streaming<T>): T;
expectTypeOf(got(row)).toEqualTypeOf<Row>();
expectTypeOf(created(row)).toEqualTypeOf<Row>();
expectTypeOf(patched(row)).toEqualTypeOf<Row>();
expectTypeOf(viewed(row)).toEqualTypeOf<Row>();
expectTypeOf(modelled(row)).toEqualTypeOf<Row>();
expectTypeOf(streamed(row)).toEqualTypeOf<Row>();

// Another argument says better.
type RowModel = Model<Row, { id: 'readOnly' }>;
declare const model: RowModel;
declare function create<Source extends ModelOf>(model: Source, body: CreateView<Source>): Source;
declare function update<T>(value: T, change: PatchView<T>): T;
expectTypeOf(create(model, { n: 1 })).toEqualTypeOf<RowModel>();
expectTypeOf(update(row, { n: 1 })).toEqualTypeOf<Row>();
// @ts-expect-error the model does not take an id
create(model, { id: '', n: 1 });

// What lets it be inferred does not make a `T` its own view, or the reverse.
// @ts-expect-error a model in it may hide a field
export const shown = <T extends Row>(value: T): GetView<T> => value;
// @ts-expect-error a field may be missing
export const whole = <T extends Row>(value: PatchView<T>): T => value;

// Whatever `T` is, these may be spread as it may.
export const spread = <T>(value: T, change: PatchView<T>, part: Streaming<T>): T => ({ ...value, ...change, ...part });
