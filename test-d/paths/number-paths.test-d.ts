import { expectTypeOf } from 'expect-type';
import type {
  NonNullAt,
  OmitDeep,
  OverrideAt,
  PartialAt,
  Path,
  PickDeep,
  RequiredAt,
  ValueAt,
} from '../../src/index.js';

type Replies = { 200: { body: string; etag: 1 }; '404'?: null | 0 };

// A number is a path of one key, however the key is spelt.
expectTypeOf<PickDeep<Replies, 200>>().toEqualTypeOf<{ 200: { body: string; etag: 1 } }>();
expectTypeOf<PickDeep<Replies, 404 | '200.etag'>>().toEqualTypeOf<{ 200: { etag: 1 }; '404'?: null | 0 }>();
expectTypeOf<OmitDeep<Replies, 200>>().toEqualTypeOf<{ '404'?: null | 0 }>();
expectTypeOf<OmitDeep<Replies, 404 | '200.etag'>>().toEqualTypeOf<{ 200: { body: string } }>();
expectTypeOf<OmitDeep<{ 200: 1 }, 200>>().toEqualTypeOf<{}>();
expectTypeOf<PartialAt<{ 200: 1 }, 200>>().toEqualTypeOf<{ 200?: 1 }>();
expectTypeOf<RequiredAt<Replies, 404>['404']>().toEqualTypeOf<null | 0>();
expectTypeOf<NonNullAt<{ 1: 1 | null }, 1>>().toEqualTypeOf<{ 1: 1 }>();
expectTypeOf<OverrideAt<[1, 2], 1, 'two'>>().toEqualTypeOf<[1, 'two']>();
expectTypeOf<[ValueAt<[1, 2], 1>, ValueAt<3[], 7>, ValueAt<Record<string, 4>, 7>]>().toEqualTypeOf<[2, 3, 4]>();
expectTypeOf<ValueAt<Replies | { 500: 5 }, 500>>().toEqualTypeOf<5 | undefined>();

// @ts-expect-error no such key
expectTypeOf<PickDeep<Replies, 500>>();
// @ts-expect-error past the end of the tuple
expectTypeOf<ValueAt<[1, 2], 2>>();

// A function that takes a `Path` still gets a string.
declare function split<T, const Given extends Path<T, Given>>(value: T, path: Given): string[];
// @ts-expect-error a number cannot be split
split({ 200: 1 }, 200);

// @ts-expect-error a path does not go into a string
expectTypeOf<ValueAt<string | { a: 1 }, 0>>();
