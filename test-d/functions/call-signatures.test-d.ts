import { expectTypeOf } from 'expect-type';
import type { AnyFunction, Overloads, ParametersOf } from '../../src/index.js';
import type { Assignable } from '../fixtures.js';

expectTypeOf<Assignable<{ (): 0; (this: Date, a: 1): 1 }, AnyFunction>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<new () => Date, AnyFunction>>().toEqualTypeOf<false>();
expectTypeOf<Overloads<{ (): 0; (this: Date, a: 1): 1 }>>().toEqualTypeOf<(() => 0) | ((this: Date, a: 1) => 1)>();
expectTypeOf<ParametersOf<{ (): 0; (a: 1): 1; (a: 2): 2; (a: 3): 3; (a: 4): 4 }>>().toEqualTypeOf<
  [] | [a: 1] | [a: 2] | [a: 3] | [a: 4]
>();
