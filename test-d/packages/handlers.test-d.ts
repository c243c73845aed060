import { expectTypeOf } from 'expect-type';
import type { NoLeaks } from '../../src/index.js';
import type { Models } from '../secrets/models.js';
import type * as handlers from './handlers.js';
import type { Clean, Leaking, Verdict } from './verdict.js';

// A module of handlers is checked whole.
expectTypeOf<Verdict<typeof handlers, Models>>().toEqualTypeOf<Leaking<'users.list.hash' | 'users.watch.by.hash'>>();
expectTypeOf<Verdict<Omit<typeof handlers, 'users'>, Models>>().toEqualTypeOf<Clean>();
// @ts-expect-error one line checks them all
expectTypeOf<NoLeaks<typeof handlers, Models>>();
