import { expectTypeOf } from 'expect-type';
import type { Partial, PickNamed, Required } from '../../src/index.js';
import { from } from '../../src/index.js';
import { some, type User } from '../fixtures.js';

expectTypeOf(from<PickNamed<User, 'id'>>()(some<User>())).toEqualTypeOf<{ readonly id: string }>();
type Ref = PickNamed<User, 'id' | 'bio', 'Ref'>;
expectTypeOf(from<Ref>()({ id: 'a' })).toEqualTypeOf<Ref>();
expectTypeOf(from<Partial<Ref>>()({})).toEqualTypeOf<Partial<Ref>>();
expectTypeOf(from<Required<Ref>>()({ id: 'a', bio: 'b' })).toEqualTypeOf<Required<Ref>>();
expectTypeOf(from<Ref | null>()(null)).toEqualTypeOf<Ref | null>();
expectTypeOf(from<unknown>()(1)).toEqualTypeOf<unknown>();
export const generic = <T>(value: T): T => from<T>()(value);

// @ts-expect-error a field is missing
from<Required<Ref>>()({ id: 'a' });
// @ts-expect-error a field has another type
from<Ref>()({ id: 1 });
// @ts-expect-error unknown must be narrowed first
from<User>()(some<unknown>());
// @ts-expect-error a nested value needs its own name
from<{ owner: Ref }>()({ owner: { id: 'a' } });
