import { expectTypeOf } from 'expect-type';
import type { DeepRule, MapDeep } from '../../src/index.js';
import type { Cells, Errors, Tree } from './rules.js';

// A rule may be generic, and may add slots to another.
interface Messages<M> extends DeepRule {
  leaf: M;
}
interface Optional<M> extends Messages<M> {
  object: Partial<this['mapped']>;
}
expectTypeOf<MapDeep<{ a: 1 }, Optional<0>>>().toEqualTypeOf<{ a?: 0 }>();
type Schema<T, Value> = MapDeep<T, { leaf: Value }>;
expectTypeOf<Schema<{ a: 1 }, 0 | null>>().toEqualTypeOf<{ a: 0 | null }>();

// A slot of type `unknown`, `any` or `never` is filled in all the same.
expectTypeOf<[MapDeep<1, { leaf: unknown }>, MapDeep<1, { leaf: any }>, MapDeep<1, { leaf: never }>]>().toEqualTypeOf<
  [unknown, any, never]
>();

// The key can name a field.
interface Entries extends DeepRule {
  field: Record<this['key'], this['value']>;
}
expectTypeOf<MapDeep<{ a: 1 }, Entries>>().toEqualTypeOf<{ a: Record<'a', 1> }>();

// @ts-expect-error the slot is `list`
export type Misspelt = MapDeep<Tree, { leaf: 1; array: 2 }>;
interface Leafs extends DeepRule {
  leafs: 1;
}
// @ts-expect-error the slot is `leaf`
export type MisspeltInInterface = MapDeep<Tree, Leafs>;
interface Overwrites extends DeepRule {
  value: string;
}
// @ts-expect-error `value` is filled in by the walk
export type Overwritten = MapDeep<Tree, Overwrites>;
// @ts-expect-error so is `key`
export type OverwrittenKey = MapDeep<Tree, { leaf: 1; key: 'id' }>;
interface Unsure extends DeepRule {
  leaf?: string;
}
// @ts-expect-error an optional slot would be ignored
export type Ignored = MapDeep<Tree, Unsure>;
// @ts-expect-error a copy no longer reads `this`
export type Copied = MapDeep<Tree, Omit<Errors, 'list'>>;
// @ts-expect-error one rule, not a union
export type Either = MapDeep<Tree, Cells | Errors>;
// @ts-expect-error a string is no rule
export type NoRule = MapDeep<Tree, 'leaf'>;
