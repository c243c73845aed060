import { expectTypeOf } from 'expect-type';
import type { Model } from '../../src/index.js';
import type { PoliciesOf, TypeOf } from '../../src/views/any-model.js';
import type { Payment, User } from '../fixtures.js';

expectTypeOf<TypeOf<Model<User, { id: 'readOnly' }>>>().toEqualTypeOf<User>();
expectTypeOf<TypeOf<Payment>>().toEqualTypeOf<Payment>();
expectTypeOf<PoliciesOf<User>>().toEqualTypeOf<{}>();
