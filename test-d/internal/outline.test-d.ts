import { expectTypeOf } from 'expect-type';
import type { OutlineOf, OutlineWithout } from '../../src/internal/outline.js';
import type { Bag, User } from '../fixtures.js';

expectTypeOf<OutlineOf<User, 'id' | 'bio'>>().toEqualTypeOf<{ readonly id: unknown; bio?: unknown }>();
expectTypeOf<OutlineWithout<Bag, 'size'>>().toEqualTypeOf<{ readonly etag?: unknown; [key: string]: unknown }>();
