import { expectTypeOf } from 'expect-type';
import type { Jsonify, JsonObject, JsonValue } from '../../src/index.js';
import type { Assignable, Folder, Json } from '../fixtures.js';

expectTypeOf<Assignable<Json | readonly [1, { a?: null }], JsonValue>>().toEqualTypeOf<true>();
expectTypeOf<Assignable<Jsonify<Folder>, JsonObject>>().toEqualTypeOf<true>();
// @ts-expect-error JSON has no undefined
export const missing: JsonValue = [undefined];
// @ts-expect-error nor a date
export const dated: JsonValue = { at: new Date() };
// @ts-expect-error a list is no object
export const list: JsonObject = [1];
