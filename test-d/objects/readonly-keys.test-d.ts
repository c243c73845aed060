import { expectTypeOf } from 'expect-type';
import type { Model, Named, ReadonlyKeys, WritableKeys } from '../../src/index.js';
import type { Bag, Folder, token, User } from '../fixtures.js';

type Both<T> = [ReadonlyKeys<T>, WritableKeys<T>];

// Each named key is one or the other, whether it is optional or not.
expectTypeOf<Both<User>>().toEqualTypeOf<['id', Exclude<keyof User, 'id'>]>();
expectTypeOf<Both<{ readonly 1?: 1; 2?: 2; readonly [token]: 3; run(): void }>>().toEqualTypeOf<
  [1 | typeof token, 2 | 'run']
>();
expectTypeOf<Both<Bag>>().toEqualTypeOf<['etag', 'size']>();
expectTypeOf<Both<Named<{ a: 1 }, 'A'>>>().toEqualTypeOf<[never, 'a']>();
expectTypeOf<Both<Readonly<Folder>>>().toEqualTypeOf<[keyof Folder, never]>();

// A getter alone is readonly, and a private member is no key.
declare class Gauge {
  private raw: number;
  get level(): number;
  get unit(): string;
  set unit(value: string);
}
expectTypeOf<Both<Gauge>>().toEqualTypeOf<['level', 'unit']>();
expectTypeOf<Both<URL>[0]>().toEqualTypeOf<'origin' | 'searchParams'>();

// A key of a union counts for each member that has it.
expectTypeOf<Both<{ readonly a: 1; b: 1 } | { a: 2; readonly c: 1 } | null>>().toEqualTypeOf<['a' | 'c', 'a' | 'b']>();

// A list has its positions.
expectTypeOf<Both<readonly [1, 2?]>>().toEqualTypeOf<['0' | '1', never]>();
expectTypeOf<Both<[1, ...2[]]>>().toEqualTypeOf<[never, '0']>();
expectTypeOf<Both<string[]>>().toEqualTypeOf<[never, never]>();

expectTypeOf<Both<string & { readonly brand: 1; note: 2 }>[number]>().toBeNever();
expectTypeOf<Both<any>[number]>().toBeNever();
expectTypeOf<Both<unknown>[number]>().toBeNever();
expectTypeOf<Both<never>[number]>().toBeNever();

// Generic code can use them as keys.
export function assign<T, Key extends WritableKeys<T>>(target: T, key: Key, value: T[Key]): void {
  target[key] = value;
}
declare const user: User;
assign(user, 'name', 'Al');
// @ts-expect-error the id is readonly
assign(user, 'id', 'u2');
// @ts-expect-error a model is no plain type
expectTypeOf<WritableKeys<Model<User>>>();
// @ts-expect-error a model is no plain type
expectTypeOf<ReadonlyKeys<Model<User>>>();
