import { expectTypeOf } from 'expect-type';
import type {
  ApplyPatch,
  Model,
  Overrides,
  OverridesObject,
  OverridesOptions,
  OverridesValue,
} from '../../src/index.js';
import { type Json, type Leaves, type Same, some } from '../fixtures.js';

type Pair = { a: 1; b: 2 };
type Part = { a?: 1; b?: 2 };
type Log = { to: 'file'; path: string } | { to: 'screen'; colour: boolean };

// An object that is always there, in one shape, may be given in part.
expectTypeOf<Overrides<{ readonly port: number; db: { pool: Pair }; 200: Pair }>>().toEqualTypeOf<{
  readonly port?: number;
  db?: { pool?: Part };
  200?: Part;
}>();
expectTypeOf<Overrides<Record<'dev' | 'live', Pair>>>().toEqualTypeOf<{ dev?: Part; live?: Part }>();
expectTypeOf<OverridesObject<{ pair: Pair }>>().toEqualTypeOf<{ pair?: Part }>();
expectTypeOf<OverridesValue<Pair>>().toEqualTypeOf<Part>();

// Anything else must be given whole.
interface Whole {
  optional?: Pair;
  nullable: Pair | null;
  missing: Pair | undefined;
  flag: Pair | false;
  cases: Log;
  list: Pair[];
  tuple: [Pair];
  map: Map<string, Pair>;
  record: Record<string, Pair>;
  body: Json;
  anything: any;
  unsure: unknown;
}
expectTypeOf<Overrides<Whole>>().toEqualTypeOf<Partial<Whole>>();
expectTypeOf<Overrides<Omit<Leaves, 'nothing'>>>().toEqualTypeOf<Partial<Omit<Leaves, 'nothing'>>>();
expectTypeOf<Overrides<{ pair: Pair }, { leaves: Pair }>>().toEqualTypeOf<{ pair?: Pair }>();
expectTypeOf<Overrides<Pair[]>>().toEqualTypeOf<Pair[]>();
expectTypeOf<Overrides<Pair | null>>().toEqualTypeOf<Pair | null>();

// At the top, a union of objects takes a whole case or nothing.
expectTypeOf<Overrides<Log>>().toEqualTypeOf<Log | { to?: never; path?: never; colour?: never }>();
// @ts-expect-error the defaults may be the other case
export const half: Overrides<Log> = { to: 'file' };

// A model may hold itself, and a method that returns `this` returns the model.
interface Link {
  next: Link;
  size: number;
  copy(): this;
}
expectTypeOf(some<Overrides<Link>>().next?.next?.copy?.()).toEqualTypeOf<Link | undefined>();
export const merged: Link = some<ApplyPatch<Link, Overrides<Link>, { deep: true; skipUndefined: true }>>();

expectTypeOf<Overrides<any>>().toEqualTypeOf<any>();
expectTypeOf<Same<Overrides<unknown>, unknown>>().toEqualTypeOf<true>();
expectTypeOf<Overrides<never>>().toEqualTypeOf<never>();
// @ts-expect-error a model is no plain type
expectTypeOf<Overrides<Model<Pair, { a: 'readOnly' }>>>();
// @ts-expect-error no such option
expectTypeOf<Overrides<Pair, { leaf: Pair }>>();

// Generic code gives nothing or everything, reads by the constraint, and takes `T` from the defaults alone.
declare function build<T extends object>(defaults: T, overrides?: Overrides<T>): T;
expectTypeOf(build(some<{ pair: Pair }>(), { pair: { a: 1 } })).toEqualTypeOf<{ pair: Pair }>();
export const twice = <T extends object>(defaults: T, given: Overrides<T> = {}): T[] => [
  build(defaults, given),
  build(defaults, defaults),
  { ...defaults, ...given },
];
export const portOf = <T extends { db: { port: number } }>(given: Overrides<T>): number | undefined => given.db?.port;
export const around = <Item>(item: Item): Overrides<{ item: Item; pair: Pair }> => ({ item, pair: {} });
// @ts-expect-error `T` may have several cases
export const partly = <T extends object>(part: Partial<T>): Overrides<T> => part;
type Passed<T, Options extends OverridesOptions> = Overrides<T, Options>;
expectTypeOf<Passed<{ pair: Pair }, { leaves: Pair }>>().toEqualTypeOf<{ pair?: Pair }>();
