import { expectTypeOf } from 'expect-type';
import type { KindToWalk } from '../../../src/core/kinds/kind-to-walk.js';
import type { ItemOf } from '../../../src/core/walk/step.js';
import type { Bag, Leaves, User } from '../../fixtures.js';

// Each kind of leaf is a leaf, and so is a class with private members.
expectTypeOf<
  KindToWalk<Omit<Leaves, 'anything' | 'opaque'>[Exclude<keyof Leaves, 'anything' | 'opaque'>]>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<KindToWalk<unknown>>().toEqualTypeOf<'leaf'>();
expectTypeOf<KindToWalk<never>>().toEqualTypeOf<never>();
expectTypeOf<
  KindToWalk<Error | DOMException | Generator<1> | AsyncIterable<1> | PromiseLike<1> | ArrayBuffer | Function>
>().toEqualTypeOf<'leaf'>();
class Secret {
  #value = '';
  label = this.#value;
}
declare class Guarded {
  protected value: string;
}
expectTypeOf<KindToWalk<Secret | Guarded>>().toEqualTypeOf<'leaf'>();

// Each container is one, and gives its items.
expectTypeOf<
  KindToWalk<1[] | readonly [1] | Map<1, 1> | ReadonlyMap<1, 1> | Set<1> | ReadonlySet<1> | Promise<1>>
>().toEqualTypeOf<'container'>();
expectTypeOf<ItemOf<1[] | readonly [2] | Map<0, 3> | ReadonlySet<4> | Promise<5>>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5>();

// Resembling a built-in does not make a leaf.
declare class Point {
  x: number;
  length(): number;
}
expectTypeOf<KindToWalk<User | Bag | Point | Record<string, any> | { a?: 1 }>>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ name: string; message: string }>>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ name: string; message: string; stack?: string }>>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ name: string; message: string; [key: string]: unknown }>>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ size: number; length: number; then: string }>>().toEqualTypeOf<'data'>();
expectTypeOf<
  KindToWalk<{ onClick(): void; onKey?: (key: string) => void; toString(): string }>
>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ query: (...parameters: any[]) => any }>>().toEqualTypeOf<'data'>();
expectTypeOf<KindToWalk<{ signal: AbortSignal; abort(): void; retry: { max: number } }>>().toEqualTypeOf<'data'>();

// A mapped copy of a built-in object is still a leaf. Data may share a key with one.
expectTypeOf<
  KindToWalk<Readonly<Date> | Readonly<URL> | Readonly<Uint8Array> | Readonly<Error> | (Date & { brand: 1 })>
>().toEqualTypeOf<'leaf'>();
expectTypeOf<KindToWalk<{ toJSON(): object; stack: string }>>().toEqualTypeOf<'data'>();
