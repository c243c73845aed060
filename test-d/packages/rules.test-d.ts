// The derived types of real packages, each written as a rule and held to the original on an ordinary model.

import type { DeepPartial } from 'ai';
import { expectTypeOf } from 'expect-type';
import type { ColumnType, Generated, Selectable, SelectType } from 'kysely';
import type { FindOptionsOrder, FindOptionsOrderValue } from 'typeorm';
import type { core } from 'zod';
import type { DeepRule, MapDeep, MapFields } from '../../src/index.js';

interface Order {
  readonly id: number;
  note?: string;
  paid: boolean;
  home: { city: string; zip: string | null };
  tags: string[];
  rows: { sku: string; qty: number }[];
}

// zod's tree of errors. zod takes a date for an object with fields, so this model has none.
interface Issues {
  errors: string[];
}
interface WithProperties<Fields> extends Issues {
  properties?: Partial<Fields>;
}
interface WithItems<Items> extends Issues {
  items?: Items;
}
interface ErrorTree extends DeepRule {
  leaf: Issues;
  object: WithProperties<this['mapped']>;
  list: WithItems<this['mapped']>;
}
expectTypeOf<MapDeep<Order, ErrorTree>>().branded.toEqualTypeOf<core.$ZodErrorTree<Order>>();

// TypeORM's order of a query.
interface Ordering extends DeepRule {
  leaf: FindOptionsOrderValue;
  nullish: never;
  object: Partial<this['mapped']> | FindOptionsOrderValue;
  list: this['item'];
  promise: this['item'];
}
type Entity = Order & { due: Date; buyer: Promise<{ name: string }> };
expectTypeOf<Partial<MapFields<Entity, Ordering>>>().toEqualTypeOf<FindOptionsOrder<Entity>>();

// Kysely's row of a table.
interface Selected extends DeepRule {
  leaf: SelectType<this['value']>;
}
interface Table {
  id: Generated<number>;
  name: string | null;
  at: ColumnType<Date, string, never>;
}
expectTypeOf<MapDeep<Table, Selected, { leaves: ColumnType<unknown> }>>().toEqualTypeOf<Selectable<Table>>();

// The AI SDK's partial object.
interface SoFar extends DeepRule {
  object: Partial<this['mapped']>;
  list: (this['item'] | undefined)[];
}
expectTypeOf<MapDeep<Order, SoFar>>().branded.toEqualTypeOf<DeepPartial<Order>>();
