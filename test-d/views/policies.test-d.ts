import { expectTypeOf } from 'expect-type';
import type { Model } from '../../src/index.js';
import type { KeysWhere, LinkedKeys } from '../../src/views/policies.js';
import type { User } from '../fixtures.js';

type Policies = { a: 'readOnly'; b: { access: 'readOnly'; patch: 'optional' }; c: { model: Model<User> } };
expectTypeOf<KeysWhere<Policies, 'create', 'forbidden'>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<KeysWhere<Policies, 'patch', 'forbidden'>>().toEqualTypeOf<'a'>();
expectTypeOf<LinkedKeys<Policies>>().toEqualTypeOf<'c'>();
