import { expectTypeOf } from 'expect-type';
import type { Class, Constructor } from '../../src/index.js';

declare class Pump {
  constructor(label: string);
  private litres: number;
  fill(): this;
}
declare abstract class Shape {}
declare function make<T>(Made: Constructor<T>): T;
declare function register<T>(Kind: Class<T>): T;

expectTypeOf(make(Pump)).toEqualTypeOf<Pump>();
expectTypeOf(register(Pump)).toEqualTypeOf<Pump>();
expectTypeOf<ConstructorParameters<Class<Pump, [label: string]>>>().toEqualTypeOf<[label: string]>();
expectTypeOf<keyof Class<Pump>['prototype']>().toEqualTypeOf<'fill'>();
// @ts-expect-error It takes a string.
export const wrong: Constructor<Pump, [number]> = Pump;
// @ts-expect-error An abstract class cannot be constructed.
register(Shape);
