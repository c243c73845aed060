import { expectTypeOf } from 'expect-type';
import type { DeepOptions, KindOf } from '../../src/index.js';
import type { Money, Sku, Tree } from './rules.js';

expectTypeOf<KindOf<Date | File | Money | Sku | Error | null | undefined | object>>().toEqualTypeOf<'leaf'>();
expectTypeOf<[KindOf<any>, KindOf<unknown>, KindOf<never>]>().toEqualTypeOf<['leaf', 'leaf', never]>();
expectTypeOf<[KindOf<Tree>, KindOf<{}>, KindOf<Record<string, 1>>]>().toEqualTypeOf<['object', 'object', 'object']>();
expectTypeOf<[KindOf<() => 1>, KindOf<typeof Date>, KindOf<Function>]>().toEqualTypeOf<
  ['function', 'function', 'function']
>();
expectTypeOf<[KindOf<readonly [1]>, KindOf<ReadonlyMap<1, 1>>, KindOf<Set<1>>, KindOf<Promise<1>>]>().toEqualTypeOf<
  ['list', 'map', 'set', 'promise']
>();
expectTypeOf<KindOf<Tree | 1[] | 1>>().toEqualTypeOf<'object' | 'list' | 'leaf'>();

// It takes the options of the deep types.
expectTypeOf<[KindOf<Money, { classes: true }>, KindOf<any, { classes: true }>]>().toEqualTypeOf<['object', 'leaf']>();
expectTypeOf<KindOf<Tree | (() => 1) | 1[], { leaves: Tree | Function; arrays: false }>>().toEqualTypeOf<'leaf'>();
// @ts-expect-error an unknown option
export type Unknown = KindOf<Tree, { class: true }>;

// In generic code it picks a row of a table, and may stand in a recursive type.
interface Depths {
  leaf: 0;
  function: 0;
  object: 1;
  list: 1;
  map: 1;
  set: 1;
  promise: 1;
}
type DepthOf<T, Options extends DeepOptions = {}> = Depths[KindOf<T, Options>];
expectTypeOf<DepthOf<Date>>().toEqualTypeOf<0>();
type Prefixed<T> = KindOf<T> extends 'object' ? { [Key in keyof T & string as `$${Key}`]: Prefixed<T[Key]> } : T;
expectTypeOf<Prefixed<{ at: Date; by: { id: 1 } }>>().toEqualTypeOf<{ $at: Date; $by: { $id: 1 } }>();
