import type { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import type { Leaks, Model, NoLeaks, Redacted } from '../../src/index.js';
import { some } from '../fixtures.js';
import type { Login, Person, PersonModel, SealedLogin } from './models.js';

interface Item {
  sku: string;
  price: Decimal;
  cost: Decimal;
}
type ItemModel = Model<Item, { price: { input: string; output: number }; cost: { readers: 'staff'; output: string } }>;
type Shown = { sku: string; price: number; cost?: never };

// A field takes the type of its direction, by its name and in any shape.
expectTypeOf<Redacted<Item, ItemModel>>().toEqualTypeOf<Shown>();
expectTypeOf<Redacted<Item, ItemModel, { as: 'staff' }>>().toEqualTypeOf<{
  sku: string;
  price: number;
  cost: string;
}>();
expectTypeOf<Redacted<Item, ItemModel, { allow: 'cost' }>>().toEqualTypeOf<{
  sku: string;
  price: number;
  cost: string;
}>();
expectTypeOf<Redacted<Item, ItemModel, { view: 'create' }>>().toEqualTypeOf<{
  sku: string;
  price: string;
  cost: Decimal;
}>();
expectTypeOf<Redacted<{ readonly price?: Decimal; n: 1 }, ItemModel>>().toEqualTypeOf<{
  readonly price?: number;
  n: 1;
}>();
expectTypeOf<Redacted<{ price: Decimal | null }, ItemModel>>().toEqualTypeOf<{ price: number | null }>();
expectTypeOf<Redacted<{ rows: { top: Item | null }[] }, ItemModel>>().toEqualTypeOf<{
  rows: { top: Shown | null }[];
}>();
expectTypeOf<Awaited<Redacted<Promise<{ price: Decimal }[]>, ItemModel>>>().toEqualTypeOf<{ price: number }[]>();
expectTypeOf<Redacted<Item | 'none' | { gone: true }, ItemModel>>().toEqualTypeOf<Shown | 'none' | { gone: true }>();
expectTypeOf<Redacted<Redacted<Item, ItemModel>, ItemModel>>().toEqualTypeOf<Shown>();
// @ts-expect-error the price is still a decimal
some<Omit<Item, 'cost'>>() satisfies Redacted<Item, ItemModel>;

// A field is retyped at every level of a cycle.
interface Part {
  price: Decimal;
  parts: Part[];
}
expectTypeOf<Redacted<Part, ItemModel>['parts'][number]['parts'][number]['price']>().toEqualTypeOf<number>();

// A field of that name which holds something else stays.
expectTypeOf<Redacted<{ price: 'high' | 'low' }, ItemModel>>().toEqualTypeOf<{ price: 'high' | 'low' }>();

// Where models share the name, the object's other fields say whose it is.
type Fee = { reason: string; price: Decimal };
type Tax = { rate: number; price: Decimal };
type Priced = ItemModel | Model<Fee> | Model<Tax, { price: { output: string } }>;
expectTypeOf<Redacted<[Item, Fee, Tax], Priced>>().toEqualTypeOf<[Shown, Fee, { rate: number; price: string }]>();
expectTypeOf<Redacted<{ price: Decimal }, Priced>>().toEqualTypeOf<{ price: string | number }>();

// A retyped field is no leak, and a secret is found in either of its types.
expectTypeOf<NoLeaks<{ price: Decimal }, ItemModel>>().toEqualTypeOf<{ price: Decimal }>();
type Wrapped = Model<{ pin: number }, { pin: { access: 'writeOnly'; input: { digits: string } } }>;
expectTypeOf<Leaks<{ a: { pin: number }; b: { pin: { digits: string } }; c: { pin: true } }, Wrapped>>().toEqualTypeOf<
  'a.pin' | 'b.pin'
>();

// The new type is redacted in its turn.
type Post = { by: Person };
type Posts<Output> = Model<Post, { by: { output: Output } }> | PersonModel;
expectTypeOf<Redacted<Post, Posts<string>>>().toEqualTypeOf<{ by: string }>();
expectTypeOf<Redacted<{ by: number }, Model<{ by: number }, { by: { output: Login } }> | PersonModel>>().toEqualTypeOf<{
  by: SealedLogin;
}>();
expectTypeOf<Leaks<Redacted<Post, Posts<Login>>, Posts<Login>>>().toEqualTypeOf<never>();
type Loose = Model<{ prefs: string }, { prefs: { output: unknown } }>;
expectTypeOf<Leaks<Redacted<{ prefs: string }, Loose>, Loose>>().toEqualTypeOf<never>();

// A stored value that would pass for the new type does not bring its secrets along.
({ by: { id: 1 } }) satisfies Redacted<Post, Posts<{ id: number }>>;
// @ts-expect-error the author still has a hash
some<Post>() satisfies Redacted<Post, Posts<{ id: number }>>;
// @ts-expect-error likewise where the new type takes anything
some<Post>() satisfies Redacted<Post, Posts<unknown>>;
