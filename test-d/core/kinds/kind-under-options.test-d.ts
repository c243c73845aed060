import type { IncomingMessage } from 'node:http';
import { expectTypeOf } from 'expect-type';
import type {
  JsonMergePatch,
  PartialDeep,
  Patch,
  ReadonlyDeep,
  RenameAll,
  RequiredDeep,
  Streaming,
  WritableDeep,
} from '../../../src/index.js';
import { type Assignable, type Leaves, type Money, some } from '../../fixtures.js';

// `classes` enters instances by their public members.
type Mock<T> = PartialDeep<T, { classes: true }>;
expectTypeOf<Mock<Money>>().toEqualTypeOf<{ currency?: { code?: string } }>();
expectTypeOf<Mock<{ fees: Money[] | null }>>().toEqualTypeOf<{ fees?: { currency?: { code?: string } }[] | null }>();
expectTypeOf<ReadonlyDeep<Money, { classes: true }>>().toEqualTypeOf<{
  readonly currency: { readonly code: string };
}>();
declare class Guarded {
  protected key: string;
  readonly size?: { readonly w?: 1 };
}
expectTypeOf<RequiredDeep<Guarded, { classes: true }>>().toEqualTypeOf<{ readonly size: { readonly w: 1 } }>();
expectTypeOf<WritableDeep<Guarded, { classes: true }>>().toEqualTypeOf<{ size?: { w?: 1 } }>();
expectTypeOf<PartialDeep<Money, { classes: false }>>().toEqualTypeOf<Money>();
expectTypeOf<PartialDeep<{ fee: Money }, { classes: true; leaves: Money }>>().toEqualTypeOf<{ fee?: Money }>();
type Kept = Pick<
  Leaves,
  'sku' | 'due' | 'link' | 'make' | 'generic' | 'callable' | 'level' | 'anyObject' | 'anything' | 'opaque' | 'nothing'
>;
expectTypeOf<Mock<Kept>>().toEqualTypeOf<Partial<Kept>>();
expectTypeOf<Mock<any>>().toEqualTypeOf<any>();
expectTypeOf<Mock<unknown>>().toEqualTypeOf<unknown>();
expectTypeOf<Mock<never>>().toEqualTypeOf<never>();
export const request: Mock<IncomingMessage> = { headers: { host: 'a' }, socket: { remotePort: 1 } };
export const event: Mock<MouseEvent & { target: HTMLInputElement }> = { target: { value: 'a', style: { top: '0' } } };
export const failure: Mock<{ cause: TypeError; query: URLSearchParams }> = { cause: {}, query: { get: () => null } };
export const whole: Mock<[Response, HTMLElement]> = some<[Response, HTMLElement]>();
// @ts-expect-error a public member keeps its type
export const wrong: Mock<Response> = { ok: 'yes' };
declare class Opaque {
  private key: string;
}
expectTypeOf<Mock<{ inner: Opaque }>>().toEqualTypeOf<{ inner?: {} }>();
declare class Cache extends Map<string, { a: 1 }> {
  private hits: number;
  limit: { max: 1 };
}
expectTypeOf<Mock<Cache>>().toEqualTypeOf<Map<string, { a?: 1 }> & { limit?: { max?: 1 } }>();

// An optional field may hold a derived type of its own interface, directly or by way of another.
interface Theme {
  font: { size: number; face_name: string };
  dark?: PartialDeep<Theme>;
  listed?: PartialDeep<Theme, { leaves: Date }>;
  saved?: ReadonlyDeep<Theme | null>;
  variants?: WritableDeep<Theme[]>;
  full?: RequiredDeep<Theme>[];
  patch?: Patch<Theme, { nested: true }>;
  body?: JsonMergePatch<Theme>;
  soFar?: Streaming<Theme>;
  wire?: RenameAll<Theme, 'camelCase', { deep: true }>;
  then?: PartialDeep<Theme>;
  toJSON(): object;
  brand?: PartialDeep<Brand>;
  valueOf?(): number;
}
interface Brand {
  name: string;
  theme?: PartialDeep<Theme>;
}
expectTypeOf<NonNullable<NonNullable<Theme['dark']>['dark']>['font']>().toEqualTypeOf<
  { size?: number; face_name?: string } | undefined
>();
expectTypeOf<NonNullable<Theme['wire']>['font']>().toEqualTypeOf<{ size: number; faceName: string }>();
declare class Session {
  private token: string;
  previous?: ReadonlyDeep<Session>;
}
expectTypeOf<Session['previous']>().toEqualTypeOf<Session | undefined>();
// A required one may with `classes`.
interface Version {
  id: 1;
  before: ReadonlyDeep<Version, { classes: true }> | null;
}
expectTypeOf<NonNullable<NonNullable<Version['before']>['before']>['id']>().toEqualTypeOf<1>();

// In generic code, what does not depend on the parameter is known.
interface Box<T> {
  readonly item: T;
  size?: number;
  readonly meta: { readonly hits?: number; readonly items: readonly T[] };
  readonly onOpen?: (item: T) => void;
  get(): T;
}
export function open<T>(writable: WritableDeep<Box<T>>, required: RequiredDeep<Box<T>>, locked: ReadonlyDeep<Box<T>>) {
  writable.meta.hits = required.size + required.meta.hits;
  expectTypeOf(required.meta.hits).toEqualTypeOf<number>();
  // @ts-expect-error it is locked
  locked.size = 1;
}
export const sized = <T>(): PartialDeep<Box<T>> => ({ meta: { hits: 1 } });
expectTypeOf<Assignable<Box<1>, ReadonlyDeep<Box<1>>>>().toEqualTypeOf<true>();
