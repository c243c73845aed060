import { expectTypeOf } from 'expect-type';
import type { WhileGeneric } from '../../../src/core/generic/while-generic.js';
import type { User } from '../../fixtures.js';

// The shape is there only while the type is a parameter.
expectTypeOf<WhileGeneric<User, 1>>().toEqualTypeOf<never>();
expectTypeOf<WhileGeneric<any, 1>>().toEqualTypeOf<never>();
expectTypeOf<WhileGeneric<unknown, 1>>().toEqualTypeOf<never>();
expectTypeOf<WhileGeneric<never, 1>>().toEqualTypeOf<never>();
export const accepts = <T>(): WhileGeneric<T, 1> => 1;
// @ts-expect-error only the shape is accepted
export const refuses = <T>(): WhileGeneric<T, 1> => 2;
