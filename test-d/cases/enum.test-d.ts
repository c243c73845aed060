import { expectTypeOf } from 'expect-type';
import type { Enum, ExtractCases } from '../../src/index.js';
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
