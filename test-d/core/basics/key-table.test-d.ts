import { expectTypeOf } from 'expect-type';
import type {
  CreateView,
  Enum,
  Extend,
  GetView,
  Handlers,
  KeyNames,
  Model,
  ModelPolicies,
  OmitDeep,
  Override,
  PickDeep,
  RenameKeys,
} from '../../../src/index.js';

// Every type that takes a table of keys takes a type that declares what all objects inherit.
interface Length {
  metres: 1;
  pin: 2;
  toString(): string;
  valueOf(): number;
  constructor: 3;
}
type Others = 'toString' | 'valueOf' | 'constructor';
expectTypeOf<keyof RenameKeys<Length, { metres: 'm' }>>().toEqualTypeOf<'m' | 'pin' | Others>();
expectTypeOf<RenameKeys<Length, { constructor: 'maker' }>['maker']>().toEqualTypeOf<3>();
expectTypeOf<keyof GetView<Model<Length, { pin: 'writeOnly' }>>>().toEqualTypeOf<'metres' | Others>();
expectTypeOf<keyof GetView<Model<Length>>>().toEqualTypeOf<keyof Length>();
expectTypeOf<CreateView<Model<Length, Record<Others, 'readOnly'>>>>().toEqualTypeOf<{ metres: 1; pin: 2 }>();
expectTypeOf<Override<Length, { pin: 4 }>['pin' | 'constructor']>().toEqualTypeOf<3 | 4>();
expectTypeOf<keyof Extend<{ a: 1 }, { toString(): string }>>().toEqualTypeOf<'a' | 'toString'>();
expectTypeOf<PickDeep<{ a: Length }, 'a.constructor'>['a']['constructor']>().toEqualTypeOf<3>();
expectTypeOf<keyof OmitDeep<Length, 'valueOf' | 'pin'>>().toEqualTypeOf<'metres' | 'toString' | 'constructor'>();
expectTypeOf<keyof Handlers<Enum<{ valueOf: void; constructor: 1 }>>>().toEqualTypeOf<'valueOf' | 'constructor'>();

// A table may name a member that every object inherits, and its value is still checked.
type Renamed<T, Names extends KeyNames<T>> = RenameKeys<T, Names>;
expectTypeOf<Renamed<Length, { pin: 'code' }>['code']>().toEqualTypeOf<2>();
type Shown<T, Policies extends ModelPolicies<T>> = GetView<Model<T, Policies>>;
expectTypeOf<keyof Shown<Length, { pin: 'writeOnly' }>>().toEqualTypeOf<'metres' | Others>();
// @ts-expect-error a policy for such a key is checked like any other
expectTypeOf<Model<Length, { toString: 'readonly' }>>();
// @ts-expect-error and so is a new name
expectTypeOf<RenameKeys<Length, { valueOf: true }>>();
