import { expectTypeOf } from 'expect-type';
import type {
  Named,
  NameOf,
  Partial,
  PartialDeep,
  Readonly,
  RenameAll,
  Required,
  RequiredNonNull,
  Unnamed,
  Writable,
} from '../../src/index.js';
import type { Assignable, Bag, Money, Payment, Sku, User } from '../fixtures.js';

type Ref = Named<{ readonly id: string; bio?: string }, 'Ref'>;
expectTypeOf<NameOf<Ref>>().toEqualTypeOf<'Ref'>();
expectTypeOf<Unnamed<Ref>>().toEqualTypeOf<{ readonly id: string; bio?: string }>();
expectTypeOf<Assignable<Ref, { id: string }>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<{ id: string }, Ref>>().toEqualTypeOf<false>();
expectTypeOf<Assignable<Named<{ id: string }, 'Other'>, Ref>>().toEqualTypeOf<false>();
expectTypeOf<NameOf<Named<Ref, 'Again'>>>().toEqualTypeOf<'Again'>();

// Anything can take a name and give it back.
expectTypeOf<Unnamed<Named<Date, 'Due'>>>().toEqualTypeOf<Date>();
expectTypeOf<Unnamed<Named<Money, 'Fee'>>>().toEqualTypeOf<Money>();
expectTypeOf<Unnamed<Named<1[], 'List'>>>().toEqualTypeOf<1[]>();
expectTypeOf<Unnamed<Named<() => 1, 'Call'>>>().toEqualTypeOf<() => 1>();
expectTypeOf<Unnamed<Named<boolean, 'Flag'>>>().toEqualTypeOf<boolean>();
expectTypeOf<Unnamed<Named<Sku, 'Code'>>>().toEqualTypeOf<Sku>();
expectTypeOf<Unnamed<Named<Payment | null, 'Paid'>>>().toEqualTypeOf<Payment | null>();
expectTypeOf<Unnamed<Named<Bag, 'Bag'>>>().toEqualTypeOf<Bag>();
expectTypeOf<NameOf<Named<Record<string, number>, 'Counts'>>>().toEqualTypeOf<'Counts'>();
expectTypeOf<Assignable<null, Named<string | null, 'Text'>>>().toEqualTypeOf<true>();

// The name lasts through the other types.
expectTypeOf<
  NameOf<Partial<Ref> | Required<Ref> | Readonly<Ref> | Writable<Ref> | RequiredNonNull<Ref>>
>().toEqualTypeOf<'Ref'>();
expectTypeOf<NameOf<Partial<Ref, 'id'>>>().toEqualTypeOf<'Ref'>();
expectTypeOf<NameOf<RenameAll<Ref, 'UPPERCASE'>>>().toEqualTypeOf<'Ref'>();
expectTypeOf<NameOf<PartialDeep<Ref>>>().toEqualTypeOf<'Ref'>();
expectTypeOf<Unnamed<Partial<Ref>>>().toEqualTypeOf<{ readonly id?: string; bio?: string }>();
expectTypeOf<Unnamed<Required<Ref>>>().toEqualTypeOf<{ readonly id: string; bio: string }>();
expectTypeOf<Unnamed<Writable<Ref>>>().toEqualTypeOf<{ id: string; bio?: string }>();
expectTypeOf<Assignable<Partial<Named<{ id: string }, 'Other'>>, Partial<Ref>>>().toEqualTypeOf<false>();

expectTypeOf<NameOf<Record<string, string>>>().toEqualTypeOf<never>();
expectTypeOf<Unnamed<Record<string, string>>>().toEqualTypeOf<Record<string, string>>();
expectTypeOf<NameOf<any>>().toEqualTypeOf<never>();
expectTypeOf<NameOf<unknown>>().toEqualTypeOf<never>();
expectTypeOf<NameOf<never>>().toEqualTypeOf<never>();
expectTypeOf<Unnamed<any>>().toEqualTypeOf<any>();
expectTypeOf<Unnamed<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Unnamed<never>>().toEqualTypeOf<never>();
expectTypeOf<Named<any, 'A'>>().toEqualTypeOf<any>();
expectTypeOf<Named<never, 'A'>>().toEqualTypeOf<never>();
expectTypeOf<NameOf<Named<unknown, 'A'>>>().toEqualTypeOf<'A'>();
// @ts-expect-error a name is a string
expectTypeOf<Named<User, 1>>();
export const idOf = <T extends { id: string }>(value: Named<T, 'A'>): string => value.id;
