/** That a seal holds at depth is tested in `scripts/checks/depth.test.ts`. These show that nothing else changes. */

import { expectTypeOf } from 'expect-type';
import type { SealedObject } from '../../../src/index.js';
import type { Bag, Folder, Json, Leaves, Mixed, User } from '../../fixtures.js';

// A `SealedObject` has the very fields of its object, in generic code too.
type Sealed<T> = SealedObject<'get', T>;
type Holding<Item> = {
  readonly one?: Item | null;
  grid: readonly Item[][];
  pair: [first: Item, last?: Item];
  index: Map<string, Item>;
  feed: AsyncIterable<Promise<Item>>;
};
expectTypeOf<Sealed<Holding<Sealed<Holding<User>>>>>().toEqualTypeOf<Holding<Holding<User>>>();
expectTypeOf<Sealed<{ rows: Sealed<Leaves>[] }>>().toEqualTypeOf<{ rows: Leaves[] }>();
expectTypeOf<Sealed<{ a: Sealed<Bag>; b: Sealed<Mixed> }>>().toEqualTypeOf<{ a: Bag; b: Mixed }>();
expectTypeOf<Sealed<{ a: Sealed<{ json: Json; in: Folder[] }> }>>().toEqualTypeOf<{
  a: { json: Json; in: Folder[] };
}>();
export const read = <T>(value: Sealed<{ page: Sealed<{ data: T }> }>): T => value.page.data;
