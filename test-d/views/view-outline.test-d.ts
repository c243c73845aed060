import { expectTypeOf } from 'expect-type';
import type { Plan } from '../../src/views/plan.js';
import type { IsSealedKey, ViewOutline } from '../../src/views/view-outline.js';
import type { User } from '../fixtures.js';

type Fields = Plan<User, 'view', { fields: 'id' | 'bio' }>;
expectTypeOf<ViewOutline<User, 'view', Fields>>().toEqualTypeOf<{ readonly id: unknown; bio?: unknown }>();
expectTypeOf<IsSealedKey<'name', Fields>>().toEqualTypeOf<true>();
