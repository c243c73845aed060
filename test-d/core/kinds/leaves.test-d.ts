import type { Temporal } from '@js-temporal/polyfill';
import type { Binary, Decimal128, ObjectId, UUID } from 'bson';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { DateTime, Duration } from 'luxon';
import type {
  ApplyJsonMergePatch,
  ApplyPatch,
  Diff,
  JsonMergePatch,
  MergePatches,
  OmitDeep,
  OmitEverywhere,
  PartialDeep,
  Patch,
  PickDeep,
  ReadonlyDeep,
  RenameAll,
  RequiredDeep,
  Simplify,
  Streaming,
  ValueAt,
  WritableDeep,
} from '../../../src/index.js';

interface Pin {
  lat_deg?: number;
  readonly datum: 'wgs84';
}
type Grid = { readonly grid_ref?: string; readonly system: 'osgb36' };
type Extent = ['extent', { readonly min_x?: number }];
declare module '../../../src/index.js' {
  interface Leaves {
    pin: Pin;
    grid: Grid;
    extent: Extent;
  }
}

type Unequal<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? false : true;
type At<Holder> = Holder extends { at?: infer Value } ? Exclude<Value, undefined> : 'missing';

/** The names of the recursive types that do not leave `T` whole. */
type Entering<T, Given extends { leaves?: unknown } = {}> = NamesOfUnequal<
  T,
  {
    partial: At<PartialDeep<{ at: T }, Given>>;
    outermost: PartialDeep<T, Given>;
    item: PartialDeep<T[], Given>[number];
    required: At<RequiredDeep<{ at?: T }, Given>>;
    readonly: At<ReadonlyDeep<{ at: T }, Given>>;
    writable: At<WritableDeep<{ at: T }, Given>>;
    mock: At<PartialDeep<{ at: T }, Given & { classes: true }>>;
    rename: At<RenameAll<{ at: T }, 'camelCase', Given & { deep: true }>>;
    renameItem: RenameAll<T[], 'PascalCase', Given & { deep: true }>[number];
    patch: At<At<Patch<{ at: { at: T } }, Given & { nested: true }>>>;
    mergePatch: At<At<JsonMergePatch<{ at: { at: T } }, Given>>>;
    apply: At<At<ApplyPatch<{ at: { at: { old: 1 } } }, { at: { at: T } }, Given & { deep: true }>>>;
    merge: At<MergePatches<{ at: { old: 1 } }, { at: T }, Given & { deep: true }>>;
    diff: At<At<Diff<{ at: { at: T & { old: 1 } } }, { at: { at: T } }, Given & { deep: true }>>>;
  }
>;
type NamesOfUnequal<T, Results> = {
  [Name in keyof Results]: Unequal<Results[Name], T> extends true ? Name : never;
}[keyof Results];

// An object that serialises to a scalar.
expectTypeOf<Entering<Decimal>>().toEqualTypeOf<never>();
expectTypeOf<Entering<Dayjs>>().toEqualTypeOf<never>();
expectTypeOf<Entering<ObjectId> | Entering<UUID> | Entering<Binary>>().toEqualTypeOf<never>();
expectTypeOf<Entering<DateTime> | Entering<Duration>>().toEqualTypeOf<never>();
expectTypeOf<Entering<Temporal.Instant> | Entering<Temporal.PlainDate>>().toEqualTypeOf<never>();
expectTypeOf<Entering<{ cent_count?: 1; toJSON(key: string): number | null }>>().toEqualTypeOf<never>();
expectTypeOf<Entering<{ a_b?: 1; toJSON: () => string & { brand: 1 } }>>().toEqualTypeOf<never>();
expectTypeOf<Simplify<Dayjs & { brand: 1 }>>().toEqualTypeOf<Dayjs & { brand: 1 }>();
// @ts-expect-error an id is replaced whole
export const noId: Patch<{ id: ObjectId }, { nested: true }> = { id: {} };
// @ts-expect-error in a merge patch too
export const noPrice: JsonMergePatch<{ price: Decimal }> = { price: {} };

