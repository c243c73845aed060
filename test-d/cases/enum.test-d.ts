import { expectTypeOf } from 'expect-type';
import type { Enum, EnumOptions, ExtractCases } from '../../src/index.js';
import type { Payment } from '../fixtures.js';

expectTypeOf<Enum<{ a: void; b: number; c: undefined; d: any; e: unknown }>>().toEqualTypeOf<
  | { kind: 'a' }
  | { kind: 'b'; value: number }
  | { kind: 'c'; value: undefined }
  | { kind: 'd'; value: any }
  | { kind: 'e'; value: unknown }
>();
expectTypeOf<Enum<{ readonly a?: 1; 2: void }, 'type'>>().toEqualTypeOf<{ type: 'a'; value: 1 } | { type: 2 }>();
expectTypeOf<Enum<{ a: Payment }>>().toEqualTypeOf<{ kind: 'a'; value: Payment }>();
expectTypeOf<Enum<Record<string, 1>>>().toEqualTypeOf<{ kind: string; value: 1 }>();
expectTypeOf<Enum<{}>>().toEqualTypeOf<never>();
expectTypeOf<Enum<never>>().toEqualTypeOf<never>();
type List = Enum<{ nil: void; cons: { head: number; tail: List } }>;
expectTypeOf<ExtractCases<List, 'cons'>['value']['tail']>().toEqualTypeOf<List>();
type Option<T> = Enum<{ none: void; some: T }>;
expectTypeOf<Option<1>>().toEqualTypeOf<{ kind: 'none' } | { kind: 'some'; value: 1 }>();
export const wrap = <T>(value: T): Option<T> => ({ kind: 'some', value });
// @ts-expect-error the tag would hide the payload
expectTypeOf<Enum<{ a: 1 }, 'value'>>();
// @ts-expect-error cases come as an object
expectTypeOf<Enum<'a' | 'b'>>();
export const unwrap = <T>(option: Option<T>): T | undefined => (option.kind === 'some' ? option.value : undefined);
expectTypeOf<Option<void>>().toEqualTypeOf<{ kind: 'none' } | { kind: 'some'; value: void }>();

// With `flat`, the fields of a payload stand beside the tag.
type Flatly<Cases extends object, Options extends EnumOptions = { flat: true }> = Enum<Cases, 'type', Options>;
expectTypeOf<
  Flatly<{ start: void; add: { readonly sku: string; qty?: 1 }; pay: { card: 1 } | { cash: 2 } }>
>().toEqualTypeOf<
  | { type: 'start' }
  | { type: 'add'; readonly sku: string; qty?: 1 }
  | { type: 'pay'; card: 1 }
  | { type: 'pay'; cash: 2 }
>();
expectTypeOf<Enum<{ a: { b: 1 } }, 'value', { flat: true }>>().toEqualTypeOf<{ value: 'a'; b: 1 }>();
export const added = <Item extends object>(item: Item): Enum<{ add: Item }, 'type', { flat: true }> => ({
  ...item,
  type: 'add',
});
// @ts-expect-error a number has no fields
expectTypeOf<Enum<{ add: number }, 'type', { flat: true }>>();
// @ts-expect-error nor has a list
expectTypeOf<Enum<{ add: string[] }, 'type', { flat: true }>>();
// @ts-expect-error the payload has the key of the tag
expectTypeOf<Enum<{ add: { type: 1 } }, 'type', { flat: true }>>();
