import { expectTypeOf } from 'expect-type';
import type { Model, ModelOf } from '../../../src/index.js';
import type { Assignable, Payment, User } from '../../fixtures.js';

// `ModelOf` takes any model of its type, and nothing else.
expectTypeOf<Assignable<Model<User, { id: 'readOnly' }>, ModelOf<User>>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Model<Payment>, ModelOf<User>>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<User, ModelOf>>().toEqualTypeOf<false>();
