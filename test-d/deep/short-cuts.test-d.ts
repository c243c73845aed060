import { expectTypeOf } from 'expect-type';
import type { PartialDeep, PickDeep, ReadonlyDeep, RequiredDeep } from '../../src/index.js';

// The short cuts agree with the long way: on arrays of anything, and on interfaces with signatures or no required field.
expectTypeOf<PartialDeep<{ list: any[] }>>().toEqualTypeOf<{ list?: any[] }>();
expectTypeOf<ReadonlyDeep<any[]>>().toEqualTypeOf<readonly any[]>();
expectTypeOf<RequiredDeep<{ list: [{ a?: 1 }?, ...{ a?: 1 }[]] }>>().toEqualTypeOf<{
  list: [{ a: 1 }, ...{ a: 1 }[]];
}>();
interface Numbered {
  [index: number]: 1 | 2;
  0: 1;
  inner?: { a: 1 };
}
expectTypeOf<PartialDeep<Numbered>['inner']>().toEqualTypeOf<{ a?: 1 } | undefined>();
declare class Bag {
  [key: string]: unknown;
  private owner: string;
  inner?: { a: 1 };
}
expectTypeOf<PartialDeep<Bag>>().toEqualTypeOf<Bag>();
interface Settings {
  inner?: { a: 1 };
}
expectTypeOf<ReadonlyDeep<{ settings: Settings; rest: unknown }>>().toEqualTypeOf<{
  readonly settings: { readonly inner?: { readonly a: 1 } };
  readonly rest: unknown;
}>();
interface Failure {
  error: { code: 1 };
  query: string;
}
expectTypeOf<PartialDeep<{ last: Failure; ranges: TimeRanges }>>().toEqualTypeOf<{
  last?: { error?: { code?: 1 }; query?: string };
  ranges?: TimeRanges;
}>();
interface Box<Item> {
  item: Item;
  size: number;
}
export const boxed = <Item>(): PartialDeep<{ box: Box<Item> }> => ({ box: { size: 1 } });
// A field may be named like a member of a platform class, and still hold a derived type of its own interface.
interface Reply {
  body: { text: string };
  error?: PartialDeep<Reply>;
  query?: PickDeep<Reply, 'body.text'>;
}
expectTypeOf<NonNullable<Reply['error']>['body']>().toEqualTypeOf<{ text?: string } | undefined>();
expectTypeOf<NonNullable<Reply['query']>>().toEqualTypeOf<{ body: { text: string } }>();

// A list that takes every key is no stand-in for a type parameter, and keeps what it has beside its items.
type Indexed = { a: 1 }[] & { [key: PropertyKey]: unknown; own: 1 };
expectTypeOf<PartialDeep<{ list: Indexed }>['list'] & {}>().toHaveProperty('own').toEqualTypeOf<1>();
