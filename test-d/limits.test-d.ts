import { expectTypeOf } from 'expect-type';
import type {
  ApplyPatch,
  Entries,
  ExcludeCases,
  GetView,
  Jsonify,
  JsonValue,
  Model,
  Named,
  PartialDeep,
  PickDeep,
  ReadonlyDeep,
  ReadonlyDeepObject,
  RenameAll,
} from '../src/index.js';
import { from } from '../src/index.js';
import { type Payment, some, type User } from './fixtures.js';

// The limits that `docs/limits.md` and `docs/composing.md` state. One that is lifted fails here.

// @ts-expect-error a type parameter inside an object does not fit its deep type
export const nested = <T>(value: T): PartialDeep<{ value: T }> => ({ value });
// @ts-expect-error nothing can be assigned to a view of a type parameter
export const view = <T extends object>(value: T): GetView<T> => value;
// @ts-expect-error nor to a subset of its cases
export const subset = <T extends Payment>(value: T): ExcludeCases<T, never> => value;
// @ts-expect-error nor to a path type
export const picked = <T extends User>(value: T): PickDeep<T, 'id'> => value;
// @ts-expect-error nor to the outcome of a patch
export const spread = <T, Changes>(value: T, changes: Changes): ApplyPatch<T, Changes> => ({ ...value, ...changes });
// @ts-expect-error a type parameter cannot be given a name
export const named = <T extends object>(value: T) => from<Named<T, 'A'>>()(value);

// Generic code may give `{}` for a deep partial even if the argument turns out to be a leaf.
const blank = <T>(): PartialDeep<T> => ({});
expectTypeOf(blank<Date>()).toEqualTypeOf<Date>();

// The fields of a policy table are not checked against a type parameter.
type Unchecked<T extends User> = Model<T, { nmae: 'writeOnly' }>;
expectTypeOf<GetView<Unchecked<User>>>().toEqualTypeOf<User>();

// A class whose members are all public is data.
declare class Point {
  x: number;
  length(): number;
}
expectTypeOf<PartialDeep<Point>>().toEqualTypeOf<{ x?: number; length?: () => number }>();

// Keys that a convention spells alike become one.
expectTypeOf<RenameAll<{ user_id: 1; userId: 2 }, 'camelCase'>>().toEqualTypeOf<{ userId: 1 | 2 }>();

// A required field cannot hold a deep type of its own interface without `classes`. The exported step can.
export interface Circular {
  // @ts-expect-error the field is needed to classify its own interface
  before: ReadonlyDeep<Circular> | null;
}
interface Versioned {
  id: 1;
  before: ReadonlyDeepObject<Versioned> | null;
}
expectTypeOf<NonNullable<Versioned['before']>['id']>().toEqualTypeOf<1>();

// A literal inherits a `valueOf`, which the compiler holds against an optional one.
type Quantity = { unit: string; valueOf(): number };
// @ts-expect-error as with the built-in Partial
export const unit: PartialDeep<Quantity> = { unit: 'm' };
export const omitted: PartialDeep<Omit<Quantity, 'valueOf'>> = { unit: 'm' };

// From a subclass, the compiler may take all of `T | PartialDeep<T>` for `T`, unless it is told where to look.
declare class Store<T> {
  state: T;
  peek(): T | PartialDeep<T>;
}
declare class UserStore extends Store<User> {}
declare function onlyStateOf<T>(store: { state: T } & NoInfer<Store<T>>): T;
expectTypeOf(onlyStateOf(some<UserStore>())).toEqualTypeOf<User>();

// A seal is a `JsonValue` only under `exactOptionalPropertyTypes`, and an optional element never is.
type IsExact = { field: undefined } extends { field?: 1 } ? false : true;
type IsJson<T> = Jsonify<T> extends JsonValue ? true : false;
expectTypeOf<IsJson<{ id: 1; password?: never }>>().toEqualTypeOf<IsExact>();
expectTypeOf<IsJson<[number, string?]>>().toEqualTypeOf<false>();
expectTypeOf<IsJson<[number] | [number, string]>>().toEqualTypeOf<true>();

// `Entries` leaves out the `undefined` that an optional field may hold without that setting.
expectTypeOf<Entries<{ note?: string }>>().toEqualTypeOf<['note', string][]>();
