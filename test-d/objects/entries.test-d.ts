import { expectTypeOf } from 'expect-type';
import type { Entries, Named } from '../../src/index.js';
import type { Bag, Folder, Mixed } from '../fixtures.js';

expectTypeOf<Entries<Mixed>>().toEqualTypeOf<(['text', 1] | ['2', 2])[]>();
expectTypeOf<Entries<{ readonly a?: 1; b?: never } | { c: 2 } | null>>().toEqualTypeOf<['a', 1][] | ['c', 2][]>();
expectTypeOf<Entries<Bag>>().toEqualTypeOf<(['size', number] | ['etag', string] | [string, unknown])[]>();
expectTypeOf<Entries<Record<number, 1>>>().toEqualTypeOf<[`${number}`, 1][]>();
expectTypeOf<Entries<readonly [1, ...2[]]>>().toEqualTypeOf<(['0', 1] | [`${number}`, 2])[]>();
expectTypeOf<Entries<ReadonlyMap<1, 2> | Set<3>>>().toEqualTypeOf<[1, 2][] | [3, 3][]>();
expectTypeOf<Entries<Date>>().toEqualTypeOf<never[]>();
expectTypeOf<Entries<Named<{ a: Folder }, 'A'>>>().toEqualTypeOf<['a', Folder][]>();
expectTypeOf<Entries<any>>().toEqualTypeOf<[string, any][]>();
expectTypeOf<Entries<unknown>>().toEqualTypeOf<[string, unknown][]>();
expectTypeOf<Entries<never>>().toEqualTypeOf<never>();
declare function entries<T>(value: T): Entries<T>;
expectTypeOf(entries({ a: 1 })).toEqualTypeOf<['a', number][]>();
