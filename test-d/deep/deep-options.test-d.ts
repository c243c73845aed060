import { expectTypeOf } from 'expect-type';
import type { DeepOptions, Partial, PartialDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from '../../src/index.js';
import type { User } from '../fixtures.js';

type Point = { readonly x: 1; y?: 2 };
type Route = { from: Point; stops: Point[] };
expectTypeOf<PartialDeep<Route, { leaves: Point }>>().toEqualTypeOf<{ from?: Point; stops?: Point[] }>();
expectTypeOf<RequiredDeep<Route, { leaves: Point | User }>>().toEqualTypeOf<Route>();
expectTypeOf<ReadonlyDeep<Route, { leaves: Point }>>().toEqualTypeOf<{
  readonly from: Point;
  readonly stops: readonly Point[];
}>();
expectTypeOf<WritableDeep<Route, { leaves: Point }>>().toEqualTypeOf<Route>();
expectTypeOf<PartialDeep<{ a: { b: [Point]; c: Set<Point> } }, { arrays: false }>>().toEqualTypeOf<{
  a?: { b?: [Point]; c?: Set<Partial<Point>> };
}>();
expectTypeOf<PartialDeep<Route, { arrays: true }>>().toEqualTypeOf<PartialDeep<Route>>();
expectTypeOf<ReadonlyDeep<{ a: 1[] }, { arrays: false }>>().toEqualTypeOf<{ readonly a: 1[] }>();
// @ts-expect-error no such option
expectTypeOf<PartialDeep<Route, { leafs: Point }>>();
// @ts-expect-error no such option beside a right one
expectTypeOf<WritableDeep<Route, { leaves: Point; array: false }>>();
// @ts-expect-error an option of another type
expectTypeOf<ReadonlyDeep<Route, { nonNull: true }>>();
// @ts-expect-error a wrong value
expectTypeOf<RequiredDeep<Route, { nonNull: 'yes' }>>();
type Overrides<T, Options extends DeepOptions> = PartialDeep<T, Options>;
expectTypeOf<Overrides<Route, { leaves: Point }>>().toEqualTypeOf<{ from?: Point; stops?: Point[] }>();
type Keeping<T, Leaf> = PartialDeep<T, { leaves: Leaf }>;
expectTypeOf<Keeping<Route, Point>>().toEqualTypeOf<{ from?: Point; stops?: Point[] }>();
