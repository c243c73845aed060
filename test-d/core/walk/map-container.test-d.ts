import { expectTypeOf } from 'expect-type';
import type { PartialDeep, ReadonlyDeep, RequiredDeep, WritableDeep } from '../../../src/index.js';
import type { Assignable } from '../../fixtures.js';

// A branded list keeps its brand, and what it says of its positions.
type Brand = { readonly brand: 'rows' };
expectTypeOf<PartialDeep<{ a: 1 }[] & Brand>>().toEqualTypeOf<{ a?: 1 }[] & Brand>();
expectTypeOf<PartialDeep<string[] & Brand>>().toEqualTypeOf<string[] & Brand>();
expectTypeOf<RequiredDeep<{ a?: 1 }[] & Brand>>().toEqualTypeOf<{ a: 1 }[] & Brand>();
expectTypeOf<ReadonlyDeep<{ a: 1 }[] & Brand>>().toEqualTypeOf<readonly { readonly a: 1 }[] & Brand>();
expectTypeOf<WritableDeep<readonly { readonly a: 1 }[] & Brand>>().toEqualTypeOf<{ a: 1 }[] & Brand>();
expectTypeOf<PartialDeep<[{ a: 1 }, 2] & Brand>>().toEqualTypeOf<[{ a?: 1 }, 2] & Brand>();
expectTypeOf<ReadonlyDeep<[1, 2] & Brand>>().toEqualTypeOf<readonly [1, 2] & Brand>();
expectTypeOf<PartialDeep<{ a: 1 }[] & { 0: { a: 1 } }>>().toEqualTypeOf<{ a?: 1 }[] & { 0: { a?: 1 } }>();

// A subclass of `Array` keeps the members that it adds.
interface Page extends Array<{ a: 1 }> {
  total: number;
}
expectTypeOf<PartialDeep<Page>>().toEqualTypeOf<{ a?: 1 }[] & { total: number }>();
expectTypeOf<ReadonlyDeep<Page>>().toEqualTypeOf<readonly { readonly a: 1 }[] & { readonly total: number }>();
expectTypeOf<PartialDeep<RegExpMatchArray>>().toEqualTypeOf<RegExpMatchArray>();

// So does a subclass of `Map`.
declare class Registry extends Map<string, { a: 1 }> {
  label: string;
  lookup(name: string): number;
}
expectTypeOf<PartialDeep<Registry>>().toEqualTypeOf<
  Map<string, { a?: 1 }> & { label: string; lookup(name: string): number }
>();
expectTypeOf<ReadonlyDeep<Registry>>().toEqualTypeOf<
  ReadonlyMap<string, { readonly a: 1 }> & { readonly label: string; readonly lookup: (name: string) => number }
>();
expectTypeOf<Assignable<Registry, PartialDeep<Registry>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Registry, ReadonlyDeep<Registry>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<RequiredDeep<Registry>, Registry>>().toEqualTypeOf<true>();

// A container with private members stays itself.
declare class Cache extends Map<string, { a: 1 }> {
  private hits: number;
}
expectTypeOf<PartialDeep<Cache>>().toEqualTypeOf<Cache>();
expectTypeOf<ReadonlyDeep<Cache>>().toEqualTypeOf<Cache>();

// A subclass of `Promise` keeps the members that it adds.
interface Task extends Promise<{ a: 1 }> {
  cancel(): void;
}
expectTypeOf<PartialDeep<Task>>().toEqualTypeOf<Promise<{ a?: 1 }> & { cancel(): void }>();

// The keys of a map are left alone, and so are items of type `any` or `never`.
expectTypeOf<PartialDeep<ReadonlyMap<{ k: 1 }, { a: 1 }>>>().toEqualTypeOf<ReadonlyMap<{ k: 1 }, { a?: 1 }>>();
expectTypeOf<PartialDeep<ReadonlySet<{ a: 1 }>>>().toEqualTypeOf<ReadonlySet<{ a?: 1 }>>();
expectTypeOf<PartialDeep<any[]>>().toEqualTypeOf<any[]>();
expectTypeOf<PartialDeep<unknown[]>>().toEqualTypeOf<unknown[]>();
expectTypeOf<ReadonlyDeep<never[]>>().toEqualTypeOf<readonly never[]>();

// A container may hold itself.
type Tree = Tree[];
type Index = Map<string, Index>;
expectTypeOf<ReadonlyDeep<Tree>[0][0][0]>().toEqualTypeOf<ReadonlyDeep<Tree>>();
expectTypeOf<Assignable<Index, ReadonlyDeep<Index>>>().toEqualTypeOf<true>();

// An element of type `any` does not hide the other elements.
expectTypeOf<PartialDeep<[any, { a: 1 }]>>().toEqualTypeOf<[any, { a?: 1 }]>();