// One that serialises to anything else, or may have no `toJSON`, is data.
export const wrapped: PartialDeep<Decimal128> = {};
expectTypeOf<PartialDeep<{ a: 1; toJSON(): any }>>().toEqualTypeOf<{ a?: 1; toJSON?: () => any }>();
expectTypeOf<PartialDeep<{ a: 1; toJSON(): unknown }>>().toEqualTypeOf<{ a?: 1; toJSON?: () => unknown }>();
expectTypeOf<PartialDeep<{ a: 1; toJSON(): 1 | { b: 1 } }>>().toEqualTypeOf<{ a?: 1; toJSON?: () => 1 | { b: 1 } }>();
expectTypeOf<PartialDeep<{ a: 1; toJSON?(): string }>>().toEqualTypeOf<{ a?: 1; toJSON?: () => string }>();
expectTypeOf<PartialDeep<{ a: 1; toJSON: any }>>().toEqualTypeOf<{ a?: 1; toJSON?: any }>();
declare class Entity {
  home: { city: string };
  toJSON(): ReadonlyDeep<Entity>;
}
expectTypeOf<ReturnType<Entity['toJSON']>['home']>().toEqualTypeOf<{ readonly city: string }>();

// Registered types: an interface, a literal and a tuple.
expectTypeOf<Entering<Pin> | Entering<Grid> | Entering<Extent>>().toEqualTypeOf<never>();
expectTypeOf<Entering<Pin & { name_tag: 1 }>>().toEqualTypeOf<never>();
expectTypeOf<Streaming<{ at: Pin; in: Extent }>>().toEqualTypeOf<{ at?: Pin; in?: Extent }>();
expectTypeOf<ApplyJsonMergePatch<{ at: { old: 1 } }, { at: Pin }>>().toEqualTypeOf<{ at: Pin }>();
expectTypeOf<OmitDeep<{ at: Grid | { system: 1; a: 2 } }, 'at.system'>>().toEqualTypeOf<{ at: Grid | { a: 2 } }>();
// @ts-expect-error a path stops at a registered interface
expectTypeOf<PickDeep<{ at: Pin }, 'at.datum'>>();
// @ts-expect-error and at a literal
expectTypeOf<ValueAt<{ at: Grid | null }, 'at.system'>>();
// @ts-expect-error and at a tuple
expectTypeOf<OmitDeep<{ at: Extent }, 'at.min_x'>>();
// @ts-expect-error and does not start in one
expectTypeOf<PickDeep<Pin, 'datum'>>();

// Listed types.
type Span = { readonly from_day?: number; to_day: 'last' };
expectTypeOf<Entering<Span, { leaves: Span }>>().toEqualTypeOf<never>();
expectTypeOf<Entering<Span>>().toEqualTypeOf<
  | 'partial'
  | 'outermost'
  | 'item'
  | 'required'
  | 'readonly'
  | 'writable'
  | 'mock'
  | 'rename'
  | 'renameItem'
  | 'patch'
  | 'mergePatch'
  | 'apply'
  | 'merge'
  | 'diff'
>();
expectTypeOf<Streaming<{ at: Span[]; on: true }, { leaves: Span }>>().toEqualTypeOf<{ at?: Span[]; on?: true }>();
expectTypeOf<Streaming<{ at: Span; on: true }, { leaves: Span; skip: 'on' }>>().toEqualTypeOf<{ at?: Span }>();
expectTypeOf<Patch<{ at: Span }, { nested: 'at'; leaves: Span }>>().toEqualTypeOf<{ at?: Span }>();
expectTypeOf<JsonMergePatch<{ a?: { at: Span } }, { leaves: Span }>>().toEqualTypeOf<{ a?: { at: Span } | null }>();

// A registered list is not joined to another.
expectTypeOf<ApplyPatch<{ at: Extent }, { at: Extent }, { arrays: 'join' }>>().toEqualTypeOf<{ at: Extent }>();

// A key that only a registered leaf has is no key to omit.
// @ts-expect-error 'grid_ref' is inside a leaf
export type InsideLeaf = OmitEverywhere<{ id: 1; at: Grid }, 'grid_ref'>;
