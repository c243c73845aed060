import { expectTypeOf } from 'expect-type';
import type { Named, OmitNamed } from '../../src/index.js';
import {
  type Bag,
  type Bank,
  type Card,
  type Folder,
  type Mixed,
  type Payment,
  token,
  type User,
} from '../fixtures.js';

expectTypeOf<OmitNamed<User, 'name' | 'team'>>().toEqualTypeOf<{ readonly id: string; bio?: string }>();
expectTypeOf<OmitNamed<Mixed, 2 | typeof token>>().toEqualTypeOf<{ text: 1 }>();
expectTypeOf<OmitNamed<Payment | undefined, 'pan'>>().toEqualTypeOf<{ via: 'card'; ref: string } | Bank | undefined>();
expectTypeOf<OmitNamed<Bag, 'size'>>().toEqualTypeOf<{ readonly etag?: string; [key: string]: unknown }>();
expectTypeOf<OmitNamed<Bag | Card, 'size' | 'pan'>>().toEqualTypeOf<
  { readonly etag?: string; [key: string]: unknown } | { via: 'card'; ref: string }
>();
expectTypeOf<OmitNamed<Record<'a' | 'b', 1>, 'a'>>().toEqualTypeOf<{ b: 1 }>();
expectTypeOf<OmitNamed<Date | { a: 1; b: 2 }, 'a'>>().toEqualTypeOf<Date | { b: 2 }>();
expectTypeOf<OmitNamed<Folder, 'children'>>().toEqualTypeOf<{ name: string; parent?: Folder }>();
expectTypeOf<OmitNamed<{ a: 1; b: 2 }, 'a', 'B'>>().toEqualTypeOf<Named<{ b: 2 }, 'B'>>();
expectTypeOf<OmitNamed<Named<{ a: 1; b: 2 }, 'Old'>, 'a'>>().toEqualTypeOf<{ b: 2 }>();
expectTypeOf<OmitNamed<any, 'a'>>().toEqualTypeOf<any>();
expectTypeOf<OmitNamed<unknown, never>>().toEqualTypeOf<unknown>();
expectTypeOf<OmitNamed<never, never>>().toEqualTypeOf<never>();
// @ts-expect-error no such key
expectTypeOf<OmitNamed<User, 'nmae'>>();

// Generic code builds the result, and reads only the fields that stay.
export const strip = <T extends User>({ id: _id, ...rest }: T): OmitNamed<T, 'id'> => rest;
export const read = <T extends User>(value: OmitNamed<T, 'id'>): string => value.name;
// @ts-expect-error a generic caller cannot read what was omitted
export const gone = <T extends User>(value: OmitNamed<T, 'id'>) => value.id;

// A named key is not lost behind an index signature of any kind.
expectTypeOf<OmitNamed<{ a: 1; 0: 1; [key: number]: 1 }, 'a'>>().toEqualTypeOf<{ 0: 1; [key: number]: 1 }>();
expectTypeOf<OmitNamed<{ a: 1; 'x-b': 1; [key: `x-${string}`]: 1 }, 'a'>>().toEqualTypeOf<{
  'x-b': 1;
  [key: `x-${string}`]: 1;
}>();
expectTypeOf<OmitNamed<{ a: 1; [token]: 1; [key: symbol]: 1 }, 'a'>>().toEqualTypeOf<{
  [token]: 1;
  [key: symbol]: 1;
}>();
expectTypeOf<OmitNamed<{ a: 1; b: 1 }, 'a' | 'b'>>().toEqualTypeOf<{}>();
