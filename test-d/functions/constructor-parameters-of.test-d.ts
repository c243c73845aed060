import { expectTypeOf } from 'expect-type';
import type { ConstructorParametersOf } from '../../src/index.js';

declare class Plain {}
declare abstract class Shape {
  constructor();
  constructor(sides: number);
}
declare class Pool {
  private constructor(url: string);
  private constructor(host: string, port: number);
}
declare abstract class Base {
  protected constructor(...names: readonly string[]);
}
declare class Box<T extends object> {
  constructor(value: T);
}
declare class Mixin {
  constructor(...parameters: any[]);
}
declare class PrivateMixin {
  private constructor(...parameters: any[]);
}
expectTypeOf<ConstructorParametersOf<typeof Plain>>().toEqualTypeOf<[]>();
expectTypeOf<ConstructorParametersOf<typeof Shape>>().toEqualTypeOf<[] | [sides: number]>();
expectTypeOf<ConstructorParametersOf<typeof Pool>>().toEqualTypeOf<[url: string] | [host: string, port: number]>();
expectTypeOf<ConstructorParametersOf<typeof Base>>().toEqualTypeOf<readonly string[]>();
expectTypeOf<ConstructorParametersOf<typeof Box>>().toEqualTypeOf<[value: object]>();
expectTypeOf<ConstructorParametersOf<typeof Mixin>>().toEqualTypeOf<any[]>();
expectTypeOf<ConstructorParametersOf<typeof PrivateMixin>>().toEqualTypeOf<any[]>();
expectTypeOf<ConstructorParametersOf<typeof Plain | typeof Box>>().toEqualTypeOf<[] | [value: object]>();
expectTypeOf<ConstructorParametersOf<DateConstructor>['length']>().toEqualTypeOf<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7>();
expectTypeOf<ConstructorParametersOf<any>>().toEqualTypeOf<unknown[]>();
expectTypeOf<ConstructorParametersOf<never>>().toEqualTypeOf<never>();
// @ts-expect-error an instance
expectTypeOf<ConstructorParametersOf<Pool>>();
// @ts-expect-error a plain function
expectTypeOf<ConstructorParametersOf<() => void>>();
type ArgumentsOf<Class extends abstract new (...parameters: never) => unknown> = ConstructorParametersOf<Class>;
expectTypeOf<ArgumentsOf<typeof Box>>().toEqualTypeOf<[value: object]>();

// A generic constructor is read with its constraints.
declare class Lens<T extends { a: 1 }, Key extends keyof T> {
  constructor(from: T, key: Key, read: (value: T[Key]) => keyof T);
}
expectTypeOf<ConstructorParametersOf<typeof Lens>[1]>().toEqualTypeOf<'a'>();
