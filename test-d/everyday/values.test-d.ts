import { expectTypeOf } from 'expect-type';
import type { EmptyObject, Jsonifiable, Primitive, TypedArray } from '../../src/index.js';

expectTypeOf<Primitive>().toEqualTypeOf<string | number | boolean | bigint | symbol | null | undefined>();
expectTypeOf<Extract<TypedArray, { [Symbol.toStringTag]: `Big${string}` }>>().toEqualTypeOf<
  BigInt64Array | BigUint64Array
>();
// @ts-expect-error A view has no items.
export const view: TypedArray = new DataView(new ArrayBuffer(1));

export const empty: EmptyObject = {};
// @ts-expect-error It has a field.
export const filled: EmptyObject = { a: 1 };
// @ts-expect-error It is no object.
export const number: EmptyObject = 42;
// @ts-expect-error A list has members.
export const list: EmptyObject = [];

export const sent: Jsonifiable = { at: new Date(), rows: [1, null] as const, note: undefined };
// @ts-expect-error JSON has no functions.
export const method: Jsonifiable = { run() {} };
// @ts-expect-error `JSON.stringify` throws.
export const big: Jsonifiable = { size: 1n };
