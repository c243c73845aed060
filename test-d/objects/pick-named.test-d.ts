import { expectTypeOf } from 'expect-type';
import type { Named, NameOf, PickNamed } from '../../src/index.js';
import { type Bag, type Folder, type Mixed, type Money, type Payment, token, type User } from '../fixtures.js';

expectTypeOf<PickNamed<User, 'bio' | 'id'>>().toEqualTypeOf<{ readonly id: string; bio?: string }>();
expectTypeOf<keyof PickNamed<User, 'id'>>().toEqualTypeOf<'id'>();
expectTypeOf<PickNamed<User, never>>().toEqualTypeOf<{}>();
expectTypeOf<PickNamed<Mixed, 2 | typeof token>>().toEqualTypeOf<{ 2: 2; [token]: 3 }>();
expectTypeOf<PickNamed<Payment | null, 'pan'>>().toEqualTypeOf<{ pan: string } | {} | null>();
expectTypeOf<PickNamed<Bag, 'etag'>>().toEqualTypeOf<{ readonly etag?: string }>();
expectTypeOf<PickNamed<Bag, 'size' | 'other'>>().toEqualTypeOf<{ size: number; other: unknown }>();
expectTypeOf<PickNamed<Record<string, 1> | { a: 2; b: 3 }, 'a'>>().toEqualTypeOf<{ a: 1 } | { a: 2 }>();
expectTypeOf<PickNamed<Folder, 'parent'>>().toEqualTypeOf<{ parent?: Folder }>();
expectTypeOf<PickNamed<Money, 'currency'>>().toEqualTypeOf<{ currency: { code: string } }>();
expectTypeOf<PickNamed<User, 'id', 'Ref'>>().toEqualTypeOf<Named<{ readonly id: string }, 'Ref'>>();
expectTypeOf<NameOf<PickNamed<Named<User, 'Old'>, 'id'>>>().toEqualTypeOf<never>();
expectTypeOf<PickNamed<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<PickNamed<unknown, never>>().toEqualTypeOf<{}>();
expectTypeOf<PickNamed<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<PickNamed<User, 'id' | 'nmae'>>();
// @ts-expect-error the phantom key is no field
expectTypeOf<PickNamed<Named<User, 'A'>, '~name'>>();

// Generic code builds the result, and reads only the picked fields.
export const narrow = <T extends User>(value: T): PickNamed<T, 'id'> => value;
export const read = <T extends User>(value: PickNamed<T, 'id'>): string => value.id;
// @ts-expect-error a generic caller cannot read what was not picked
export const other = <T extends User>(value: PickNamed<T, 'id'>) => value.name;
// @ts-expect-error a generic caller's keys are checked too
export type Typo<T extends User> = PickNamed<T, 'di'>;
