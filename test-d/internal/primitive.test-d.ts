import { expectTypeOf } from 'expect-type';
import type { Primitive } from '../../src/internal/primitive.js';
import type { Level, Sku } from '../fixtures.js';

expectTypeOf<Exclude<Sku | Level | bigint | void | null | Date, Primitive>>().toEqualTypeOf<Date>();
