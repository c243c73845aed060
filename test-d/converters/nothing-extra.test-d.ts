import { expectTypeOf } from 'expect-type';
import type { NothingExtra } from '../../src/converters/nothing-extra.js';
import { type Bag, type Card, type Folder, type Json, type Payment, type Sum, token } from '../fixtures.js';

type Faults<Value extends Target, Target> = keyof NothingExtra<Value, Target>;
type Safe = { a: 1 };
type Leaky = { a: 1; secret: 2 };
type Leak = "Extra key 'secret'";

expectTypeOf<Faults<{ a: 1; secret?: 2 }, Safe>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Leaky, {}>>().toEqualTypeOf<Leak | "Extra key 'a'">();
expectTypeOf<Faults<Safe | Leaky, Safe>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<{ x?: Leaky | null }, { x?: Safe | null }>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Leaky[][][][][], readonly Safe[][][][][]>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<[Leaky, Leaky], [Leaky, Safe]>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<[Leaky, ...Leaky[]], [Leaky, ...Safe[]]>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<[Safe, Leaky], Safe[]>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Record<string, Leaky>, Record<string, Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<{ one: Leaky; 2: Safe }, Record<string, Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Map<string, Leaky>, ReadonlyMap<string, Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Set<Leaky>, Set<Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Leaky[], Iterable<Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<Promise<Leaky>, Promise<Safe>>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<{ x: Leaky; y: any }, { x: Safe; y: any }>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<{ x: Leaky[] }, { x: Safe[] | Safe | Date | string }>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<{ a: 1; [token]: 2; 3: 3 }, Safe>>().toEqualTypeOf<'Extra key symbol' | "Extra key '3'">();
expectTypeOf<Faults<{ a: 1; [key: string]: 1 }, Safe>>().toEqualTypeOf<'Extra key from an index signature'>();
expectTypeOf<Faults<Card & { iban: string }, Payment>>().toEqualTypeOf<"Extra key 'iban'">();
expectTypeOf<Faults<{ a: 1; b: 2 }, { a: 1 } | { b: 2 }>>().toEqualTypeOf<"Extra key 'a'" | "Extra key 'b'">();
declare class Entity {
  private loaded: boolean;
  a: 1;
  secret: 2;
}
expectTypeOf<Faults<Entity, Safe>>().toEqualTypeOf<Leak>();

// A recursive type is compared to its end.
interface LeakyFolder {
  name: string;
  children: { name: string; children: LeakyFolder[]; secret: 2 }[];
}
interface OtherFolder {
  name: string;
  children: OtherFolder[];
}
expectTypeOf<Faults<LeakyFolder, Folder>>().toEqualTypeOf<Leak>();
expectTypeOf<Faults<OtherFolder, Folder>>().toEqualTypeOf<never>();

expectTypeOf<Faults<{ a: 1; secret?: never }, Safe>>().toEqualTypeOf<never>();
expectTypeOf<Faults<Leaky, Safe | Leaky>>().toEqualTypeOf<never>();
expectTypeOf<Faults<{ a: 1 | undefined }, { a: 1 | 2 | undefined }>>().toEqualTypeOf<never>();
expectTypeOf<Faults<{ x: Leaky; y: Leaky; z: File }, { x: unknown; y: object; z: Blob }>>().toEqualTypeOf<never>();
expectTypeOf<Faults<{ a: [1, { b: null }] }, Json>>().toEqualTypeOf<never>();
expectTypeOf<Faults<['add', 1, ['add', 2, 3]], Sum>>().toEqualTypeOf<never>();
expectTypeOf<Faults<{ size: 1; more: Leaky }, Bag>>().toEqualTypeOf<never>();
